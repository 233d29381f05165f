import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { geometricMean, markdownTable, printTargets, type Target } from '../support/report.ts';
import { withScratchCacheHome } from '../support/scratch-cache-home.ts';
import { MAX_SEEDS, seedsOf } from '../support/seeds.ts';
import { type Comparison, compare } from './compare.ts';
import { GEMINI_WORKLOADS } from './workloads.ts';

const MODELS = { Flash: 'gemini-3.8-flash', Pro: 'gemini-3.1-pro-preview' };
/** The chance that the simulator serves an eligible implicit hit. */
const HIT_RATES = { good: 0.9, poor: 0.2 };
const SETTINGS = Object.entries(MODELS).flatMap(([family, model]) =>
  Object.entries(HIT_RATES).map(([quality, implicitHitRate]) => ({
    title: `${family}, ${quality}`,
    model,
    implicitHitRate,
  })),
);
const MAX_RATIO = 1.03;
const MAX_STATS_ERROR = 1e-6;
const DEFAULT_DRAWS = 2;

type Result = Comparison & { workload: string; setting: string; seed: number };

/** Prints the table and targets, and says whether every target was met. */
export async function main(args: string[] = []): Promise<boolean> {
  const { seeds, only, settle } = readFlags(args);
  const workloads = GEMINI_WORKLOADS.filter(({ name }) => !only || name === only);
  const results: Result[] = [];
  for (const workload of workloads) {
    for (const { title, ...setting } of SETTINGS) {
      for (const seed of seeds) {
        const comparison = await withScratchCacheHome(() =>
          compare(workload, { ...setting, seed, api: 'gemini.generate' }, settle),
        );
        results.push({ ...comparison, workload: workload.name, setting: title, seed });
      }
    }
  }

  console.log(`## Gemini, ${Object.values(MODELS).join(' and ')}\n`);
  console.log(
    `Simulated bill for input, cache creation and storage, over the plain SDK's; seeds ${seeds.join(', ')}.\n`,
  );
  const rows = workloads.map(({ name }) => [
    name,
    ...figuresOf(results.filter(({ workload }) => workload === name)),
  ]);
  const header = ['Workload', ...SETTINGS.map(({ title }) => title), 'Worst run', 'Caches'];
  console.log(`${markdownTable(header, [...rows, ['**All**', ...figuresOf(results)]])}\n`);
  return printTargets(targetsOf(results));
}

function figuresOf(results: Result[]): string[] {
  const ratios = (title: string): number[] =>
    results.filter(({ setting }) => setting === title).map(({ ratio }) => ratio);
  return [
    ...SETTINGS.map(({ title }) => geometricMean(ratios(title)).toFixed(3)),
    Math.max(...results.map(({ ratio }) => ratio)).toFixed(3),
    String(total(results, 'created')),
  ];
}

function targetsOf(results: Result[]): Target[] {
  const worst = results.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  const statsError = Math.max(...results.map((result) => result.statsError));
  const none = (claim: string, count: number): Target => ({
    claim,
    met: count === 0,
    measured: `${count} found`,
  });
  return [
    {
      claim: `no run is above ${MAX_RATIO} times the plain SDK`,
      met: worst.ratio <= MAX_RATIO,
      measured: `worst of ${results.length}: ${worst.ratio.toFixed(3)}, ${worst.workload}, ${worst.setting}, seed ${worst.seed}`,
    },
    {
      claim: 'stats() equals the bill',
      met: statsError <= MAX_STATS_ERROR,
      measured: `off by at most ${statsError.toExponential(1)} of it`,
    },
    none('no request fails or is refused', total(results, 'failed')),
    none('no cache outlives close()', total(results, 'leaked')),
  ];
}

function total(results: Result[], field: 'created' | 'failed' | 'leaked'): number {
  return results.reduce((sum, result) => sum + result[field], 0);
}

function readFlags(args: string[]): { seeds: number[]; only: string | undefined; settle: boolean } {
  const { values } = parseArgs({
    args,
    options: {
      seeds: { type: 'string', default: 'report' },
      draws: { type: 'string', default: String(DEFAULT_DRAWS) },
      only: { type: 'string' },
      settle: { type: 'boolean', default: false },
    },
  });
  const { seeds, only, settle } = values;
  const draws = Number(values.draws);
  if (seeds !== 'tuning' && seeds !== 'report')
    throw new Error(`--seeds must be tuning or report; got "${seeds}".`);
  if (!Number.isInteger(draws) || draws < 1 || draws > MAX_SEEDS) {
    throw new Error(`--draws must be a whole number from 1 to ${MAX_SEEDS}; got "${values.draws}".`);
  }
  const names = GEMINI_WORKLOADS.map(({ name }) => name);
  if (only !== undefined && !names.includes(only))
    throw new Error(`--only must be one of ${names.join(', ')}; got "${only}".`);
  return { seeds: seedsOf(seeds, draws), only, settle };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
}
