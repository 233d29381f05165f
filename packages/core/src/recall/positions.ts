import { chanceWithin, type Reuse, ReuseEstimator, returnOf, withEvents } from '../learn/reuse.ts';
import type { Memory } from '../memory/memory.ts';
import type { PrefixRecord } from '../memory/records.ts';
import type { PrefixNode } from '../memory/segment-index.ts';
import { type Landmark, landmarksOf, showsClock } from './landmarks.ts';
import type { Recall } from './recall.ts';
import type { Subject } from './subject.ts';

/** A prefix that has come back once is expected to come back again. */
const PRIOR_AGAIN = 0.8;
const PRIOR_AFTER_CLOCK = 0.1;
const MAX_FORKS = 3;

/** A place where a prefix could be cached, and how it is expected to be reused. */
export interface Position {
  index: number;
  digest: string;
  tokens: number;
  kind: string;
  record: PrefixRecord | undefined;
  /** When an earlier request last had this prefix; `undefined` if it is new. */
  seenAt: number | undefined;
  /** Its next return, and those after that. */
  next: Reuse;
  later: Reuse;
  /** A request of ours has only just set off with the same prefix. */
  simultaneous: { writes: boolean } | undefined;
}

type Facts = Pick<Recall, 'now' | 'recorded' | 'known' | 'context' | 'tokens'>;

/** The prompt's landmarks, and the places where it meets earlier requests, shortest prefix first. */
export function positionsOf(subject: Subject, memory: Memory, facts: Facts): Position[] {
  const { now, recorded, known, tokens } = facts;
  const live = recorded.filter(({ record }) => record.until > now);
  const meetings = [
    known,
    live.at(-1),
    live.findLast(({ record }) => record.long),
    ...recorded.filter(({ record }) => record.forks > 0).slice(-MAX_FORKS),
  ].flatMap((place) => (place ? [{ index: place.index, kind: 'fork', prior: PRIOR_AGAIN }] : []));

  const byIndex = new Map<number, Landmark>();
  for (const landmark of [...landmarksOf(subject, facts.context, tokens.at), ...meetings]) {
    const index = settle(subject, landmark.index);
    if (index >= 0 && !byIndex.has(index)) byIndex.set(index, { ...landmark, index });
  }

  const { keys } = subject;
  const kin = memory.families.get(keys.kin);
  // This request's own returns are the freshest evidence, and may be the only one.
  const returns = recorded
    .filter(({ record }) => record.watched && record.family === keys.family)
    .map(({ record }) => returnOf(record, now));
  const family = withEvents(memory.families.get(keys.family), returns, 0);
  const estimator = new ReuseEstimator(
    kin,
    family,
    now,
    tokens.at(known.index) >= subject.rules.minimumTokens,
  );
  const clock = clockIndex(subject, known.index, now);
  // A prefix cannot come back in time more often than a shorter one inside it.
  let ceiling = 1;
  return [...byIndex.values()]
    .sort((a, b) => a.index - b.index)
    .map(({ index, kind: landmarkKind, prior }) => {
      const { digest } = subject.nodes[index] as PrefixNode;
      const record = recorded.findLast((entry) => entry.index === index)?.record;
      const unrecordedAt = index <= known.index ? known.seenAt : undefined;
      // A record without uses is that of a request that failed.
      const seenAt = record ? (record.uses > 0 ? record.seenAt : undefined) : unrecordedAt;
      const kind = record?.kind ?? (seenAt === undefined ? landmarkKind : 'fork');
      const later = estimator.estimate(`${kind}+`, PRIOR_AGAIN);
      const firstPrior = Math.min(ceiling, index >= clock ? PRIOR_AFTER_CLOCK : prior);
      const next = seenAt === undefined ? estimator.estimate(kind, firstPrior) : later;
      const isTelling = seenAt === undefined || index < subject.firstMessage;
      if (isTelling) ceiling = Math.min(ceiling, chanceWithin(next, subject.rules.lifetimes.long.ms));
      const simultaneous = memory.inFlight.simultaneous(digest, now);
      return { index, digest, tokens: tokens.at(index), kind, record, seenAt, next, later, simultaneous };
    });
}

/** The nearest segment at or before `index` at which a cache entry can end; -1 if there is none. */
export function settle({ prompt, rules }: Subject, index: number): number {
  for (let at = index; at >= 0; at--) {
    const segment = prompt.segments[at];
    if (rules.marked ? segment?.markable : segment?.section !== 'settings' && segment?.section !== 'model')
      return at;
  }
  return -1;
}

/** The first new system block that shows the present time. */
function clockIndex({ prompt, firstMessage }: Subject, known: number, now: number): number {
  for (let index = known + 1; index < firstMessage; index++) {
    if (showsClock(prompt.segments[index]?.value, now)) return index;
  }
  return Infinity;
}
