import { randomUUID } from 'node:crypto';
import { createGuardian, type GuardianOptions, type Usage } from '../../../core/src/index.ts';
import { createSimulator } from '../../../simulator/src/index.ts';
import type { Access } from './api.ts';
import { connect, type Target } from './connect.ts';
import { promptOfTurn, TURNS } from './conversation.ts';
import type { Host } from './host.ts';
import { LIVE_PAUSE_MS } from './live.ts';

const SIMULATED_TURN_MS = 30_000;

/** One whole conversation. A figure that the provider did not give is `null`. */
export interface Run {
  turns: (Usage | null)[];
  billUsd: number | null;
}

export interface Comparison extends Target {
  plain: Run;
  wrapped: Run;
}

/** Each side has a simulator of its own, with the same luck. The figures are the simulator's, not the library's. */
export async function compareSimulated(target: Target): Promise<Comparison> {
  async function run(wrapped: boolean): Promise<Run> {
    const simulator = createSimulator();
    const guardian = wrapped ? createGuardian({ logLevel: 'silent', now: simulator.now }) : undefined;
    const access = { apiKey: 'simulated', baseUrl: target.api.baseUrl, fetch: simulator.fetch };
    const send = connect(target, access, guardian);
    for (let turn = 0; turn < TURNS; turn++) {
      await send(target.api.toParams(promptOfTurn(turn, 'shop')));
      simulator.advance(SIMULATED_TURN_MS);
    }
    await guardian?.close();
    const answered = simulator.calls.filter(({ api, status }) => api !== 'gemini.caches' && status === 200);
    return { turns: answered.map(({ usage }) => usage), billUsd: simulator.bill().totalUsd };
  }
  return { ...target, plain: await run(false), wrapped: await run(true) };
}

/** The plain side is only observed, to read its usage. */
export async function compareLive(target: Target, access: Access, host: Host): Promise<Comparison> {
  async function run(options: GuardianOptions): Promise<Run> {
    const turns: Run['turns'] = [];
    const onCall: GuardianOptions['onCall'] = ({ usage }) => turns.push(usage);
    const guardian = createGuardian({ ...options, logLevel: 'silent', now: host.now, onCall });
    const send = connect(target, access, guardian);
    const session = randomUUID().slice(0, 8);
    try {
      for (let turn = 0; turn < TURNS; turn++) {
        await send(target.api.toParams(promptOfTurn(turn, session)));
        await host.pause(LIVE_PAUSE_MS);
      }
    } finally {
      await guardian.close();
    }
    const { cost, unpricedCalls } = guardian.stats();
    return { turns, billUsd: cost && unpricedCalls === 0 ? cost.actualUsd : null };
  }
  return { ...target, plain: await run({ autoFix: false }), wrapped: await run({}) };
}
