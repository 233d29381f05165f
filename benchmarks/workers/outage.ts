import { close, wrap } from '../../packages/core/src/index.ts';
import { createSimulator } from '../../packages/simulator/src/index.ts';
import { startRedis } from '../../test/support/redis-process.ts';
import { createClient, send } from '../support/clients.ts';

const API = 'anthropic.messages';
const CALLS_PER_PHASE = 200;
const WARM_UP_CALLS = 50;

export interface Phase {
  name: string;
  failed: number;
  /** From the call to its request's departure, shortest first. */
  waitsMs: number[];
}

/** Times one worker's calls, with the default deadline, while its Redis is healthy, then frozen, then killed. */
export async function measureOutage(model: string): Promise<Phase[]> {
  const redis = await startRedis();
  const simulator = createSimulator({ keepCalls: false });
  let sentAt = 0;
  const timedFetch: typeof fetch = (input, init) => {
    sentAt = performance.now();
    return simulator.fetch(input, init);
  };
  const options = { l2Backend: redis.url, logLevel: 'silent', now: simulator.now } as const;
  const client = wrap(createClient(API, timedFetch), options);
  const system = 'Answer from the handbook. '.repeat(400);

  const play = async (name: string, calls = CALLS_PER_PHASE): Promise<Phase> => {
    const phase: Phase = { name, failed: 0, waitsMs: [] };
    for (let call = 0; call < calls; call++) {
      const messages = [{ role: 'user', content: `${name} ${call}` }];
      const calledAt = performance.now();
      await send(client, API, { model, max_tokens: 100, system, messages }).catch(() => phase.failed++);
      phase.waitsMs.push(sentAt - calledAt);
    }
    phase.waitsMs.sort((a, b) => a - b);
    return phase;
  };

  try {
    await play('Warm-up', WARM_UP_CALLS);
    const healthy = await play('Healthy');
    redis.freeze();
    const frozen = await play('Frozen');
    await redis.kill();
    return [healthy, frozen, await play('Killed')];
  } finally {
    await close(client);
    await redis.stop();
  }
}
