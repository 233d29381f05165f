// Every way for a call to reach the library: five formats, through `wrap` or `guardian.fetch`, plain or streamed.
import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { createGuardian } from '../../packages/core/src/index.ts';
import { collect, scriptedProvider } from './scripted-provider.ts';

export const HANDBOOK = 'Answer from the handbook, and say which rule applies. '.repeat(200);

const schema = () => ({ type: 'object', properties: { to: { type: 'string' }, at: { type: 'number' } } });
const tools = (define) => ['weigh', 'send'].map(define);
const openAi = (fetch, options) => new OpenAI({ apiKey: 'test', fetch, maxRetries: 0, ...options });
const gemini = (fetch, { maxRetries } = {}) => {
  const retryOptions = maxRetries ? { attempts: maxRetries + 1, initialDelay: 0.001, jitter: 0 } : undefined;
  return new GoogleGenAI({ apiKey: 'test', httpOptions: { fetch, retryOptions } });
};
const creating =
  (resourceOf) =>
  (client, params, { stream, ...options }) =>
    resourceOf(client).create(stream ? Object.assign(params, { stream }) : params, options);

/** Each `params()` is a tool loop whose tools are out of order, so the library always has something to change. */
export const FORMATS = {
  messages: {
    connect: (fetch, options) => new Anthropic({ apiKey: 'test', fetch, maxRetries: 0, ...options }),
    send: creating((client) => client.messages),
    params: () => ({
      model: 'claude-sonnet-4-6',
      max_tokens: 50,
      system: HANDBOOK,
      tools: tools((name) => ({ name, input_schema: schema() })),
      messages: [
        { role: 'user', content: [{ type: 'text', text: 'Send it' }] },
        {
          role: 'assistant',
          content: [{ type: 'tool_use', id: 't1', name: 'send', input: { to: 'a', at: 1 } }],
        },
        { role: 'user', content: [{ type: 'tool_result', tool_use_id: 't1', content: 'Sent' }] },
      ],
    }),
  },
  chat: {
    connect: openAi,
    send: creating((client) => client.chat.completions),
    params: () => ({
      model: 'gpt-5.6-terra',
      tools: tools((name) => ({ type: 'function', function: { name, parameters: schema() } })),
      messages: [
        { role: 'system', content: HANDBOOK },
        { role: 'user', content: [{ type: 'text', text: 'Send it' }] },
        {
          role: 'assistant',
          tool_calls: [
            { id: 't1', type: 'function', function: { name: 'send', arguments: '{"to":"a","at":1}' } },
          ],
        },
        { role: 'tool', tool_call_id: 't1', content: 'Sent' },
      ],
    }),
  },
  responses: {
    connect: openAi,
    send: creating((client) => client.responses),
    params: () => ({
      model: 'gpt-5.6-terra',
      tools: tools((name) => ({ type: 'function', name, parameters: schema() })),
      input: [
        { role: 'developer', content: HANDBOOK },
        { role: 'user', content: [{ type: 'input_text', text: 'Send it' }] },
        { type: 'function_call', call_id: 't1', name: 'send', arguments: '{"to":"a","at":1}' },
        { type: 'function_call_output', call_id: 't1', output: 'Sent' },
      ],
    }),
  },
  generate: {
    connect: gemini,
    send(client, params, { stream, signal }) {
      if (signal) params.config.abortSignal = signal;
      return client.models[stream ? 'generateContentStream' : 'generateContent'](params);
    },
    params: () => ({
      model: 'gemini-2.5-flash',
      config: {
        systemInstruction: HANDBOOK,
        temperature: 0,
        tools: [{ functionDeclarations: tools((name) => ({ name, parameters: schema() })) }],
      },
      contents: [
        { role: 'user', parts: [{ text: 'Send it' }] },
        { role: 'model', parts: [{ functionCall: { name: 'send', args: { to: 'a', at: 1 } } }] },
        { role: 'user', parts: [{ functionResponse: { name: 'send', response: { sent: true } } }] },
      ],
    }),
  },
  interactions: {
    connect: gemini,
    send: (client, params, options) =>
      creating(() => client.interactions)(client, params, { maxRetries: 0, ...options }),
    params: () => ({
      model: 'gemini-2.5-flash',
      system_instruction: HANDBOOK,
      tools: tools((name) => ({ type: 'function', name, parameters: schema() })),
      input: [
        { type: 'user_input', content: [{ type: 'text', text: 'Send it' }] },
        { type: 'function_call', id: 't1', name: 'send', arguments: { to: 'a', at: 1 } },
        { type: 'function_result', call_id: 't1', result: 'Sent' },
      ],
    }),
  },
};

export const WAYS = Object.keys(FORMATS).flatMap((format) =>
  ['wrap', 'fetch'].flatMap((via) => [false, true].map((stream) => ({ format, via, stream }))),
);

/** A real client on a scripted provider. With `via: 'plain'` the library plays no part. */
export function connect({ format, via, stream }, { options, script = [], client: clientOptions } = {}) {
  const provider = scriptedProvider(...script);
  const reports = [];
  const logged = { debug: [], info: [], warn: [], error: [] };
  const logger = Object.fromEntries(
    Object.entries(logged).map(([level, lines]) => [level, (line) => void lines.push(line)]),
  );
  const guardian = createGuardian({ logger, onCall: (report) => void reports.push(report), ...options });
  const { connect: create, send, params } = FORMATS[format];
  const bare = create(via === 'fetch' ? guardian.fetch(provider.fetch) : provider.fetch, clientOptions);
  const client = via === 'wrap' ? guardian.wrap(bare) : bare;
  /** The SDK's own result: a response, or a stream that has not been read. */
  const start = async (given = params(), more = {}) => send(client, given, { stream, ...more });
  /** The response or all the events, as data. */
  const call = async (given, more) => {
    const answer = await start(given, more);
    return JSON.parse(JSON.stringify(stream ? await collect(answer) : answer));
  };
  const sent = () => provider.requests.map(({ text }) => text);
  return { provider, guardian, client, reports, logged, params, start, call, sent };
}

/** What a client without the library sends and gets. */
export async function unwrapped(way, given) {
  const plain = connect({ ...way, via: 'plain' });
  const answer = await plain.call(given);
  return { answer, text: plain.sent()[0] };
}
