import { PROCESS_HOST } from '../../packages/cli/src/demo/host.ts';
import { createSimulator } from '../../packages/simulator/src/index.ts';

export const KEYS = { ANTHROPIC_API_KEY: 'key-a', OPENAI_API_KEY: 'key-o', GEMINI_API_KEY: 'key-g' };

/** A host for `demo` and `verify` whose "live" APIs are a simulator. `missing` names SDKs to hide. */
export function setupHost({ env = {}, missing = [], simulator = {} } = {}) {
  const sim = createSimulator(simulator);
  const seen = { out: '', err: '' };
  const host = {
    env,
    fetch: sim.fetch,
    now: sim.now,
    pause: async (ms) => sim.advance(ms),
    importSdk: async (name) => {
      if (!missing.includes(name)) return PROCESS_HOST.importSdk(name);
      throw Object.assign(new Error(`Cannot find package '${name}'`), { code: 'ERR_MODULE_NOT_FOUND' });
    },
    print: (line) => {
      seen.out += `${line}\n`;
    },
    printError: (line) => {
      seen.err += `${line}\n`;
    },
  };
  return { host, sim, seen };
}
