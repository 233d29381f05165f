import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { GuardianOptions } from '../../packages/core/src/index.ts';
import { createRandom } from '../support/random.ts';
import type { Api } from '../support/render.ts';
import { markdownTable, percent, printTargets, type Target } from '../support/report.ts';
import { type Call, type Run, runSteps, type Strategy } from '../support/run-steps.ts';
import { seedsOf } from '../support/seeds.ts';
import { HOUR, MINUTE, type Step } from '../support/workload.ts';
import { ticking } from './ticking.ts';
import {
  abandonedChats,
  changingEnding,
  job,
  LAYOUTS,
  parallelQuestions,
  slowAgent,
  type Traffic,
} from './workloads.ts';

interface Setup {
  api: Api;
  model: string;
  /** Of an entry at the default lifetime. */
  lifetimeMs: number;
  seeds: number[];
}

/** A figure without the saver and with it, on the seed where the saver does worst. */
interface Finding extends Target {
  row: [traffic: string, measure: string, without: string, withSaver: string];
}

const MODELS: Omit<Setup, 'seeds'>[] = [
  { api: 'anthropic.messages', model: 'claude-sonnet-4-6', lifetimeMs: 5 * MINUTE },
  { api: 'openai.responses', model: 'gpt-5.6-terra', lifetimeMs: 30 * MINUTE },
];
const DRAWS = 3;
const KEEP_ALIVE = { keepAlive: { maxUsdPerHour: 1 } };
const TIGHT_BUDGET_USD = 0.06;

/** Prints the tables and targets, and says whether every target was met. */
export async function main(args: string[] = []): Promise<boolean> {
  const { values } = parseArgs({ args, options: { tuning: { type: 'boolean' } } });
  const seeds = seedsOf(values.tuning ? 'tuning' : 'report', DRAWS);
  let met = true;
  for (const model of MODELS) {
    const setup = { ...model, seeds };
    const findings = [
      await fanOut(setup),
      await keepAlive(setup, 'a job every 90 minutes', job(90 * MINUTE, 72), 0.5),
      await keepAlive(setup, 'a job every 12 minutes', job(12 * MINUTE, 8), 1),
      await keepAlive(setup, 'an agent with tools of 6 to 10 minutes', slowAgent, 1),
      await abandoned(setup),
      ...(await splitText(setup)),
    ];
    console.log(`## ${model.model}\n\nSimulated; the worst of seeds ${seeds.join(', ')}.\n`);
    console.log(
      `${markdownTable(
        ['Traffic', 'Measure', 'Off', 'On'],
        findings.map(({ row }) => row),
      )}\n`,
    );
    met = printTargets(findings) && met;
    console.log();
  }
  return met;
}

async function fanOut(setup: Setup): Promise<Finding> {
  const { off, on } = await worstOf(setup, parallelQuestions, { fanOut: true }, (pair) => shareOf(pair.on));
  const writes = on.callsByStep.flat().filter(({ usage }) => (usage?.cacheWriteTokens ?? 0) > 1_000).length;
  return {
    claim: '30 parallel questions pay for one write, and at most 0.17 of the uncached input bill',
    met: writes === 1 && shareOf(on) <= 0.17,
    measured: `${writes} write, ${shareOf(on).toFixed(3)}`,
    row: [
      'fanOut: 30 parallel questions',
      'input bill / uncached',
      shareOf(off).toFixed(3),
      shareOf(on).toFixed(3),
    ],
  };
}

async function keepAlive(setup: Setup, name: string, traffic: Traffic, most: number): Promise<Finding> {
  const ratioOf = ({ off, on }: Pair): number => on.bill.totalUsd / off.bill.totalUsd;
  const pair = await worstOf(setup, traffic, KEEP_ALIVE, ratioOf);
  return {
    claim: `${name} costs at most ${most} of its bill without keepAlive`,
    met: ratioOf(pair) <= most,
    measured: ratioOf(pair).toFixed(3),
    row: [`keepAlive: ${name}`, 'whole bill', usd(pair.off.bill.totalUsd), usd(pair.on.bill.totalUsd)],
  };
}

