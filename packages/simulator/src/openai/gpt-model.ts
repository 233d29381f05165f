import { type Prices, scalePrices } from '../charge.ts';
import type { Tokenizer } from '../prompt/lay-out.ts';

const CHARS_PER_TOKEN = 4.4;
const LONG_WRITE_FACTOR = 2.5;
const LONG_CONTEXT_TOKENS = 272_000;
const ULTRAFAST_RISES_AT = Date.parse('2027-03-01T00:00:00Z');
const PRIORITY_FACTORS: Record<string, number> = { 'gpt-5.5': 2.5, 'gpt-4.1': 1.75 };
const DAY_RETENTION_MODELS =
  /^gpt-(5\.6.*|5\.5(-pro)?|5\.4|5\.2|5\.1(-codex(-max|-mini)?|-chat-latest)?|5(-codex)?|4\.1)$/;

type Row = [input: number, read: number, output: number];

const FALLBACK: Row = [2.5, 1.25, 10];
const BREAKPOINT_FALLBACK: Row = [2, 0.2, 10];

const ROWS = new Map<string, Row>([
  ['gpt-6.3-astra', [8, 0.4, 40]],
  ['gpt-6.2-astra', [8, 0.4, 40]],
  ['gpt-6.2-sol', [2, 0.1, 10]],
  ['gpt-6.1-sol', [2, 0.1, 10]],
  ['gpt-6.1-terra', [1, 0.05, 5]],
  ['gpt-6-astra', [10, 1, 50]],
  ['gpt-6-sol', [2, 0.2, 10]],
  ['gpt-6-luna', [0.1, 0.01, 0.5]],
  ['gpt-5.6-sol', [4, 0.4, 20]],
  ['gpt-5.6-terra', [2, 0.2, 12]],
  ['gpt-5.6-luna', [0.2, 0.02, 1.2]],
  ['gpt-5.5', [5, 0.5, 30]],
  ['gpt-5.4', [2.5, 0.25, 15]],
  ['gpt-5.4-mini', [0.75, 0.075, 4.5]],
  ['gpt-5.4-nano', [0.2, 0.02, 1.25]],
  ['gpt-5.2', [1.75, 0.175, 14]],
  ['gpt-5.1', [1.25, 0.125, 10]],
  ['gpt-5', [1.25, 0.125, 10]],
  ['gpt-5-mini', [0.25, 0.025, 2]],
  ['gpt-5-nano', [0.05, 0.005, 0.4]],
  ['gpt-4.1', [2, 0.5, 8]],
  ['gpt-4.1-mini', [0.4, 0.1, 1.6]],
  ['gpt-4o', [2.5, 1.25, 10]],
  ['gpt-4o-mini', [0.15, 0.075, 0.6]],
  ['o3', [2, 0.5, 8]],
  ['o4-mini', [1.1, 0.275, 4.4]],
]);

export interface GptModel extends Tokenizer {
  /** Major and minor as one number; 0 for a model that is not named `gpt-N`. */
  version: number;
  hasBreakpoints: boolean;
  /** From 6.2: `instructions` come last, and reasoning is bound to the prompt before it. */
  bindsReasoning: boolean;
  takesDayRetention: boolean;
  prices: Prices;
}

export function gptModel(name: string): GptModel {
  const id = name.replace(/^openai[/.]/, '').replace(/-\d{4}-\d\d-\d\d$/, '');
  const version = Number(/^gpt-(\d(?:\.\d)?)(?!\d)/.exec(id)?.[1] ?? 0);
  const hasBreakpoints = version >= 5.6;
  const [input, read, output] = ROWS.get(id) ?? (hasBreakpoints ? BREAKPOINT_FALLBACK : FALLBACK);
  return {
    id,
    charsPerToken: CHARS_PER_TOKEN,
    version,
    hasBreakpoints,
    bindsReasoning: version >= 6.2,
    takesDayRetention: DAY_RETENTION_MODELS.test(id),
    prices: { input, read, output, longWriteFactor: LONG_WRITE_FACTOR },
  };
}

export function gptPrices(model: GptModel, tier: string, inputTokens: number, at: number): Prices {
  const isLong = inputTokens > LONG_CONTEXT_TOKENS && model.version >= 5.4 && !/mini|nano/.test(model.id);
  return scalePrices(isLong ? scalePrices(model.prices, 2, 1.5) : model.prices, tierFactor(model, tier, at));
}

function tierFactor(model: GptModel, tier: string, at: number): number {
  if (tier === 'flex') return 0.5;
  if (tier === 'fast' || tier === 'priority') return PRIORITY_FACTORS[model.id] ?? 2;
  if (tier === 'ultrafast') return at < ULTRAFAST_RISES_AT ? 3 : 6;
  return 1;
}
