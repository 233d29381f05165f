import { close, type GuardianOptions, wrap } from '../../packages/core/src/index.ts';
import { send } from '../support/clients.ts';
import type { Strategy } from '../support/run-steps.ts';
import { HOUR, SECOND } from '../support/workload.ts';
import { settle } from '../support/wrapped.ts';

const TICK_MS = 20 * SECOND;
/** The client lives on after its last request, so that pings for a return that never comes are billed. */
const LINGER_MS = 6 * HOUR;

/** `wrap` on a clock that moves in small steps, with background work done at each. */
export function ticking(options: GuardianOptions): Strategy {
  return {
    name: 'wrap',
    start({ api, simulator, newClient }) {
      const client = wrap(newClient(), { logLevel: 'silent', now: simulator.now, ...options });
      const advance = async (ms: number): Promise<void> => {
        for (let left = ms; left > 0; left -= TICK_MS) {
          simulator.advance(Math.min(left, TICK_MS));
          await settle(client);
        }
      };
      return {
        send: (params) => send(client, api, params),
        advance,
        async finish() {
          await advance(LINGER_MS);
          await close(client);
        },
      };
    },
  };
}
