import { assistant, identifier, text, tools, user } from '../support/content.ts';
import { createRandom, type Random } from '../support/random.ts';
import { type Api, render } from '../support/render.ts';
import type { Json, Message, Tool } from '../support/workload.ts';
import { MODELS, type Send } from './instant.ts';

const TOOLS = 40;
const MESSAGES = 200;
/** A conversation is timed while it is within this share of its nominal length. */
const TIMED_SHARE = 0.1;

const LIST_FIELDS = ['messages', 'input', 'contents'];

/** A copy that shares nothing with the generator's corpus, as if loaded from storage. */
function loaded<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** Two messages of about 900 tokens together: a tool round, or every fourth time an answer and a question. */
function exchange(random: Random, toolset: Tool[]): Message[] {
  if (random.chance(0.25)) return [assistant(text(random, 600)), user(text(random, 300))];
  const call = { id: `call_${identifier(random)}`, name: random.pick(toolset).name };
  return [
    {
      role: 'assistant',
      text: text(random, 60),
      calls: [{ ...call, input: { query: text(random, 20), limit: 10 } }],
    },
    { role: 'tool', results: [{ ...call, text: text(random, 800) }] },
  ];
}

function listOf(params: Json): unknown[] {
  return params[LIST_FIELDS.find((field) => field in params) as string] as unknown[];
}

/**
 * Conversations that grow by two messages a turn, from one message to about 100,000 tokens times `scale`. Only
 * the turns around that size are yielded; `lead` is given the earlier ones, so that its memory holds them all.
 */
export async function* growing(
  api: Api,
  conversations: number,
  scale: number,
  lead: Send[],
): AsyncGenerator<Json> {
  const random = createRandom(1, 'growing');
  const toolset = tools(random, TOOLS);
  const system = [text(random, 3000)];
  const [nominal, margin] = [(MESSAGES / 2) * scale, TIMED_SHARE * (MESSAGES / 2) * scale];
  for (let count = 0; count < conversations; count++) {
    const params = loaded(
      render({ tools: toolset, system, messages: [user(text(random, 100))] }, api, MODELS[api]),
    );
    for (let turn = 0; turn < nominal + margin; turn++) {
      if (turn >= nominal - margin) yield params;
      else for (const send of lead) await send(params);
      listOf(params).push(
        ...loaded(listOf(render({ messages: exchange(random, toolset) }, api, MODELS[api]))),
      );
    }
  }
}

/** Requests of about 100,000 tokens that share nothing, not even their tools. */
export function* unseen(api: Api, count: number): Generator<Json> {
  const random = createRandom(1, 'unseen');
  for (let made = 0; made < count; made++) {
    const toolset = tools(random, TOOLS);
    const messages = [
      user(text(random, 100)),
      ...Array.from({ length: MESSAGES / 2 }, () => exchange(random, toolset)).flat(),
    ];
    yield loaded(render({ tools: toolset, system: [text(random, 3000)], messages }, api, MODELS[api]));
  }
}

/** Chats under one system prompt, `atOnce` of them taking turns, until `calls` have been made. */
export function* interleaved(api: Api, atOnce: number, calls: number, turns: number): Generator<Json> {
  const random = createRandom(1, 'interleaved');
  const head = loaded({ tools: tools(random, 8), system: [text(random, 2000)] });
  const histories: Message[][] = [];
  for (let call = 0; call < calls; call++) {
    const isNew = Math.floor(call / atOnce) % turns === 0;
    const before = isNew ? [] : [...(histories[call % atOnce] ?? []), loaded(assistant(text(random, 120)))];
    const messages = [...before, loaded(user(text(random, 40)))];
    histories[call % atOnce] = messages;
    yield render({ ...head, messages }, api, MODELS[api]);
  }
}
