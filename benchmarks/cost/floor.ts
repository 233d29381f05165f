/** Prices are multiples of the plain input price. */
export interface CacheTerms {
  minimumTokens: number;
  readPrice: number;
  lifetimes: { ms: number; writePrice: number }[];
}

export interface FloorRequest {
  /** All input. What the segments do not cover can never be cached. */
  inputTokens: number;
  /** In prompt order; an id stands for the whole prefix that ends with that segment. */
  segments: readonly { id: string; tokens: number }[];
}

/** Requests launched together, which cannot read each other's writes. */
export interface FloorStep {
  atMs: number;
  requests: FloorRequest[];
}

export interface Use {
  atMs: number;
  requests: number;
}

/**
 * The least that these steps could cost, in tokens at the plain input price, for a planner that knows the
 * future and may cache each segment on its own: any number of markers, anywhere, with no lookback limit.
 */
export function floorTokens(steps: FloorStep[], terms: CacheTerms): number {
  const units = new Map<string, { tokens: number; uses: Map<FloorStep, Use> }>();
  let total = 0;
  for (const step of steps) {
    for (const request of step.requests) {
      total += request.inputTokens;
      for (const { id, tokens } of cacheableUnits(request, terms.minimumTokens)) {
        const unit = units.get(id) ?? { tokens, uses: new Map<FloorStep, Use>() };
        units.set(id, unit);
        unit.uses.set(step, { atMs: step.atMs, requests: (unit.uses.get(step)?.requests ?? 0) + 1 });
        total -= tokens;
      }
    }
  }
  for (const { tokens, uses } of units.values()) total += tokens * leastPrice([...uses.values()], terms);
  return total;
}

/** Segments below the minimum are cached only together with the one that reaches it. */
function cacheableUnits({ segments }: FloorRequest, minimumTokens: number): FloorRequest['segments'] {
  let tokens = 0;
  for (const [index, segment] of segments.entries()) {
    tokens += segment.tokens;
    if (tokens >= minimumTokens) return [{ id: segment.id, tokens }, ...segments.slice(index + 1)];
  }
  return [];
}

/**
 * The least total price of one token over its uses, in order of time. A read is always the cheapest choice and
 * renews the entry, so the only state after a use is which lifetime, if any, the entry has.
 */
export function leastPrice(uses: Use[], { readPrice, lifetimes }: CacheTerms): number {
  let uncached = 0;
  let cached = lifetimes.map((lifetime) => ({ ...lifetime, total: Number.POSITIVE_INFINITY }));
  let previousMs = Number.NEGATIVE_INFINITY;

  for (const { atMs, requests } of uses) {
    const gapMs = atMs - previousMs;
    const totalIfAlive = ({ ms, total }: { ms: number; total: number }): number =>
      gapMs < ms ? total : Number.POSITIVE_INFINITY;
    const cheapest = Math.min(uncached, ...cached.map(({ total }) => total));
    const cheapestAlive = Math.min(...cached.map(totalIfAlive));
    // One request of a group writes; the others pay the plain price, or read an older entry.
    const beforeWrite = Math.min(cheapest + (requests - 1), cheapestAlive + (requests - 1) * readPrice);

    cached = cached.map((entry) => ({
      ...entry,
      total: Math.min(totalIfAlive(entry) + requests * readPrice, beforeWrite + entry.writePrice),
    }));
    uncached = cheapest + requests;
    previousMs = atMs;
  }
  return Math.min(uncached, ...cached.map(({ total }) => total));
}
