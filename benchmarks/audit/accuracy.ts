import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Audit, auditFiles } from '../../packages/cli/src/audit/audit-files.ts';
import { createRandom } from '../support/random.ts';
import { type RunOptions, runSteps } from '../support/run-steps.ts';
import type { Workload } from '../support/workload.ts';
import { wrapped } from '../support/wrapped.ts';
import { type LogLine, recording } from './recording.ts';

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
  const wrappedRun = await runSteps(steps, wrapped('wrap', {}, { settles: true }), options);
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
