// How often and how soon prefixes of one kind come back.
//
// A prefix is counted when it is sent and again if it returns, so the ratio of the two counts is the chance of
// a return, and prefixes that never come back lower it without being tracked.
import type { FamilyRecord, ReuseRecord } from '../memory/records.ts';

/** Upper bounds of the gap buckets; a last bucket holds everything longer. */
export const GAP_BOUNDS_MS: readonly number[] = [1, 5, 10, 30, 60, 120, 240, 720, 1440].map(
  (m) => m * 60_000,
);
/** Before any evidence, a prefix that returns is taken to return within minutes. */
const PRIOR_GAPS = [0.62, 0.31, 0.015, 0.015, 0.01, 0.01, 0.005, 0.01, 0.005, 0];

/** The return rate follows about a dozen prefixes. Gaps follow more, since rare long ones decide the lifetime. */
const RATE_MEMORY = 1 - 1 / 12;
const GAP_MEMORY = 1 - 1 / 40;
/** Counts last at least this many typical gaps, so that a wave of prefixes is remembered when it returns. */
const GAPS_REMEMBERED = 4;
/** How many observations a prior is worth. */
const RATE_PRIOR_WEIGHT = 1;
const GAP_PRIOR_WEIGHT = 0.5;
/** The gap to wait for before any has been seen. */
const ASSUMED_GAP_MS = 30_000;

/** The chance that a prefix is used again, and how such gaps are spread over the buckets. */
export interface Reuse {
  chance: number;
  gaps: readonly number[];
}

export type ReuseEvent = { stat: string; at: number } | { stat: string; at: number; gapMs: number };

export function withEvents(
  family: FamilyRecord | undefined,
  events: readonly ReuseEvent[],
  requests: number,
): FamilyRecord {
  const reuse = { ...family?.reuse };
  for (const event of events) {
    const { stat, at } = event;
    const record = reuse[stat] ?? {
      opened: 0,
      returned: 0,
      gaps: [],
      typicalGapMs: 0,
      firstAt: at,
      lastAt: at,
    };
    reuse[stat] = 'gapMs' in event ? withReturn(record, event.gapMs) : withOpening(record, at);
  }
  return { requests: (family?.requests ?? 0) + requests, reuse };
}

function withOpening(record: ReuseRecord, at: number): ReuseRecord {
  const elapsed = Math.max(0, at - record.lastAt);
  const byTime = record.typicalGapMs > 0 ? Math.exp(-elapsed / (GAPS_REMEMBERED * record.typicalGapMs)) : 0;
  const kept = Math.max(RATE_MEMORY, byTime);
  return { ...record, opened: record.opened * kept + 1, returned: record.returned * kept, lastAt: at };
}

function withReturn(record: ReuseRecord, gapMs: number): ReuseRecord {
  const found = GAP_BOUNDS_MS.findIndex((bound) => gapMs < bound);
  const bucket = found < 0 ? GAP_BOUNDS_MS.length : found;
  const gaps = PRIOR_GAPS.map(
    (_, index) => (record.gaps[index] ?? 0) * GAP_MEMORY + (index === bucket ? 1 : 0),
  );
  const share = Math.max(1 / sum(gaps), 0.1);
  // Averaged in logarithms, so that one night's pause does not swamp a day of quick turns.
  const typicalGapMs = Math.expm1(Math.log1p(record.typicalGapMs) * (1 - share) + Math.log1p(gapMs) * share);
  return { ...record, returned: record.returned + 1, gaps, typicalGapMs };
}

/** What a family has seen, and beneath it what other new families have. */
export class ReuseEstimator {
  readonly #levels: FamilyRecord[];
  readonly #now: number;
  readonly #patient: boolean;
  readonly #pools = new Map<boolean, Pool>();

  /** `patient`: these requests do share a prefix, so a quiet start says less. */
  constructor(levels: (FamilyRecord | undefined)[], now: number, patient: boolean) {
    this.#levels = levels.filter((level) => level !== undefined);
    this.#now = now;
    this.#patient = patient;
  }

  estimate(stat: string, prior: number): Reuse {
    const pool = this.#pool(isConversational(stat));
    let chance = prior;
    let gaps = pool.gaps;
    for (const level of this.#levels) {
      const record = level.reuse[stat];
      if (!record) continue;
      const due = record.opened * this.#shareDue(record, pool);
      chance =
        (record.returned + RATE_PRIOR_WEIGHT * chance) / (Math.max(due, record.returned) + RATE_PRIOR_WEIGHT);
      if (level === this.#levels.at(-1)) gaps = blend(record.gaps, gaps, 2 * GAP_PRIOR_WEIGHT);
    }
    return { chance, gaps };
  }

  /** Early on, most prefixes have not yet had the time to come back, and are no evidence that they will not. */
  #shareDue(record: ReuseRecord, pool: Pool): number {
    const gapMs = record.gaps.length > 0 ? record.typicalGapMs : pool.typicalGapMs;
    if (gapMs === undefined && !this.#patient) return 1;
    const elapsed = this.#now - record.firstAt + 1;
    const due = elapsed ** 2 / (elapsed ** 2 + (2 * (gapMs ?? ASSUMED_GAP_MS)) ** 2);
    return Math.max(due, gapMs === undefined ? 0.35 : 0.1);
  }

  /** Conversations keep one rhythm and shared heads another, so a kind with few returns borrows from its group. */
  #pool(conversational: boolean): Pool {
    let pool = this.#pools.get(conversational);
    if (pool) return pool;
    pool = { gaps: PRIOR_GAPS, typicalGapMs: undefined };
    for (const level of this.#levels) {
      const counts = PRIOR_GAPS.map(() => 0);
      let logGaps = 0;
      for (const [stat, { gaps, typicalGapMs }] of Object.entries(level.reuse)) {
        if (isConversational(stat) !== conversational) continue;
        for (let bucket = 0; bucket < counts.length; bucket++)
          counts[bucket] = (counts[bucket] ?? 0) + (gaps[bucket] ?? 0);
        logGaps += sum(gaps) * Math.log1p(typicalGapMs);
      }
      if (sum(counts) === 0) continue;
      pool = {
        gaps: blend(counts, pool.gaps, GAP_PRIOR_WEIGHT),
        typicalGapMs: Math.expm1(logGaps / sum(counts)),
      };
    }
    this.#pools.set(conversational, pool);
    return pool;
  }
}

interface Pool {
  gaps: readonly number[];
  typicalGapMs: number | undefined;
}

function isConversational(stat: string): boolean {
  return stat.startsWith('tail') || stat.startsWith('history');
}

/** The chance of a return within `ms`. */
export function chanceWithin({ chance, gaps }: Reuse, ms: number): number {
  let share = 0;
  for (let bucket = 0; (GAP_BOUNDS_MS[bucket] ?? Infinity) <= ms; bucket++) share += gaps[bucket] ?? 0;
  return chance * share;
}

function blend(counts: readonly number[], prior: readonly number[], weight: number): number[] {
  const total = sum(counts) + weight;
  return prior.map((share, bucket) => ((counts[bucket] ?? 0) + weight * share) / total);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
