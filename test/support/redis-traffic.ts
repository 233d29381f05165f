// The pinned v1 fixture was written for these exact requests: add new ones rather than editing them.
import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import { createGuardian } from '../../packages/core/src/index.ts';

export const API_KEY = 'sk-zebra-credential';
export const MINUTE = 60_000;
/** Long enough that a busy machine cannot make a healthy Redis look slow. */
export const PATIENT_MS = 2_500;

const HANDBOOK = 'Answer from the zebra handbook. '.repeat(400);

/** Every text and argument says "zebra", so that a scan can look for one word. */
export function chat(user, turns) {
  const messages = [];
  for (let turn = 0; turn < turns; turn++) {
    if (turn > 0)
      messages.push({ role: 'assistant', content: `Zebra answer ${turn} for ${user}. `.repeat(60) });
    messages.push({ role: 'user', content: `Zebra question ${turn} from ${user}. `.repeat(60) });
  }
  return { model: 'claude-sonnet-4-6', max_tokens: 100, system: HANDBOOK, messages };
}

export function edited(params, index) {
  const messages = params.messages.with(index, { ...params.messages[index], content: 'Zebra, edited.' });
  return { ...params, messages };
}

/** A tool's properties and a past call's input, both with their keys in this order. */
export function toolUse(order) {
  const fields = (value) => Object.fromEntries(order.map((name) => [`zebra_${name}`, value]));
  const input_schema = { type: 'object', properties: fields({ type: 'string' }) };
  return {
    ...chat('tools', 1),
    tools: [{ name: 'lookup', description: 'Finds a zebra.', input_schema }],
    messages: [
      { role: 'user', content: 'Find the zebra.' },
      {
        role: 'assistant',
        content: [{ type: 'tool_use', id: 'toolu_1', name: 'lookup', input: fields('zebra') }],
      },
      { role: 'user', content: [{ type: 'tool_result', tool_use_id: 'toolu_1', content: 'One zebra.' }] },
    ],
  };
}

export function keyOrdersOf({ tools, messages }) {
  return [tools[0].input_schema.properties, messages[1].content[0].input].map((fields) =>
    Object.keys(fields).map((name) => name.replace('zebra_', '')),
  );
}

/** For a model whose routing key is split under load. */
export function openAiChat(user, turns = 1) {
  return {
    model: 'gpt-4o',
    messages: [{ role: 'system', content: HANDBOOK }, ...chat(user, turns).messages],
  };
}

/** A guardian of its own with two clients, and what it reports and logs. */
export function createWorker(sim, l2Backend, { apiKey = API_KEY, ...options } = {}) {
  const reports = [];
  const logged = { debug: [], info: [], warn: [], error: [] };
  const logger = Object.fromEntries(
    Object.entries(logged).map(([level, lines]) => [level, (line) => void lines.push(line)]),
  );
  const guardian = createGuardian({
    l2Backend,
    l2DeadlineMs: PATIENT_MS,
    minCacheHitRate: 0,
    now: sim.now,
    logger,
    onCall: (report) => void reports.push(report),
    ...options,
  });
  const client = { apiKey, fetch: sim.fetch, maxRetries: 0 };
  const anthropic = guardian.wrap(new Anthropic({ ...client, baseURL: 'https://api.anthropic.com' }));
  const openai = guardian.wrap(new OpenAI({ ...client, baseURL: 'https://api.openai.com/v1' }));
  const send = (params) =>
    params.model.startsWith('gpt')
      ? openai.chat.completions.create(params)
      : anthropic.messages.create(params);
  return { anthropic, openai, send, reports, logged, close: () => guardian.close() };
}

/** Chats with twenty minutes between turns, a tool call, a stored response and a burst on one routing key. */
export async function playFixedTraffic(sim, worker) {
  for (let turns = 1; turns <= 6; turns++) {
    sim.advance(20 * MINUTE);
    for (const user of ['ann', 'bob']) await worker.send(chat(user, turns));
  }
  await worker.send(toolUse(['c', 'a', 'b']));
  const { id } = await worker.openai.responses.create(storedTurn());
  for (let call = 0; call < 40; call++) await worker.send(openAiChat(`user ${call % 4}`));
  return { responseId: id };
}

export function storedTurn(previous_response_id = undefined) {
  const input = previous_response_id ? 'Another zebra?' : HANDBOOK;
  return { model: 'gpt-5.6-terra', input, previous_response_id };
}

/** Every key with its value; a hash is given as JSON. */
export async function dump(redis) {
  const entries = [];
  for (const key of (await redis.keys('*')).sort()) {
    const isHash = (await redis.type(key)) === 'hash';
    entries.push([key, isHash ? JSON.stringify(await redis.hgetall(key)) : await redis.get(key)]);
  }
  return Object.fromEntries(entries);
}
