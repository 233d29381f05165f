import type { Usage } from '../../packages/core/src/index.ts';
import type { Target } from '../support/report.ts';
import type { SoakResult } from './soak.ts';
import { MODELS } from './traffic.ts';

const MIB = 2 ** 20;
/** Over the second half of the full run, this is about 40 bytes a call. */
const MAX_GROWTH_BYTES = 2 * MIB;
/** Sums of many floating-point prices differ in their last digits. */
const MAX_DIFFERENCE_USD = 1e-6;
const USAGE_FIELDS: (keyof Usage)[] = ['inputTokens', 'cacheReadTokens', 'cacheWriteTokens', 'outputTokens'];

export function accountingTargets({ stats, bill, reports, expectedReports, faults }: SoakResult): Target[] {
  const billed = MODELS.map(([, model]) => stats.byModel[model]);
  const usd = billed.reduce((sum, each) => sum + (each?.cost?.actualUsd ?? 0), 0);
  const tokens = USAGE_FIELDS.map((field) =>
    billed.reduce((sum, each) => sum + (each?.usage[field] ?? 0), 0),
  );
  const billedTokens = USAGE_FIELDS.map((field) => bill.usage[field]);
  return [
    {
      claim: "the cost equals the simulator's bill",
      met: Math.abs(usd - bill.totalUsd) <= MAX_DIFFERENCE_USD,
      measured: `$${usd.toFixed(6)} against $${bill.totalUsd.toFixed(6)}, of which storage $${bill.storageUsd.toFixed(6)}`,
    },
    {
      claim: 'input, read, written and output tokens equal the bill',
      met: String(tokens) === String(billedTokens),
      measured: `${tokens.join(' / ')} against ${billedTokens.join(' / ')}`,
    },
    {
      claim: 'each call is reported once',
      met: reports === expectedReports && stats.calls === reports,
      measured: `${reports} reports, ${expectedReports} expected`,
    },
    { claim: 'no fault is logged', met: faults.length === 0, measured: faults.join('; ') || 'none' },
  ];
}

export function memoryTarget({ heapBytes }: SoakResult): Target {
  const [halfway = 0, ...later] = heapBytes.slice(heapBytes.length / 2 - 1);
  const growth = Math.max(...later) - halfway;
  return {
    claim: `the heap grows by at most ${MAX_GROWTH_BYTES / MIB} MiB over the second half`,
    met: growth <= MAX_GROWTH_BYTES,
    measured: `${(growth / MIB).toFixed(1)} MiB; by tenths ${heapBytes.map((bytes) => (bytes / MIB).toFixed(1)).join(', ')}`,
  };
}
