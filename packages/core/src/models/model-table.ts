import type { Dated, ModelFacts, Rates } from './model-facts.ts';

/** When this table was last compared with the providers' published prices and rules. */
export const PRICES_CHECKED_ON = '2026-12-20';

type Row = Omit<ModelFacts, 'id' | 'rates' | 'capabilityTier'>;
type Price = [input: number, cacheRead: number, output: number, storagePerHour?: number];
type Family = Row & { writeFactors?: [short: number, long: number] };

/** Builds a family's rows. Write prices are multiples of the input price. */
function family({ writeFactors: [short, long] = [1, 1], ...shared }: Family) {
  const toRates = ([input, cacheRead, output, storagePerHour]: Price): Rates => ({
    input,
    cacheRead,
    output,
    cacheWrite: input * short,
    cacheWriteLong: input * long,
    storagePerHour,
  });
  return (
    id: string,
    capabilityTier: number,
    price: Price | Dated<Price> | null,
    own: Partial<ModelFacts> = {},
  ): ModelFacts => {
    const dated = Array.isArray(price) ? { first: price, changes: [] } : price;
    const rates: ModelFacts['rates'] = dated && {
      first: toRates(dated.first),
      changes: dated.changes.map(([from, next]) => [from, toRates(next)]),
    };
    return { ...shared, id, capabilityTier, rates, ...own };
  };
}

function changing<Value>(first: Value, from: string, next: Value): Dated<Value> {
  return { first, changes: [[from, next]] };
}

const CLAUDE: Family = {
  provider: 'anthropic',
  regime: 'markers',
  minimumTokens: 1024,
  charsPerToken: 3.4,
  writeFactors: [1.25, 2],
  serviceTiers: { batch: 0.5 },
};
const CLAUDE_46: Family = { ...CLAUDE, regionalFactor: 1.1, usOnlyFactor: 1.1 };
const claude5 = family({ ...CLAUDE_46, charsPerToken: 2.5, minimumTokens: 512, systemMessages: true });
const claude47 = family({ ...CLAUDE_46, charsPerToken: 2.5 });
const claude46 = family(CLAUDE_46);
const claude45 = family({ ...CLAUDE, regionalFactor: 1.1, minimumTokens: 4096 });
const retiredClaude = family({ ...CLAUDE, stripsThinking: true, retired: true });
const CLAUDE_LONG = { above: 200_000, input: 2, output: 1.5 };
const CLAUDE_46_LONG = { ...CLAUDE_LONG, until: '2026-03-13' };

const priority = (factor: number): Pick<Row, 'serviceTiers'> => ({
  serviceTiers: { batch: 0.5, flex: 0.5, priority: factor, fast: factor },
});
const NO_PRIORITY = { serviceTiers: { batch: 0.5, flex: 0.5 } };
const GPT: Family = { provider: 'openai', regime: 'keyed', minimumTokens: 1024, charsPerToken: 4.4 };
const GPT_LONG = { above: 272_000, input: 2, output: 1.5 };
const GPT_56: Family = {
  ...GPT,
  ...priority(2),
  regime: 'breakpoints',
  writeFactors: [1.25, 2.5],
  longContext: GPT_LONG,
};
const gpt56 = family(GPT_56);
const gpt62 = family({
  ...GPT_56,
  instructionsLast: true,
  serviceTiers: { batch: 0.5, priority: 2, fast: 2, ultrafast: changing(3, '2027-03-01', 6) },
});
const gpt = family({ ...GPT, ...priority(2) });
const gpt24h = family({ ...GPT, ...priority(2), retention24h: true });
const gptPro = family({ ...GPT, ...NO_PRIORITY, unlisted: true });
// These predate caching, so no cache field is sent to them.
const uncachedGpt = family({ ...GPT, regime: 'implicit', serviceTiers: { batch: 0.5 }, unlisted: true });

