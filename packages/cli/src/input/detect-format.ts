import { arrayOf, isObject, type JsonObject, objectOf } from '../../../core/src/json.ts';
import type { WireFormat } from '../../../core/src/pipeline/contract.ts';

/** Enough of an event stream to hold its first event. */
const STREAM_HEAD_LENGTH = 4096;
const STREAM_SIGNS: [RegExp, WireFormat][] = [
  [/"type":\s*"(?:message_start|message)"/, 'anthropic.messages'],
  [/"choices":/, 'openai.chat'],
  [/"(?:candidates|usageMetadata)":/, 'gemini.generate'],
  [/"event_type":|"object":\s*"interaction"/, 'gemini.interactions'],
];
const MESSAGES_FIELDS = ['system', 'anthropic_version', 'stop_sequences', 'mcp_servers', 'output_config'];
const MESSAGES_BLOCKS: unknown[] = ['tool_use', 'tool_result', 'image', 'document', 'thinking'];
const CHAT_FIELDS = ['max_completion_tokens', 'response_format', 'reasoning_effort', 'stream_options'];
const CHAT_BLOCKS: unknown[] = ['image_url', 'input_audio', 'file'];

/** The format of a body that came without its URL. `undefined` if it is no generation request. */
export function formatOfRequest(body: JsonObject, model: string, response: unknown): WireFormat | undefined {
  if ('contents' in body) return 'gemini.generate';
  const answered = formatOfResponse(response);
  if (Array.isArray(body.messages)) {
    return answered === 'anthropic.messages' || answered === 'openai.chat'
      ? answered
      : messagesOrChat(body, model);
  }
  if (!('input' in body || 'previous_response_id' in body || isObject(body.prompt))) return undefined;
  if (/embed|moderation|tts/.test(model)) return undefined;
  const isGemini =
    answered === 'gemini.interactions' || 'agent' in body || /^(?:models\/)?gemini/.test(model);
  return isGemini && answered !== 'openai.responses' ? 'gemini.interactions' : 'openai.responses';
}

export function formatOfResponse(response: unknown): WireFormat | undefined {
  if (typeof response === 'string') {
    const head = response.slice(0, STREAM_HEAD_LENGTH);
    // A Responses object holds items of type `message`, so it is looked for first.
    if (/"object":\s*"response"|"type":\s*"response\./.test(head)) return 'openai.responses';
    return STREAM_SIGNS.find(([sign]) => sign.test(head))?.[1];
  }
  const first = objectOf(Array.isArray(response) ? response[0] : response);
  const usage = objectOf(first.usage);
  if ('choices' in first || 'prompt_tokens' in usage) return 'openai.chat';
  if ('candidates' in first || 'usageMetadata' in first) return 'gemini.generate';
  if ('event_type' in first || 'total_input_tokens' in usage) return 'gemini.interactions';
  if (first.object === 'response' || 'response' in first || 'input_tokens_details' in usage)
    return 'openai.responses';
  return first.type === 'message_start' || 'input_tokens' in usage ? 'anthropic.messages' : undefined;
}

/** A plain conversation is valid in both, so then the model decides. */
function messagesOrChat(body: JsonObject, model: string): WireFormat {
  const messages = arrayOf(body.messages).map(objectOf);
  const tools = arrayOf(body.tools).map(objectOf);
  const hasBlock = (types: unknown[]): boolean =>
    messages.some(({ content }) => arrayOf(content).some((block) => types.includes(objectOf(block).type)));

  if (MESSAGES_FIELDS.some((field) => field in body) || tools.some((tool) => 'input_schema' in tool))
    return 'anthropic.messages';
  const isChat =
    CHAT_FIELDS.some((field) => field in body) ||
    tools.some((tool) => 'function' in tool) ||
    // Claude takes a system message only later in a conversation.
    messages[0]?.role === 'system' ||
    messages.some(({ role, tool_calls }) => role === 'developer' || role === 'tool' || tool_calls) ||
    hasBlock(CHAT_BLOCKS);
  if (isChat) return 'openai.chat';
  const isClaude = /claude/i.test(model) && !model.startsWith('anthropic/');
  return isClaude || hasBlock(MESSAGES_BLOCKS) ? 'anthropic.messages' : 'openai.chat';
}
