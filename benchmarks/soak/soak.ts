import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createGuardian, type Stats } from '../../packages/core/src/index.ts';
import { createSimulator, type SimulatedBill } from '../../packages/simulator/src/index.ts';
import { type Client, createClient } from '../support/clients.ts';
import { createRandom, type Random } from '../support/random.ts';
import {
  ABANDONED_MODELS,
  type Conversation,
  MODELS,
  type Sending,
  sendTurn,
  systemPrompt,
  turn,
} from './traffic.ts';

/** Small, so that it is full early and the rest of the run shows whether anything else grows. */
const L1_BYTES = 4 * 2 ** 20;
const HEAP_SAMPLES = 10;
const USERS = 8;
/** The simulator remembers each OpenAI call for 12 hours. At this pace that is a small, steady part of the heap. */
const MS_PER_ROUND = 60_000;
const CHANCES = {
  rateLimit: 0.02,
  serverError: 0.01,
  timeout: 0.01,
  abandoned: 0.02,
  stream: 0.5,
  wrap: 0.5,
};
const CHANCE_OF_NEW_CONVERSATION = 0.25;
const CHANCE_OF_OWN_SYSTEM_PROMPT = 0.2;

export interface SoakResult {
  counts: { answered: number; abandoned: number; failed: number; timedOut: number; rejectedAttempts: number };
  /** One for every call, except one that failed beneath `guardian.fetch` in a way that a client may retry. */
  expectedReports: number;
  reports: number;
  faults: string[];
  stats: Stats;
  bill: SimulatedBill;
  /** After each tenth of the run, and a full garbage collection. */
  heapBytes: number[];
}

/** Sends `calls` mixed calls through one guardian, several at a time, to a simulator that fails now and then. */
export async function soak(calls: number, seed = 1): Promise<SoakResult> {
  const random = createRandom(seed, 'soak');
  const simulator = createSimulator({ seed, keepCalls: false, fail: () => failureOf(random) });
  const unbilled = createSimulator({ seed, keepCalls: false });
  const counts = { answered: 0, abandoned: 0, failed: 0, timedOut: 0, rejectedAttempts: 0 };
  const result = {
    counts,
    expectedReports: 0,
    reports: 0,
    faults: [] as string[],
    heapBytes: [] as number[],
  };
  const ignore = (): void => {};
  const guardian = createGuardian({
    now: simulator.now,
    l1MaxBytes: L1_BYTES,
    onCall: () => void result.reports++,
    logger: { debug: ignore, info: ignore, warn: ignore, error: (line) => void result.faults.push(line) },
  });
  const fetches = {
    served: withoutBackoff(simulator.fetch),
    abandoned: unbilled.fetch,
    timeout: neverAnswer,
  };
  const clients = new Map<string, Client>();

  async function call(
    conversation: Conversation,
    sending: Sending,
    fate: keyof typeof fetches,
  ): Promise<void> {
    const { api } = sending;
    const isWrapped = random.chance(CHANCES.wrap);
    const key = `${api} ${fate} ${isWrapped}`;
    const client =
      clients.get(key) ??
      (isWrapped
        ? guardian.wrap(createClient(api, fetches[fate]))
        : createClient(api, guardian.fetch(fetches[fate])));
    clients.set(key, client);
    try {
      const answer = await sendTurn(client, conversation, sending);
      if (sending.stream)
        for await (const _ of answer as AsyncIterable<unknown>) if (fate === 'abandoned') break;
      counts[fate === 'abandoned' ? 'abandoned' : 'answered']++;
      result.expectedReports++;
    } catch (error) {
      if (fate !== 'timeout' && ![429, 500].includes((error as { status: number }).status)) throw error;
      counts[fate === 'timeout' ? 'timedOut' : 'failed']++;
      if (isWrapped) result.expectedReports++;
    }
  }

  const users = Array.from({ length: USERS }, (_, index) => {
    const [api, model] = MODELS[index % MODELS.length] as (typeof MODELS)[number];
    const shared = systemPrompt(random, api);
    let conversation: Conversation | undefined;
    return (): Promise<void> => {
      if (!conversation || random.chance(CHANCE_OF_NEW_CONVERSATION)) {
        const system = random.chance(CHANCE_OF_OWN_SYSTEM_PROMPT) ? systemPrompt(random, api) : shared;
        conversation = { system, turns: [turn(random)] };
      } else {
        conversation.turns.push(turn(random), turn(random));
      }
      if (random.chance(CHANCES.abandoned)) {
        const [otherApi, otherModel] = random.pick(ABANDONED_MODELS);
        return call(conversation, { api: otherApi, model: otherModel, stream: true }, 'abandoned');
      }
      const sending = { api, model, stream: random.chance(CHANCES.stream) };
      return random.chance(CHANCES.timeout)
        ? call(conversation, { ...sending, timeout: 1 }, 'timeout')
        : call(conversation, sending, 'served');
    };
  });

  for (let sent = 0; sent < calls; ) {
    const round = users.slice(0, calls - sent);
    await Promise.all(round.map((send) => send()));
    sent += round.length;
    for (const clock of [simulator, unbilled]) clock.advance(MS_PER_ROUND);
    if (sent * HEAP_SAMPLES >= calls * (result.heapBytes.length + 1))
      result.heapBytes.push(await settledHeap());
  }
  await guardian.close();
  const bill = simulator.bill();
  counts.rejectedAttempts = bill.rejected;
  return { ...result, stats: guardian.stats(), bill };
}

function failureOf(random: Random): number | undefined {
  if (random.chance(CHANCES.rateLimit)) return 429;
  return random.chance(CHANCES.serverError) ? 500 : undefined;
}

function withoutBackoff(send: typeof fetch): typeof fetch {
  return async (input, init) => {
    const response = await send(input, init);
    if (!response.ok) response.headers.set('retry-after-ms', '1');
    return response;
  };
}

/** A request that times out before it reaches the provider, and so is not billed. */
function neverAnswer(_input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  return new Promise((_resolve, reject) => {
    const signal = init?.signal;
    // Background calls, such as the listing of Gemini caches, have no deadline to wait for.
    if (!signal) throw new TypeError('fetch failed');
    signal.throwIfAborted();
    // A socket would keep the process alive until then; Gemini's timer does not.
    const socket = setInterval(() => {}, 1000);
    signal.addEventListener('abort', () => {
      clearInterval(socket);
      reject(signal.reason);
    });
  });
}

async function settledHeap(): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collectGarbage: () => void = runInNewContext('gc');
  // What finalizers release goes in the next collection.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    collectGarbage();
  }
  return process.memoryUsage().heapUsed;
}
