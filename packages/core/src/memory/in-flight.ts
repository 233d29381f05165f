/** A request sent this soon after another reaches the provider before that one's entries can be read. */
const SIMULTANEOUS_MS = 200;

export interface Flight {
  startedAt: number;
  /** The prefixes that it uses, and whether it is writing each to the cache. */
  prefixes: { digest: string; writes: boolean }[];
}

/** This process's requests whose responses have not begun. */
export class InFlight {
  readonly #byDigest = new Map<string, { flight: Flight; writes: boolean }>();

  add(flight: Flight): void {
    for (const { digest, writes } of flight.prefixes) {
      if (!this.simultaneous(digest, flight.startedAt)) this.#byDigest.set(digest, { flight, writes });
    }
  }

  remove(flight: Flight): void {
    for (const { digest } of flight.prefixes) {
      if (this.#byDigest.get(digest)?.flight === flight) this.#byDigest.delete(digest);
    }
  }

  /** The request that has only just set off with this prefix, if any. */
  simultaneous(digest: string, now: number): { writes: boolean } | undefined {
    const found = this.#byDigest.get(digest);
    return found && now - found.flight.startedAt <= SIMULTANEOUS_MS ? found : undefined;
  }
}
