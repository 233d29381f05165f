import type { Engine } from '../pipeline/engine.ts';

/** Work that no call waits for. */
export class Background {
  readonly #engine: Engine;
  readonly #running = new Map<string | object, Promise<void>>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  has(key: string): boolean {
    return this.#running.has(key);
  }

  /** Starts the task unless one with this key is under way. Resolves when that one ends, and never rejects. */
  run(key: string | object, task: () => Promise<unknown>): Promise<void> {
    let running = this.#running.get(key);
    if (!running) {
      running = task()
        .catch((error: unknown) => this.#engine.fault('Gemini caches', error))
        .then(() => void this.#running.delete(key));
      this.#running.set(key, running);
    }
    return running;
  }

  /** Has `settle` wait for work whose result and errors belong to its caller. */
  include<T>(work: Promise<T>): Promise<T> {
    this.run(work, () => work.catch(() => {}));
    return work;
  }

  async settle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }
}

/** Waits for `work`, but no longer than `ms`. */
export function within(ms: number, work: Promise<unknown>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}
