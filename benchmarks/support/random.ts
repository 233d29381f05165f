export interface Random {
  /** From 0 up to 1. */
  next(): number;
  /** Both ends included. */
  int(low: number, high: number): number;
  /** Evenly spread on a log scale, as sizes and delays tend to be; rounded. */
  scale(low: number, high: number): number;
  /** The wait for the next of independent arrivals; rounded. */
  wait(mean: number): number;
  /** Mostly within a factor of two of the median, with a long tail; rounded. */
  around(median: number): number;
  /** At least 1, with the same chance of stopping after each, up to `most`. */
  count(mean: number, most: number): number;
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  shuffle<T>(items: readonly T[]): T[];
}

const LOG_NORMAL_SPREAD = 0.7;

/** A Mulberry32 generator. The label gives each user of one seed a stream of its own. */
export function createRandom(seed: number, label = ''): Random {
  let state = seed;
  for (const letter of label) state = Math.imul(state ^ letter.charCodeAt(0), 0x01000193);

  const next = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());

  return {
    next,
    int,
    scale: (low, high) => Math.round(low * (high / low) ** next()),
    wait: (mean) => Math.round(-mean * Math.log(1 - next())),
    around: (median) => Math.round(median * Math.exp(LOG_NORMAL_SPREAD * normal())),
    count: (mean, most) => Math.min(most, 1 + Math.floor(Math.log(1 - next()) / Math.log(1 - 1 / mean))),
    chance: (probability) => next() < probability,
    pick: <T>(items: readonly T[]): T => items[int(0, items.length - 1)] as T,
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
  };
}
