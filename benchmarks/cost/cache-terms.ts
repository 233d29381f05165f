import { claudeModel } from '../../packages/simulator/src/anthropic/claude-model.ts';
import { MINIMUM_TOKENS } from '../../packages/simulator/src/openai/breakpoint-cache.ts';
import { gptModel } from '../../packages/simulator/src/openai/gpt-model.ts';
import { HOUR, MINUTE } from '../support/workload.ts';
import type { CacheTerms } from './floor.ts';

const ANTHROPIC_LIFETIMES = [
  { ms: 5 * MINUTE, writePrice: 1.25 },
  { ms: HOUR, writePrice: 2 },
];
/** The 12-hour lifetime is left out because `wrap` uses it only when asked to. */
const OPENAI_LIFETIMES = [{ ms: 30 * MINUTE, writePrice: 1.25 }];

/** Minimums and read prices are the simulator's, so that the floor and the bills agree. */
export function cacheTerms(provider: 'anthropic' | 'openai', model: string): CacheTerms {
  if (provider === 'anthropic') {
    const { minimum, prices } = claudeModel(model);
    return { minimumTokens: minimum, readPrice: prices.read / prices.input, lifetimes: ANTHROPIC_LIFETIMES };
  }
  const { hasBreakpoints, prices } = gptModel(model);
  if (!hasBreakpoints)
    throw new Error(`--model must be a Claude model, or GPT-5.6 or later; got "${model}".`);
  return {
    minimumTokens: MINIMUM_TOKENS,
    readPrice: prices.read / prices.input,
    lifetimes: OPENAI_LIFETIMES,
  };
}
