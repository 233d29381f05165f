import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printTargets } from '../support/report.ts';
import { withScratchCacheHome } from '../support/scratch-cache-home.ts';
import { soak } from './soak.ts';
import { accountingTargets, memoryTarget } from './targets.ts';

const FULL_CALLS = 100_000;
const MIN_CALLS = 100;

/** A long run with failures must end with flat memory and the simulator's bill. Takes `--calls`. */
export async function main(args: string[] = []): Promise<boolean> {
  const { values } = parseArgs({ args, options: { calls: { type: 'string', default: String(FULL_CALLS) } } });
  const calls = Number(values.calls);
  if (!Number.isInteger(calls) || calls < MIN_CALLS) {
    throw new Error(`--calls must be a whole number of ${MIN_CALLS} or more; got "${values.calls}".`);
  }
  const result = await withScratchCacheHome(() => soak(calls));
  const { answered, abandoned, failed, timedOut, rejectedAttempts } = result.counts;
  console.log(
    `${calls} simulated calls: ${answered} answered, ${abandoned} streams abandoned, ${timedOut} timed out, ` +
      `${failed} failed for good. ${rejectedAttempts} attempts were answered with an error.\n`,
  );
  return printTargets([...accountingTargets(result), memoryTarget(result)]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
}
