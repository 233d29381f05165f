import { close, stats, wrap } from '../../packages/core/src/index.ts';
import { send } from '../support/clients.ts';
import { plain } from '../support/plain.ts';
import { createRandom } from '../support/random.ts';
import { type Run, type RunOptions, runSteps, type Strategy } from '../support/run-steps.ts';
import { HOUR, type Workload } from '../support/workload.ts';
import { settle } from '../support/wrapped.ts';

/** Longer than any TTL of ours. */
const IDLE_MS = 3 * HOUR;

export interface Comparison {
  /** The wrapped bill over the plain one. Output costs both the same and is left out. */
  ratio: number;
  created: number;
  failed: number;
  leaked: number;
  /** How far `stats()` is from the simulator's bill, as a share of it. */
  statsError: number;
}

/**
 * One draw of a workload, plain and wrapped. The client idles before it closes, so every cache runs out its TTL.
 * Unless `settles` is set, nothing waits for background work between calls.
 */
export async function compare(
  workload: Workload,
  options: RunOptions,
  settles: boolean,
): Promise<Comparison> {
  const steps = workload.steps(createRandom(options.seed, workload.name));
  const baseline = await runSteps(steps, plain, options);
  if (baseline.errors.length > 0) throw new Error('A plain request failed.', { cause: baseline.errors[0] });

  const end = { reportedUsd: 0, leaked: 0, created: 0 };
  const wrapped: Strategy = {
    name: 'wrap',
    start({ api, simulator, newClient }) {
      const client = wrap(newClient(), { logLevel: 'silent', now: simulator.now });
      return {
        send: (params) => send(client, api, params),
        async advance(ms) {
          if (settles) await settle(client);
          simulator.advance(ms);
        },
        async finish() {
          await settle(client);
          simulator.advance(IDLE_MS);
          await close(client);
          end.reportedUsd = stats(client).cost?.actualUsd ?? Number.NaN;
          end.leaked = simulator.geminiCaches().length;
          end.created = simulator.calls.filter(
            (call) => call.api === 'gemini.caches' && call.method === 'POST',
          ).length;
        },
      };
    },
  };
  const run = await runSteps(steps, wrapped, options);
  return {
    ratio: billOf(run) / billOf(baseline),
    created: end.created,
    failed: Math.max(run.errors.length, run.bill.rejected),
    leaked: end.leaked,
    statsError: Math.abs(end.reportedUsd / run.bill.totalUsd - 1),
  };
}

function billOf({ bill }: Run): number {
  return bill.inputUsd + bill.storageUsd;
}
