const QUIET_MS = 500;
const REFRESH_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that keeps a long run company. Elsewhere, and in a short run, nothing is written. */
export class Progress {
  readonly #stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;
  readonly #now: () => number;
  #nextAt: number;
  #shown = false;

  constructor(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>, now: () => number = Date.now) {
    this.#stream = stream;
    this.#now = now;
    this.#nextAt = now() + QUIET_MS;
  }

  show(describe: () => string): void {
    if (!this.#stream.isTTY || this.#now() < this.#nextAt) return;
    this.#nextAt = this.#now() + REFRESH_MS;
    this.#shown = true;
    this.#stream.write(CLEAR_LINE + describe());
  }

  clear(): void {
    if (this.#shown) this.#stream.write(CLEAR_LINE);
    this.#shown = false;
  }
}
