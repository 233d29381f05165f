import type { InputSplit } from '../charge.ts';
import { type Answer, type Demands, streamPieces } from '../compose-answer.ts';
import type { StreamEvent } from '../exchange.ts';
import { asObject, asObjects, asString, isSet, type Json } from '../json.ts';

export function messageDemands(body: Json, charsPerToken: number): Demands {
  const choice = asObject(body.tool_choice);
  const forced = asObjects(body.tools).find(
    ({ name }) => choice.type === 'any' || (choice.type === 'tool' && name === choice.name),
  );
  const format = asObject(body.output_config).format ?? body.output_format;
  return {
    charsPerToken,
    maxTokens: body.max_tokens,
    thinks: ['enabled', 'adaptive'].includes(asString(asObject(body.thinking).type)),
    schema: isSet(format) ? asObject(asObject(format).schema) : undefined,
    forcedTool: forced && { name: asString(forced.name), schema: forced.input_schema },
  };
}

interface MessageParts {
  turnId: string;
  model: string;
  answer: Answer;
  signature: string;
  split: InputSplit;
  serviceTier: string;
  body: Json;
}

export function writeMessage({
  turnId,
  model,
  answer,
  signature,
  split,
  serviceTier,
  body,
}: MessageParts): Json {
  const { text, thinking, toolCalls } = answer;
  const written = split.shortWrite + split.longWrite;
  const finished = toolCalls.length > 0 ? 'tool_use' : 'end_turn';
  return {
    id: `msg_${turnId}`,
    type: 'message',
    role: 'assistant',
    model,
    content: [
      ...(thinking ? [{ type: 'thinking', thinking, signature }] : []),
      ...(text ? [{ type: 'text', text }] : []),
      ...toolCalls.map(({ name, input }, index) => ({
        type: 'tool_use',
        id: `toolu_${turnId}_${index}`,
        name,
        input,
      })),
    ],
    stop_reason: answer.truncated ? 'max_tokens' : finished,
    stop_sequence: null,
    stop_details: null,
    usage: {
      input_tokens: split.total - split.read - written,
      cache_creation_input_tokens: written,
      cache_read_input_tokens: split.read,
      cache_creation: {
        ephemeral_5m_input_tokens: split.shortWrite,
        ephemeral_1h_input_tokens: split.longWrite,
      },
      output_tokens: answer.tokens,
      service_tier: serviceTier,
      inference_geo: body.inference_geo ?? 'global',
      ...(isSet(body.speed) && { speed: body.speed }),
    },
  };
}

export function messageEvents(message: Json): StreamEvent[] {
  const usage = asObject(message.usage);
  const { input_tokens, cache_creation_input_tokens, cache_read_input_tokens, output_tokens } = usage;
  const events: Json[] = [
    {
      type: 'message_start',
      message: { ...message, content: [], stop_reason: null, usage: { ...usage, output_tokens: 1 } },
    },
    ...asObjects(message.content).flatMap((block, index) => {
      const { opening, deltas } = splitBlock(block);
      return [
        { type: 'content_block_start', index, content_block: { ...block, ...opening } },
        ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
        { type: 'content_block_stop', index },
      ];
    }),
    {
      type: 'message_delta',
      delta: { stop_reason: message.stop_reason, stop_sequence: null, stop_details: null },
      usage: { input_tokens, cache_creation_input_tokens, cache_read_input_tokens, output_tokens },
    },
    { type: 'message_stop' },
  ];
  return events.map((data) => ({ event: asString(data.type), data }));
}

function splitBlock(block: Json): { opening: Json; deltas: Json[] } {
  if (block.type === 'text') {
    const deltas = streamPieces(asString(block.text)).map((text) => ({ type: 'text_delta', text }));
    return { opening: { text: '' }, deltas };
  }
  if (block.type === 'thinking') {
    const deltas = [
      { type: 'thinking_delta', thinking: block.thinking },
      { type: 'signature_delta', signature: block.signature },
    ];
    return { opening: { thinking: '', signature: '' }, deltas };
  }
  return {
    opening: { input: {} },
    deltas: [{ type: 'input_json_delta', partial_json: JSON.stringify(block.input) }],
  };
}
