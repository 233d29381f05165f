import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Audit, auditFiles } from '../../packages/cli/src/audit/audit-files.ts';
import { partsOfClient } from '../../packages/core/src/client-functions.ts';
import { close, wrap } from '../../packages/core/src/index.ts';
import { send } from '../support/clients.ts';
import { createRandom } from '../support/random.ts';
import { type RunOptions, runSteps, type Strategy } from '../support/run-steps.ts';
import type { Workload } from '../support/workload.ts';
import { type LogLine, recording } from './recording.ts';

/** Simulated minutes pass in no time, so the work that `wrap` does between calls is given time to finish. */
const SETTLING_WRAP: Strategy = {
  name: 'wrap',
  start({ api, simulator, newClient }) {
    const client = wrap(newClient(), { logLevel: 'silent', now: simulator.now });
    return {
      send: (params) => send(client, api, params),
      async advance(ms) {
        await partsOfClient(client, 'The benchmark').engine.settle();
        simulator.advance(ms);
      },
      finish: () => close(client),
    };
  },
};

export interface Accuracy {
  audit: Audit;
  /** The audit's figure over the simulator's bill, less one. */
  paidError: number;
  achievableError: number;
}

/** Audits a plain client's log of a workload, and really runs the same traffic wrapped. */
export async function measureAccuracy(
  workload: Workload,
  options: RunOptions,
  folder: string,
): Promise<Accuracy> {
  const steps = workload.steps(createRandom(options.seed, workload.name));
  const lines: LogLine[] = [];
  const plainRun = await runSteps(steps, recording(lines), options);
  const wrappedRun = await runSteps(steps, SETTLING_WRAP, options);
  const path = join(folder, 'calls.jsonl');
  // Without the URL, so that the audit must tell the provider from the shape.
  writeFileSync(path, lines.map(({ url: _, ...line }) => `${JSON.stringify(line)}\n`).join(''));
  const audit = await auditFiles([path]);
  return {
    audit,
    paidError: (audit.paidUsd ?? Number.NaN) / plainRun.bill.totalUsd - 1,
    achievableError: (audit.achievableUsd ?? Number.NaN) / wrappedRun.bill.totalUsd - 1,
  };
}
