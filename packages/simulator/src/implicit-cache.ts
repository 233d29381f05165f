import { ExpiringStore } from './expiring-store.ts';
import type { Prefix } from './prompt/lay-out.ts';

/** A cache with no markers: it remembers every prefix of every prompt for a while. */
export class ImplicitCache {
  readonly #entries: ExpiringStore<{ expiresAt: number }>;

  constructor(now: () => number) {
    this.#entries = new ExpiringStore(now);
  }

  /** Tokens in the longest prefix that is still held. */
  match(scope: string, checkpoints: Prefix[]): number {
    return checkpoints.findLast(({ id }) => this.#entries.get(scope + id))?.end ?? 0;
  }

  keep(scope: string, checkpoints: Prefix[], expiresAt: number): void {
    for (const { id } of checkpoints) {
      const entry = this.#entries.get(scope + id);
      if (entry) entry.expiresAt = Math.max(entry.expiresAt, expiresAt);
      else this.#entries.set(scope + id, { expiresAt });
    }
  }
}