const GEMINI: Family = { provider: 'gemini', regime: 'implicit', minimumTokens: 4096, charsPerToken: 4.6 };
const gemini4 = family({ ...GEMINI, uncachedTailTokens: 2050 });
const gemini3 = family({ ...GEMINI, explicitCaches: true });
const gemini25 = family({ ...GEMINI, explicitCaches: true, minimumTokens: 2048 });
const oldGemini = family({ ...GEMINI, unlisted: true });
const GEMINI_LONG = { above: 200_000, input: 2, output: 1.5 };
const GEMINI_BATCH = { serviceTiers: { batch: 0.5 } };
const GEMINI_TIERS = { serviceTiers: { batch: 0.5, flex: 0.5, priority: 1.8 } };
const GEMINI_4_TOP = changing<Price>([2, 0.1, 10], '2026-12-01', [4, 0.2, 20]);
const GEMINI_FLASH = changing<Price>([0.75, 0.075, 3.75, 0.5], '2027-01-01', [1.5, 0.15, 7.5, 1]);

/** Id, capability tier, [input, cache read, output, storage] and what sets the model apart from its family. */
export const MODEL_TABLE: readonly ModelFacts[] = [
  claude5('claude-fable-5-2', 4, [8, 0.2, 40]),
  claude5('claude-fable-5-1', 4, [10, 0.25, 50]),
  claude5('claude-fable-5', 4, [10, 1, 50]),
  claude5('claude-mythos-5-2', 4, [8, 0.2, 40], { unlisted: true }),
  claude5('claude-mythos-5-1', 4, [10, 0.25, 50], { unlisted: true }),
  claude5('claude-mythos-5', 4, [10, 1, 50], { unlisted: true }),
  claude47('claude-mythos-preview', 4, null, { minimumTokens: 2048, unlisted: true }),
  claude5('claude-opus-5-5', 3, [4, 0.2, 20], { fastFactor: 2 }),
  claude5('claude-opus-5', 3, [5, 0.5, 25], { fastFactor: 2 }),
  claude47('claude-opus-4-8', 3, [5, 0.5, 25], { fastFactor: 2, systemMessages: true }),
  claude47('claude-opus-4-7', 3, [5, 0.5, 25], { minimumTokens: 2048 }),
  claude46('claude-opus-4-6', 3, [5, 0.5, 25], { minimumTokens: 4096, longContext: CLAUDE_46_LONG }),
  claude45('claude-opus-4-5', 3, [5, 0.5, 25], { retiresOn: '2027-01-22' }),
  claude5('claude-sonnet-5-5', 2, [2, 0.1, 10]),
  claude47('claude-sonnet-5', 2, [2, 0.2, 10]),
  claude46('claude-sonnet-4-6', 2, [3, 0.3, 15], { longContext: CLAUDE_46_LONG }),
  claude5('claude-haiku-5-5', 1, [0.1, 0.01, 0.5], { longContext: { above: 100_000, input: 5, output: 5 } }),
  claude45('claude-haiku-4-5', 1, [1, 0.1, 5], { stripsThinking: true }),
  retiredClaude('claude-opus-4-1', 3, [15, 1.5, 75]),
  retiredClaude('claude-opus-4', 3, [15, 1.5, 75], { aliases: ['claude-opus-4-0'] }),
  retiredClaude('claude-sonnet-4-5', 2, [3, 0.3, 15], { longContext: CLAUDE_LONG, regionalFactor: 1.1 }),
  retiredClaude('claude-sonnet-4', 2, [3, 0.3, 15], { aliases: ['claude-sonnet-4-0'] }),
  retiredClaude('claude-3-7-sonnet', 2, [3, 0.3, 15]),
  retiredClaude('claude-3-5-sonnet', 2, [3, 0.3, 15]),
  retiredClaude('claude-3-5-haiku', 1, [0.8, 0.08, 4], { minimumTokens: 2048 }),
  retiredClaude('claude-3-opus', 3, [15, 1.5, 75]),
  family({ ...CLAUDE, writeFactors: [1.2, 2] })('claude-3-haiku', 1, [0.25, 0.03, 1.25], {
    minimumTokens: 2048,
    retired: true,
  }),
  family({ ...CLAUDE, writeFactors: [1, 1] })('claude-2', 1, [8, 8, 24], {
    regime: 'implicit',
    retired: true,
    aliases: ['claude-2.0', 'claude-2.1'],
  }),

  gpt56('gpt-6.3-astra', 4, [8, 0.4, 40], { instructionsLast: true }),
  gpt62('gpt-6.2-astra', 4, [8, 0.4, 40]),
  gpt62('gpt-6.2-sol', 3, [2, 0.1, 10]),
  gpt56('gpt-6.1-sol', 3, [2, 0.1, 10]),
  gpt56('gpt-6.1-terra', 2, [1, 0.05, 5]),
  gpt56('gpt-6-astra', 4, [10, 1, 50]),
  gpt56('gpt-6-sol', 3, [2, 0.2, 10]),
  gpt56('gpt-6-luna', 1, [0.1, 0.01, 0.5]),
  gpt56('gpt-5.6-sol', 3, changing<Price>([5, 0.5, 30], '2026-08-21', [4, 0.4, 20]), {
    aliases: ['gpt-5.6'],
  }),
  gpt56('gpt-5.6-terra', 2, changing<Price>([2.5, 0.25, 15], '2026-07-30', [2, 0.2, 12])),
  gpt56('gpt-5.6-luna', 1, changing<Price>([1, 0.1, 6], '2026-07-30', [0.2, 0.02, 1.2])),
  gpt24h('gpt-5.5', 3, [5, 0.5, 30], { ...priority(2.5), longContext: GPT_LONG, stepTokens: 2048 }),
  gptPro('gpt-5.5-pro', 4, [30, 30, 180], { longContext: GPT_LONG, retention24h: true }),
  gpt24h('gpt-5.4', 3, [2.5, 0.25, 15], { longContext: GPT_LONG }),
  gptPro('gpt-5.4-pro', 4, [30, 30, 180], { longContext: GPT_LONG }),
  gpt('gpt-5.4-mini', 2, [0.75, 0.075, 4.5]),
  gpt('gpt-5.4-nano', 1, [0.2, 0.02, 1.25], NO_PRIORITY),
  gpt('gpt-5.3-chat', 3, [1.75, 0.175, 14], { unlisted: true }),
  gpt('gpt-5.3-codex', 3, [1.75, 0.175, 14], { unlisted: true }),
  gpt24h('gpt-5.2', 3, [1.75, 0.175, 14]),
  gpt('gpt-5.2-chat', 3, [1.75, 0.175, 14], { unlisted: true }),
  gpt('gpt-5.2-codex', 3, [1.75, 0.175, 14], { unlisted: true }),
  gptPro('gpt-5.2-pro', 4, [21, 21, 168]),
  gpt24h('gpt-5.1', 3, [1.25, 0.125, 10]),
  gpt24h('gpt-5.1-chat', 3, [1.25, 0.125, 10], { unlisted: true }),
  gpt24h('gpt-5.1-codex', 3, [1.25, 0.125, 10], { unlisted: true }),
  gpt24h('gpt-5.1-codex-max', 3, [1.25, 0.125, 10], { unlisted: true }),
  gpt24h('gpt-5.1-codex-mini', 2, [0.25, 0.025, 2], { ...NO_PRIORITY, unlisted: true }),
  gpt24h('gpt-5', 3, [1.25, 0.125, 10]),
  gpt('gpt-5-chat', 3, [1.25, 0.125, 10], { unlisted: true }),
  gpt24h('gpt-5-codex', 3, [1.25, 0.125, 10], { unlisted: true }),
  gptPro('gpt-5-pro', 4, [15, 15, 120]),
  gpt('gpt-5-mini', 2, [0.25, 0.025, 2], priority(1.8)),
  gpt('gpt-5-nano', 1, [0.05, 0.005, 0.4], NO_PRIORITY),
  gpt24h('gpt-4.1', 3, [2, 0.5, 8], priority(1.75)),
  gpt('gpt-4.1-mini', 2, [0.4, 0.1, 1.6], priority(1.75)),
  gpt('gpt-4.1-nano', 1, [0.1, 0.025, 0.4], { unlisted: true }),
  gpt('gpt-4o', 3, [2.5, 1.25, 10], priority(1.7)),
  gpt('gpt-4o-mini', 2, [0.15, 0.075, 0.6], priority(0.25 / 0.15)),
  gpt('o4-mini', 2, [1.1, 0.275, 4.4], priority(2 / 1.1)),
  gpt('o3', 3, [2, 0.5, 8], priority(1.75)),
  gpt('o3-mini', 2, [1.1, 0.55, 4.4], { ...NO_PRIORITY, unlisted: true }),
  gpt('o1', 3, [15, 7.5, 60], { ...NO_PRIORITY, unlisted: true }),
  uncachedGpt('gpt-4o-2024-05-13', 3, [5, 5, 15], priority(1.75)),
  uncachedGpt('gpt-4o-search-preview', 3, [2.5, 2.5, 10]),
  uncachedGpt('gpt-4-turbo', 2, [10, 10, 30], { aliases: ['gpt-4-0125-preview', 'gpt-4-1106-preview'] }),
  uncachedGpt('gpt-4', 2, [30, 30, 60], { aliases: ['gpt-4-0613'] }),
  uncachedGpt('gpt-3.5-turbo', 1, [0.5, 0.5, 1.5], { aliases: ['gpt-3.5-turbo-0125', 'gpt-35-turbo'] }),
  uncachedGpt('gpt-3.5-turbo-0613', 1, [1.5, 1.5, 2]),

  gemini4('gemini-4-argon', 4, GEMINI_4_TOP, GEMINI_TIERS),
  gemini4('gemini-4-carbon', 4, GEMINI_4_TOP),
  gemini4('gemini-4-neon', 3, [3, 0.15, 15]),
  gemini4('gemini-4-hydrogen', 2, [1.5, 0.075, 7.5]),
  gemini3('gemini-3.8-flash', 2, GEMINI_FLASH, { ...GEMINI_TIERS, aliases: ['gemini-flash-latest'] }),
  gemini3('gemini-3.7-flash', 2, GEMINI_FLASH),
  gemini3('gemini-3.6-flash', 2, GEMINI_FLASH, GEMINI_BATCH),
  gemini3('gemini-3.5-flash', 2, [1.5, 0.15, 9, 1]),
  gemini3('gemini-3.5-flash-lite', 1, [0.3, 0.03, 2.5], {
    ...GEMINI_BATCH,
    unlisted: true,
    aliases: ['gemini-flash-lite-latest'],
  }),
  gemini3('gemini-3.1-pro-preview', 3, [2, 0.2, 12, 4.5], {
    ...GEMINI_BATCH,
    longContext: GEMINI_LONG,
    aliases: ['gemini-pro-latest', 'gemini-3.1-pro-preview-customtools'],
  }),
  gemini3('gemini-3.1-flash-lite', 1, [0.25, 0.025, 1.5], {
    ...GEMINI_BATCH,
    unlisted: true,
    aliases: ['gemini-3.1-flash-lite-preview'],
  }),
  gemini3('gemini-3-pro-preview', 3, [2, 0.2, 12], { longContext: GEMINI_LONG, unlisted: true }),
  gemini3('gemini-3-flash-preview', 2, [0.5, 0.05, 3], {
    ...GEMINI_BATCH,
    minimumTokens: 1024,
    unlisted: true,
  }),
  gemini25('gemini-2.5-pro', 3, [1.25, 0.125, 10, 4.5], { ...GEMINI_BATCH, longContext: GEMINI_LONG }),
  gemini25('gemini-2.5-flash', 2, [0.3, 0.03, 2.5, 1], GEMINI_BATCH),
  gemini25('gemini-2.5-flash-lite', 1, [0.1, 0.01, 0.4], { ...GEMINI_BATCH, unlisted: true }),
  oldGemini('gemini-2.0-flash', 2, [0.1, 0.025, 0.4]),
  oldGemini('gemini-2.0-flash-lite', 1, [0.075, 0.075, 0.3]),
  oldGemini('gemini-1.5-flash', 2, [0.075, 0.01875, 0.3], {
    longContext: { above: 128_000, input: 2, output: 2 },
  }),
];