async function abandoned(setup: Setup): Promise<Finding> {
  const options = { keepAlive: { maxUsdPerHour: TIGHT_BUDGET_USD } };
  const traffic: Traffic = (random) => abandonedChats(random, setup.lifetimeMs);
  const { off, on, pings } = await worstOf(setup, traffic, options, (pair) => dearestHour(pair.pings));
  return {
    claim: `pings for chats that are abandoned cost at most the budget of ${usd(TIGHT_BUDGET_USD)} in any hour`,
    met: dearestHour(pings) <= TIGHT_BUDGET_USD,
    measured: `${pings.length} pings, ${usd(dearestHour(pings))} in the dearest hour`,
    row: ['keepAlive: chats that are abandoned', 'whole bill', usd(off.bill.totalUsd), usd(on.bill.totalUsd)],
  };
}

async function splitText(setup: Setup): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const layout of LAYOUTS) {
    let worst = { off: 0, on: Infinity };
    for (const seed of setup.seeds) {
      const { stable, steps } = changingEnding(layout, createRandom(seed));
      const stableTokens = (await play(setup, seed, [stable], ticking({}))).bill.usage.inputTokens;
      const readShare = async (options: GuardianOptions): Promise<number> =>
        (await play(setup, seed, steps, ticking(options))).bill.usage.cacheReadTokens /
        (steps.length - 1) /
        stableTokens;
      const shares = { off: await readShare({}), on: await readShare({ rewrites: { splitText: true } }) };
      if (shares.on < worst.on) worst = shares;
    }
    findings.push({
      claim: `with ${layout.name}, later requests read at least 90% of the stable text`,
      met: worst.on >= 0.9,
      measured: percent(worst.on),
      row: [`splitText: ${layout.name}`, 'stable text read', percent(worst.off), percent(worst.on)],
    });
  }
  return findings;
}

interface Pair {
  off: Run;
  on: Run;
  pings: Call[];
}

async function worstOf(
  setup: Setup,
  traffic: Traffic,
  options: GuardianOptions,
  badness: (pair: Pair) => number,
): Promise<Pair> {
  const pairs: Pair[] = [];
  for (const seed of setup.seeds) {
    const steps = traffic(createRandom(seed));
    let calls: readonly Call[] = [];
    const watched: Strategy = {
      name: 'wrap',
      start(rig) {
        calls = rig.simulator.calls;
        return ticking(options).start(rig);
      },
    };
    const off = await play(setup, seed, steps, ticking({}));
    const on = await play(setup, seed, steps, watched);
    const own = new Set(on.callsByStep.flat());
    pairs.push({ off, on, pings: calls.filter((call) => !own.has(call)) });
  }
  return pairs.reduce((worst, pair) => (badness(pair) > badness(worst) ? pair : worst));
}

async function play({ api, model }: Setup, seed: number, steps: Step[], strategy: Strategy): Promise<Run> {
  const run = await runSteps(steps, strategy, { api, model, seed });
  if (run.errors.length > 0 || run.bill.rejected > 0)
    throw new Error('A call failed.', { cause: run.errors[0] });
  return run;
}

function dearestHour(pings: readonly Call[]): number {
  const hourFrom = (start: number): number =>
    pings
      .filter(({ at }) => at >= start && at <= start + HOUR)
      .reduce((sum, { inputUsd, outputUsd }) => sum + inputUsd + outputUsd, 0);
  return Math.max(0, ...pings.map(({ at }) => hourFrom(at)));
}

function shareOf({ bill }: Run): number {
  return bill.inputUsd / bill.uncachedInputUsd;
}

function usd(amount: number): string {
  return `$${amount.toFixed(3)}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
}
