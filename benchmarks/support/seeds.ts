const FIRST_SEEDS = { tuning: 1, report: 1001 };

/** Keeps the two sets apart. */
export const MAX_SEEDS = FIRST_SEEDS.report - FIRST_SEEDS.tuning;

/** Tune on one set and publish figures from the other. */
export function seedsOf(set: keyof typeof FIRST_SEEDS, count: number): number[] {
  return Array.from({ length: count }, (_, index) => FIRST_SEEDS[set] + index);
}
