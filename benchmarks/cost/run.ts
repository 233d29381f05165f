import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Api } from '../support/render.ts';
import { markdownTable, printTargets } from '../support/report.ts';
import { MAX_SEEDS, seedsOf } from '../support/seeds.ts';
import { cacheTerms } from './cache-terms.ts';
import { drawChart, type Panel } from './chart.ts';
import { fixedRules } from './fixed-rules.ts';
import { FLOOR, meanShare, measure, type Row, WRAP } from './measure.ts';
import { loadRecorded } from './recorded.ts';
import { checkTargets } from './targets.ts';
import { WORKLOADS } from './workloads/index.ts';

type Provider = keyof typeof PROVIDERS;

/** The seeds take a provider's APIs in turn. */
const PROVIDERS = {
  anthropic: { title: 'Anthropic', model: 'claude-sonnet-4-6', apis: ['anthropic.messages'] },
  openai: { title: 'OpenAI', model: 'gpt-5.6-terra', apis: ['openai.chat', 'openai.responses'] },
} as const;
const CHART = new URL('../../docs/images/cost.svg', import.meta.url);
const RECORDED = 'recorded';
const DEFAULT_DRAWS = 2;

interface Flags {
  seeds: readonly number[];
  providers: Provider[];
  model?: string;
  only?: string;
  quick: boolean;
  chart: boolean;
}

/** Prints the tables and targets, and says whether every target was met. */
export async function main(args: string[] = []): Promise<boolean> {
  const flags = readFlags(args);
  const panels: Panel[] = [];
  let met = true;

  for (const provider of flags.providers) {
    const { title, apis } = PROVIDERS[provider];
    const model = flags.model ?? PROVIDERS[provider].model;
    const terms = cacheTerms(provider, model);
    const rules = flags.quick ? [] : fixedRules(provider, terms.minimumTokens);
    const draws = flags.seeds.map((seed, index) => ({ seed, api: apis[index % apis.length] as Api }));
    console.log(`## ${title}, ${model}\n`);
    console.log(`Simulated input bill as a share of uncached; seeds ${flags.seeds.join(', ')}.\n`);

    const workloads = WORKLOADS.filter(({ name }) => !flags.only || name === flags.only);
    if (!flags.only || flags.only === RECORDED) {
      const recorded = await loadRecorded(provider);
      if (recorded) workloads.push(recorded);
      console.log(
        `Recorded: ${recorded?.description ?? 'skipped, as it needs the recordings in ../shared'}.\n`,
      );
    }
    if (workloads.length === 0) continue;

    const rows: Row[] = [];
    for (const workload of workloads) rows.push(await measure(workload, { model, terms, rules, draws }));
    console.log(`${tabulate(rows)}\n`);
    const ruleNames = rules.map((rule) => rule.name);
    met = printTargets(checkTargets(rows, ruleNames)) && met;
    console.log(flags.quick ? '- not checked with --quick: a cold wrap against the fixed rules\n' : '');
    panels.push({ title: `${title}, ${model}`, rows });
  }

  if (flags.chart) {
    mkdirSync(new URL('.', CHART), { recursive: true });
    writeFileSync(CHART, drawChart(panels));
  }
  return met;
}

function tabulate(rows: Row[]): string {
  const names = [...(rows[0]?.shares.keys() ?? [])];
  const figures = (some: Row[]): string[] => [
    String(some.reduce((sum, row) => sum + row.requests, 0)),
    ...names.map((name) => meanShare(some, name).toFixed(3)),
    (meanShare(some, WRAP) / meanShare(some, FLOOR)).toFixed(3),
  ];
  return markdownTable(
    ['Workload', 'Requests', ...names, 'wrap / floor'],
    [...rows.map((row) => [row.workload, ...figures([row])]), ['**Geometric mean**', ...figures(rows)]],
  );
}

function readFlags(args: string[]): Flags {
  const { values } = parseArgs({
    args,
    options: {
      seeds: { type: 'string', default: 'report' },
      draws: { type: 'string', default: String(DEFAULT_DRAWS) },
      provider: { type: 'string' },
      model: { type: 'string' },
      only: { type: 'string' },
      quick: { type: 'boolean', default: false },
      chart: { type: 'boolean', default: false },
    },
  });
  const { model, only, quick, chart } = values;
  const draws = Number(values.draws);
  if (!Number.isInteger(draws) || draws < 1 || draws > MAX_SEEDS) {
    throw new Error(`--draws must be a whole number from 1 to ${MAX_SEEDS}; got "${values.draws}".`);
  }
  const seeds = seedsOf(oneOf('seeds', values.seeds, ['tuning', 'report']), draws);
  if (only !== undefined) oneOf('only', only, [...WORKLOADS.map(({ name }) => name), RECORDED]);
  const all = Object.keys(PROVIDERS) as Provider[];
  const provider = values.provider ?? (model && (model.startsWith('claude') ? 'anthropic' : 'openai'));
  if (chart && (provider || only || quick || values.seeds !== 'report')) {
    throw new Error('--chart draws the published figures, so it needs a full run on the report seeds.');
  }
  return { seeds, providers: provider ? [oneOf('provider', provider, all)] : all, model, only, quick, chart };
}

function oneOf<T extends string>(flag: string, value: string, accepted: T[]): T {
  if (accepted.includes(value as T)) return value as T;
  throw new Error(`--${flag} must be one of ${accepted.join(', ')}; got "${value}".`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
}
