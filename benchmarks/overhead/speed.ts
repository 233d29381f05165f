import { close, createGuardian } from '../../packages/core/src/index.ts';
import { hasRedisServer, startRedis } from '../../test/support/redis-process.ts';
import { createClient } from '../support/clients.ts';
import type { Api } from '../support/render.ts';
import { markdownTable, type Target } from '../support/report.ts';
import type { Json } from '../support/workload.ts';
import {
  instantFetch,
  MODELS,
  OPTIONS,
  plainSender,
  senderOf,
  timeInTurn,
  wrappedClient,
} from './instant.ts';
import { growing, interleaved, unseen } from './traffic.ts';

const APIS = Object.keys(MODELS) as Api[];
const SIZES = [
  { scale: 1, conversations: 15 },
  { scale: 10, conversations: 1 },
];
const MANY = 10_000;
const CHAT_TURNS = 6;

const wrappedSender = (api: Api): ((params: Json) => Promise<unknown>) => senderOf(wrappedClient(api), api);
const ms = (value: number): string => `${value.toFixed(2)} ms`;
const times = (value: number): string => `${value.toFixed(2)}×`;

function atMost(claim: string, limit: number, values: number[]): Target {
  const worst = Math.max(...values);
  return { claim, met: worst <= limit, measured: `worst: ${times(worst)}` };
}

/** A wrapped call against a plain one, on a growing conversation at two sizes. */
export async function measureGrowing(): Promise<Target[]> {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const { scale, conversations } of SIZES) {
    for (const api of APIS) {
      const senders = [plainSender(api), wrappedSender(api)];
      const [plain = 0, wrapped = 0] = await timeInTurn(growing(api, conversations, scale, senders), senders);
      ratios.push(wrapped / plain);
      rows.push([
        api,
        (100_000 * scale).toLocaleString('en-US'),
        ms(plain),
        ms(wrapped),
        times(wrapped / plain),
      ]);
    }
  }
  console.log(`${markdownTable(['API', 'Tokens', 'Plain', 'Wrapped', 'Ratio'], rows)}\n`);
  return [atMost('the median wrapped call takes at most 1.35 times the plain one', 1.35, ratios)];
}

export async function measureUnseen(): Promise<Target[]> {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const api of APIS) {
    const [stringify = 0, plain = 0, wrapped = 0] = await timeInTurn(unseen(api, 240), [
      (params) => JSON.stringify(params),
      plainSender(api),
      wrappedSender(api),
    ]);
    ratios.push((wrapped - plain) / stringify);
    rows.push([api, ms(stringify), ms(wrapped - plain), times((wrapped - plain) / stringify)]);
  }
  console.log(`${markdownTable(['Never seen before', 'JSON.stringify', 'Added', 'Ratio'], rows)}\n`);
  return [atMost('a request never seen before adds at most 3 times its JSON.stringify', 3, ratios)];
}

export async function measureInterleaved(): Promise<Target[]> {
  const api = 'anthropic.messages';
  const calls = MANY * CHAT_TURNS;
  const [one, many] = [interleaved(api, 1, calls, CHAT_TURNS), interleaved(api, MANY, calls, CHAT_TURNS)];
  const [alone, crowded] = [wrappedSender(api), wrappedSender(api)];
  function* pairs(): Generator<[Json, Json]> {
    for (const params of one) yield [params, many.next().value];
  }
  const [single = 0, mixed = 0] = await timeInTurn(pairs(), [
    ([params]) => alone(params),
    ([, params]) => crowded(params),
  ]);
  console.log(
    `Chats of ${CHAT_TURNS} turns: ${ms(single)} a call one at a time, ${ms(mixed)} with 10,000 interleaved.\n`,
  );
  return [
    atMost('10,000 interleaved conversations are at most 1.5 times slower than one', 1.5, [mixed / single]),
  ];
}

/** The other two ways in, which have no target. */
export async function measureFetchAndRedis(): Promise<Target[]> {
  const redis = hasRedisServer() ? await startRedis() : undefined;
  if (!redis) console.log('Redis: skipped, as it needs redis-server.\n');
  const rows: string[][] = [];
  try {
    for (const api of APIS) {
      const fetched = senderOf(createClient(api, createGuardian(OPTIONS).fetch(instantFetch(api))), api);
      const shared = redis && wrappedClient(api, { l2Backend: redis.url });
      const contenders = [plainSender(api), fetched, ...(shared ? [senderOf(shared, api)] : [])];
      const [plain = 0, ...others] = await timeInTurn(growing(api, 6, 1, contenders), contenders);
      if (shared) await close(shared);
      rows.push([api, ms(plain), ...others.map((time) => `${ms(time)} (${times(time / plain)})`)]);
    }
  } finally {
    await redis?.stop();
  }
  console.log(
    `${markdownTable(['100,000 tokens', 'Plain', 'guardian.fetch', ...(redis ? ['wrap with Redis'] : [])], rows)}\n`,
  );
  return [];
}
