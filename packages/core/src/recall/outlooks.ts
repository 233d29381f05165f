import { returnOf, withEvents } from '../learn/count-reuse.ts';
import { chanceWithin, type Reuse } from '../learn/reuse.ts';
import { ReuseEstimator } from '../learn/reuse-estimator.ts';
import type { Memory } from '../memory/memory.ts';
import { entryEndAt, type Position, PRIOR_AGAIN } from './positions.ts';
import type { Recall } from './recall.ts';
import { showsClock } from './shows-clock.ts';
import type { Subject } from './subject.ts';

const PRIOR_AFTER_CLOCK = 0.1;
/** Reading this share of a prompt saves about what writing the rest in vain would cost. */
const PATIENT_SHARE = 0.22;
/** A family with this many requests needs no help from its kin, and one more quick return tells it nothing. */
const MATURE_REQUESTS = 48;

/** A position with its expected reuse: its next return, and those after that. */
export interface Outlook extends Position {
  next: Reuse;
  later: Reuse;
}

/** Memory is read now, but the sums are done on first use, as a request for an automatic cache seldom needs them. */
export function outlooksOf(
  subject: Subject,
  memory: Memory,
  facts: Pick<Recall, 'now' | 'recorded' | 'known' | 'tokens' | 'positions'>,
): () => Outlook[] {
  const { keys, rules, firstMessage } = subject;
  const { now, recorded, known, tokens, positions } = facts;
  const family = memory.families.get(keys.family);
  const isMature = (family?.requests ?? 0) >= MATURE_REQUESTS;
  const kin = isMature ? undefined : memory.families.get(keys.kin);
  let outlooks: Outlook[] | undefined;

  const estimate = (): Outlook[] => {
    // This request's own returns are the freshest evidence, and may be the only one.
    const returns = recorded
      .filter(
        ({ record }) =>
          record.watched &&
          record.family === keys.family &&
          (!isMature || now - record.seenAt >= rules.lifetimes.short.ms),
      )
      .map(({ record }) => returnOf(record, now));
    const shared = tokens.at(entryEndAt(subject, known.index));
    const sharesPrefix = shared >= rules.minimumTokens && shared >= PATIENT_SHARE * tokens.total;
    const estimator = new ReuseEstimator(
      kin,
      returns.length > 0 ? withEvents(family, returns, 0) : family,
      now,
      sharesPrefix,
    );
    const clock = known.nextVaries ? known.index + 1 : clockIndex(subject, known.index, now);
    // A prefix cannot come back in time more often than a shorter one inside it.
    let ceiling = 1;
    return positions.map((position) => {
      const { index, kind, prior, seenAt } = position;
      const later = estimator.estimate(`${kind}+`, PRIOR_AGAIN);
      const firstPrior = Math.min(ceiling, index >= clock ? PRIOR_AFTER_CLOCK : prior);
      const next = seenAt === undefined ? estimator.estimate(kind, firstPrior) : later;
      const isTelling = seenAt === undefined || index < firstMessage;
      if (isTelling) ceiling = Math.min(ceiling, chanceWithin(next, rules.lifetimes.long.ms));
      return { next, later, ...position };
    });
  };
  return () => {
    outlooks ??= estimate();
    return outlooks;
  };
}

/** The first new system block that shows the present time. */
function clockIndex({ prompt, firstMessage }: Subject, known: number, now: number): number {
  for (let index = known + 1; index < firstMessage; index++) {
    if (showsClock(prompt.segments[index]?.value, now)) return index;
  }
  return Infinity;
}
