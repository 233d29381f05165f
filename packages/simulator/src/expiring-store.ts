import { LRUCache } from 'lru-cache';

const MAX_ENTRIES = 500_000;
const MIN_WRITES_BETWEEN_SWEEPS = 256;

/** The capacity, in characters, of a store that holds whole conversations. */
export const MAX_STORED_CHARS = 64_000_000;

/** A map on the simulated clock. It drops expired values, and the least recently used beyond its capacity. */
export class ExpiringStore<Value extends { expiresAt: number }> {
  readonly #values: LRUCache<string, Value>;
  readonly #now: () => number;
  #writesUntilSweep = MIN_WRITES_BETWEEN_SWEEPS;

  constructor(now: () => number, capacity = MAX_ENTRIES) {
    this.#now = now;
    this.#values = new LRUCache({ maxSize: capacity });
  }

  get size(): number {
    return this.#values.size;
  }

  get(key: string): Value | undefined {
    const value = this.#values.get(key);
    return value && value.expiresAt > this.#now() ? value : undefined;
  }

  set(key: string, value: Value, size = 1): void {
    this.#values.set(key, value, { size: Math.max(1, size) });
    if (--this.#writesUntilSweep === 0) this.#sweep();
  }

  #sweep(): void {
    const now = this.#now();
    const expired: string[] = [];
    this.#values.forEach((value, key) => {
      if (value.expiresAt <= now) expired.push(key);
    });
    for (const key of expired) this.#values.delete(key);
    // Spacing sweeps by the store's size keeps their cost constant per write.
    this.#writesUntilSweep = Math.max(MIN_WRITES_BETWEEN_SWEEPS, this.#values.size);
  }
}
