// Reads an SDK's parameters with no client at hand, telling the format from their shape.
import { toBody } from '../intercept/gemini/convert-params.ts';
import { arrayOf, isObject, type JsonObject, objectOf, stringOf } from '../json.ts';
import { SegmentIndex } from '../memory/segment-index.ts';
import { resolveOptions } from '../options.ts';
import type { WireFormat } from '../pipeline/contract.ts';
import { readRequest } from '../pipeline/read-request.ts';
import { UnreadableRequest } from '../prompt/prompt.ts';
import type { Destination } from '../providers/dialect.ts';
import type { Subject } from '../recall/subject.ts';

const LIST_FIELDS = ['messages', 'contents', 'input'] as const;
const ANTHROPIC_FIELDS = ['system', 'thinking', 'output_config', 'betas'];
const CHAT_FIELDS = ['response_format', 'reasoning_effort', 'max_completion_tokens', 'prompt_cache_key'];
const INTERACTION_FIELDS = ['system_instruction', 'previous_interaction_id', 'generation_config', 'agent'];

/** Both in one format, since a short request may not show which it is in. */
export function readParams(earlier: unknown, later: unknown): [Subject, Subject] {
  if (!isObject(earlier) || !isObject(later)) throw new TypeError('Expected two sets of request parameters.');
  const format = formatOf([earlier, later]);
  try {
    return [read(earlier, format), read(later, format)];
  } catch (error) {
    throw error instanceof UnreadableRequest
      ? new TypeError(`Cannot read the request: ${error.message}.`)
      : error;
  }
}

function formatOf(requests: JsonObject[]): WireFormat {
  const list = LIST_FIELDS.find((field) => requests.every((params) => params[field] !== undefined));
  const has = (fields: string[]): boolean =>
    requests.some((params) => fields.some((field) => field in params));
  const isModel = (pattern: RegExp): boolean => requests.some(({ model }) => pattern.test(String(model)));
  if (!list) throw new TypeError('Expected two requests of one API, both with messages, contents or input.');
  if (list === 'contents') return 'gemini.generate';
  if (list === 'input')
    return has(INTERACTION_FIELDS) || isModel(/^(models\/)?gemini/)
      ? 'gemini.interactions'
      : 'openai.responses';
  const items = requests
    .flatMap(({ messages, tools }) => [...arrayOf(messages), ...arrayOf(tools)])
    .map(objectOf);
  if (has(CHAT_FIELDS) || items.some(isOnlyInChat)) return 'openai.chat';
  const blocks = items.flatMap(({ content }) => arrayOf(content)).map(objectOf);
  const isAnthropic =
    has(ANTHROPIC_FIELDS) ||
    items.some((item) => 'input_schema' in item) ||
    blocks.some(({ type }) => type === 'tool_use');
  const opensWithSystem = objectOf(items[0]).role === 'system';
  return isAnthropic || (isModel(/claude/) && !opensWithSystem) ? 'anthropic.messages' : 'openai.chat';
}

function isOnlyInChat(item: JsonObject): boolean {
  return item.role === 'tool' || item.role === 'developer' || 'tool_calls' in item || 'function' in item;
}

/** With no model facts, so that the result depends on the parameters alone. */
function read(params: JsonObject, format: WireFormat): Subject {
  const body = format === 'gemini.generate' ? generateBodyOf(params) : params;
  const model = stringOf(params.model ?? params.agent) ?? '';
  const betas = arrayOf(params.betas).join(',');
  const destination: Destination = {
    request: { format, body, model, betas, baseUrl: '', credential: '' },
    endpoint: 'compatible',
    model: undefined,
    settings: resolveOptions({ logLevel: 'silent' }),
    mayEdit: () => true,
  };
  return readRequest(destination, new SegmentIndex());
}

function generateBodyOf({ config, ...params }: JsonObject): JsonObject {
  const { tools, ...rest } = { ...params, ...objectOf(config) } as JsonObject;
  // The client is needed only to convert tools, which are compared as they were given.
  const { contents, model: _, ...settings } = rest;
  const body = toBody(undefined as never, { contents, config: settings });
  if (!body) throw new UnreadableRequest('contents or systemInstruction is not valid');
  return { ...body, tools };
}
