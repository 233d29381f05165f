import type { Exchange } from '../exchange.ts';
import { asObject, asObjects, asParts, asString, isObject, isSet, type Json } from '../json.ts';
import { badRequest } from '../rejection.ts';
import type { ClaudeModel } from './claude-model.ts';

/** Cache fields of the other providers. */
const FOREIGN_FIELDS = [
  'prompt_cache_key',
  'prompt_cache_options',
  'prompt_cache_retention',
  'stream_options',
];

/** Everything that the Messages API refuses, apart from markers, threads and thinking signatures. */
export function checkMessagesRequest(exchange: Exchange, body: Json, model: ClaudeModel): void {
  if (!exchange.model) throw badRequest('model: Field required');
  const refused = [...FOREIGN_FIELDS];
  if (exchange.platform !== 'direct') refused.push('diagnostics');
  if (exchange.platform === 'bedrock') refused.push('cache_control');
  const extra = refused.find((field) => isSet(body[field]));
  if (extra) throw badRequest(`${extra}: Extra inputs are not permitted`);
  if (isSet(body.tools) && !isObjectList(body.tools)) throw badRequest('tools: Input should be a valid list');
  if (isSet(body.system) && !isContent(body.system)) throw badRequest('system: Input should be a valid list');

  const messages = asObjects(body.messages);
  if (messages.length === 0) throw badRequest('messages: at least one message is required');
  messages.forEach((message, index) => {
    if (isSet(message.cache_control)) {
      throw badRequest(`messages.${index}.cache_control: Extra inputs are not permitted`);
    }
    if (message.role === 'system') {
      checkSystemMessage(messages, index, model);
    } else if (message.role !== 'user' && message.role !== 'assistant') {
      throw badRequest(`messages.${index}.role: Input should be 'user' or 'assistant'`);
    } else if (!isContent(message.content)) {
      throw badRequest(`messages.${index}.content: Input should be a valid list`);
    }
  });
  if (exchange.api !== 'anthropic.count_tokens') checkMaxTokens(exchange, body);
}

function isObjectList(value: unknown): boolean {
  return Array.isArray(value) && value.every(isObject);
}

function isContent(value: unknown): boolean {
  return typeof value === 'string' || isObjectList(value);
}

function checkSystemMessage(messages: Json[], index: number, model: ClaudeModel): void {
  if (!model.takesSystemMessages) {
    throw badRequest(`messages.${index}: role 'system' is not supported on this model`);
  }
  // One that only sets the effort renders nothing, so its place does not matter.
  if (asParts(messages[index]?.content).length === 0) return;
  const isTurn = ({ role }: Json): boolean => role !== 'system';
  const before = messages.slice(0, index).findLast(isTurn);
  const after = messages.slice(index).find(isTurn);
  const followsServerTool = asString(asParts(before?.content).at(-1)?.type).endsWith('_tool_result');
  if ((before?.role !== 'user' && !followsServerTool) || after?.role === 'user') {
    throw badRequest(
      `messages.${index}: role 'system' must follow a user turn, and be last or precede an assistant turn`,
    );
  }
}

function checkMaxTokens({ api, stream }: Exchange, body: Json): void {
  if (!Number.isInteger(body.max_tokens) || Number(body.max_tokens) < 0) {
    throw badRequest('max_tokens: Input should be an integer of at least 0');
  }
  if (body.max_tokens !== 0) return;
  const conflicts = {
    streaming: stream,
    'extended thinking': asObject(body.thinking).type === 'enabled',
    'output_config.format': isSet(asObject(body.output_config).format),
    'a forced tool_choice': ['any', 'tool'].includes(asString(asObject(body.tool_choice).type)),
    'a batch': api === 'anthropic.batches',
  };
  const conflict = Object.entries(conflicts).find(([, applies]) => applies);
  if (conflict) throw badRequest(`max_tokens: 0 cannot be used with ${conflict[0]}`);
}
