import { type GuardianOptions, wrap } from '../../packages/core/src/index.ts';
import { type Client, createClient, send } from '../support/clients.ts';
import type { Api } from '../support/render.ts';
import type { Json } from '../support/workload.ts';

export const MODELS: Record<Api, string> = {
  'anthropic.messages': 'claude-sonnet-4-6',
  'openai.chat': 'gpt-5.6-terra',
  'openai.responses': 'gpt-5.6-terra',
  'gemini.generate': 'gemini-2.5-flash',
};

const ignore = (): void => {};
/** The default log level, so that its lines are still composed. */
export const OPTIONS: GuardianOptions = {
  logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
};

/** An answer that reports nine tenths of the prompt as read from cache. */
function answerOf(api: Api, id: string, tokens: number): Json {
  const read = Math.round(tokens * 0.9);
  const details = { cached_tokens: read, cache_write_tokens: tokens - read };
  switch (api) {
    case 'anthropic.messages': {
      const usage = {
        input_tokens: 3,
        cache_read_input_tokens: read,
        cache_creation_input_tokens: tokens - read,
        output_tokens: 5,
      };
      return { id, type: 'message', role: 'assistant', content: [{ type: 'text', text: 'Done.' }], usage };
    }
    case 'openai.chat': {
      const usage = { prompt_tokens: tokens, completion_tokens: 5, prompt_tokens_details: details };
      return { id, choices: [{ index: 0, message: { role: 'assistant', content: 'Done.' } }], usage };
    }
    case 'openai.responses':
      return {
        id,
        object: 'response',
        output: [],
        usage: { input_tokens: tokens, output_tokens: 5, input_tokens_details: details },
      };
    case 'gemini.generate': {
      const usageMetadata = {
        promptTokenCount: tokens,
        cachedContentTokenCount: read,
        candidatesTokenCount: 5,
      };
      return {
        candidates: [{ content: { role: 'model', parts: [{ text: 'Done.' }] }, finishReason: 'STOP' }],
        usageMetadata,
      };
    }
  }
}

/** A provider that answers at once and never reads the request, so that only the client's work is timed. */
export function instantFetch(api: Api): typeof fetch {
  let calls = 0;
  return async (_, init) => {
    const tokens = Math.ceil(String(init?.body).length / 4);
    return Response.json(answerOf(api, `answer_${calls++}`, tokens));
  };
}

export type Send = (params: Json) => Promise<unknown>;

export function senderOf(client: Client, api: Api): Send {
  return (params) => send(client, api, params);
}

export function plainSender(api: Api): Send {
  return senderOf(createClient(api, instantFetch(api)), api);
}

export function wrappedClient(api: Api, options: GuardianOptions = {}): Client {
  return wrap(createClient(api, instantFetch(api)), { ...OPTIONS, ...options });
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Each contender's median milliseconds. They take turns on the same input, going first in rotation. */
export async function timeInTurn<Input>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  contenders: ((input: Input) => unknown)[],
): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  let round = 0;
  for await (const input of inputs) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const which = (round + turn) % contenders.length;
      // Lets earlier background work finish, which also keeps timers and sockets alive.
      await new Promise(setImmediate);
      const start = performance.now();
      await contenders[which]?.(input);
      times[which]?.push(performance.now() - start);
    }
    round++;
  }
  // The first third warms the compiler.
  return times.map((each) => median(each.slice(Math.floor(each.length / 3))));
}
