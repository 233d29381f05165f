// Whether a prefix has earned a cache. Its past is the only forecast of its future.
import { type Demand, ttlOf } from './demand.ts';
import type { Standing } from './standing.ts';
import type { Terms } from './terms.ts';

/** The share of the input bill that may be lost on caches that never pay. */
export const RISKED_SHARE = 0.02;
/** How many times over a cache must already have paid for itself: when its loss is affordable, and when not yet. */
const PROOF = { affordable: 2.5, onCredit: 6 };
/** In stakes per use. A cache that would earn more slowly waits until its loss is affordable. */
const MIN_PACE_ON_CREDIT = 0.25;
const MIN_VISITS = 4;
/** A burst this large needs no second visit, as a wasted cache is small beside it. */
export const CROWD = 32;
/** In stakes. Without a cap, one good cache would fund bad ones for ever. */
const MAX_SAVINGS = 12;

export interface Prospect {
  demand: Demand;
  tokens: number;
}

/** What is lost if the prefix never comes back. */
export function stakeOf({ demand, tokens }: Prospect, terms: Terms): number {
  return tokens * (terms.input + terms.storagePerMs * ttlOf(demand, terms));
}

export function isRefused({ demand, tokens }: Prospect, standing: Standing, now: number): boolean {
  return demand.refusedUntil > now || (standing.refusedUntil > now && tokens < standing.refusedBelow);
}

/** The prospect most worth a cache, if any is. None is made on credit while earlier ones are in debt. */
export function choosePromotion<T extends Prospect>(
  prospects: readonly T[],
  standing: Standing,
  terms: Terms,
  now: number,
): T | undefined {
  const surplusOf = (prospect: T): number => prospect.demand.creditUsd - stakeOf(prospect, terms);
  return prospects
    .filter((prospect) => {
      const { visits, uses, creditUsd } = prospect.demand;
      if ((visits < MIN_VISITS && uses < CROWD) || isRefused(prospect, standing, now)) return false;
      const stake = stakeOf(prospect, terms);
      if (standing.savedUsd + standing.allowanceUsd >= stake) return creditUsd > stake * PROOF.affordable;
      return (
        standing.savedUsd >= 0 && creditUsd > stake * Math.max(PROOF.onCredit, MIN_PACE_ON_CREDIT * uses)
      );
    })
    .sort((a, b) => surplusOf(b) - surplusOf(a))[0];
}

export function withSavingsCapped(standing: Standing, stakeUsd: number): Standing {
  return { ...standing, savedUsd: Math.min(standing.savedUsd, MAX_SAVINGS * stakeUsd) };
}
