import type { DryRunResult, Usage } from '../../../core/src/index.ts';

/** How far the forecast share of input read from cache may be from the real one. Tokens are only estimated. */
export const SHARE_TOLERANCE = 0.15;

export type Verdict = 'agrees' | 'differs' | 'inconclusive';

export function forecastShare({ estimatedCachedTokens, estimatedUncachedTokens }: DryRunResult): number {
  return estimatedCachedTokens / (estimatedCachedTokens + estimatedUncachedTokens);
}

export function actualShare({ cacheReadTokens, inputTokens }: Usage): number {
  return cacheReadTokens / inputTokens;
}

/** Implicit caches promise neither a hit nor its size, so falling short of a `likely` forecast proves nothing. */
export function judgeForecast(forecast: DryRunResult, usage: Usage): Verdict {
  const error = actualShare(usage) - forecastShare(forecast);
  const sameOutcome = forecast.wouldHitCache === usage.cacheReadTokens > 0;
  if (sameOutcome && Math.abs(error) <= SHARE_TOLERANCE) return 'agrees';
  return forecast.certainty === 'likely' && error < 0 ? 'inconclusive' : 'differs';
}
