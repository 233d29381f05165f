// A short script: `node redis-script.ts <url> <turns> <deadline>` forecasts and sends one turn, and never closes.
import { dryRun } from '../../packages/core/src/index.ts';
import { createSimulator } from '../../packages/simulator/src/index.ts';
import { chat, createWorker } from './redis-traffic.ts';

const [url, turns, deadline] = process.argv.slice(2);
const worker = createWorker(createSimulator(), url, { l2DeadlineMs: Number(deadline) });
const params = chat('ann', Number(turns));
const { prefixMatchDepth, wouldHitCache } = await dryRun(worker.anthropic, params);
await worker.send(params);
console.log(
  JSON.stringify({ prefixMatchDepth, wouldHitCache, conversation: worker.reports[0].conversationId }),
);
