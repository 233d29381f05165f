import { streamPieces } from '../compose-answer.ts';
import type { Exchange, Handler, Payload } from '../exchange.ts';
import { asObject, asObjects, isSet, type Json } from '../json.ts';
import { segmentsOf } from '../prompt/lay-out.ts';
import { badRequest } from '../rejection.ts';
import { SECOND } from '../time.ts';
import { type Engine, isGateway, type Run } from './engine.ts';
import { serviceTier } from './render-request.ts';

export function createChat(engine: Engine): Handler {
  return (exchange) => {
    const { body } = exchange;
    const items = asObjects(body.messages);
    if (items.length === 0 || items.some(({ role }) => typeof role !== 'string')) {
      throw badRequest("Invalid 'messages': expected a list of messages with roles.", { param: 'messages' });
    }
    if (isSet(body.stream_options) && !exchange.stream) {
      throw badRequest("The 'stream_options' parameter is only allowed when 'stream' is enabled.", {
        param: 'stream_options',
      });
    }
    const request = {
      tools: asObjects(body.tools),
      format: body.response_format,
      effort: body.reasoning_effort,
      verbosity: body.verbosity,
      instructions: '',
      items,
      stored: new Set<Json>(),
    };
    const run = engine.run(exchange, request, body.max_completion_tokens ?? body.max_tokens);
    return {
      payload: writeCompletion(exchange, run),
      charge: run.charge,
      segments: segmentsOf(run.layout),
      commit: run.commit,
    };
  };
}

function writeCompletion(exchange: Exchange, run: Run): Payload {
  const { answer, turn } = run;
  const toolCalls = answer.toolCalls.map(({ name, input }, index) => ({
    id: `call_${turn.id}_${index}`,
    type: 'function',
    function: { name, arguments: JSON.stringify(input) },
  }));
  const finished = toolCalls.length > 0 ? 'tool_calls' : 'stop';
  const finishReason = answer.truncated ? 'length' : finished;
  const usage = writeUsage(exchange, run);
  const head = {
    id: `chatcmpl-${turn.id}`,
    created: Math.floor(exchange.at / SECOND),
    model: exchange.servedModel,
    service_tier: serviceTier(exchange.body),
    system_fingerprint: null,
  };
  if (!exchange.stream) {
    const message = {
      role: 'assistant',
      content: toolCalls.length > 0 ? answer.text || null : answer.text,
      refusal: null,
      annotations: [],
      ...(toolCalls.length > 0 && { tool_calls: toolCalls }),
    };
    const choices = [{ index: 0, message, logprobs: null, finish_reason: finishReason }];
    return { json: { ...head, object: 'chat.completion', choices, usage } };
  }

  const includesUsage = asObject(exchange.body.stream_options).include_usage === true;
  const chunk = (delta: Json, reason: string | null = null): Json => ({
    ...head,
    object: 'chat.completion.chunk',
    choices: [{ index: 0, delta, logprobs: null, finish_reason: reason }],
    ...(includesUsage && { usage: null }),
  });
  const chunks = [
    chunk({ role: 'assistant', content: answer.text ? '' : null, refusal: null }),
    ...(answer.text ? streamPieces(answer.text) : []).map((content) => chunk({ content })),
    ...toolCalls.flatMap((call, index) => [
      chunk({ tool_calls: [{ index, ...call, function: { name: call.function.name, arguments: '' } }] }),
      chunk({ tool_calls: [{ index, function: { arguments: call.function.arguments } }] }),
    ]),
    chunk({}, finishReason),
    ...(includesUsage ? [{ ...chunk({}), choices: [], usage }] : []),
  ];
  return { events: [...chunks, '[DONE]'].map((data) => ({ data })) };
}

function writeUsage(exchange: Exchange, { split, answer, charge, reportsWrites }: Run): Json {
  return {
    prompt_tokens: split.total,
    completion_tokens: answer.tokens,
    total_tokens: split.total + answer.tokens,
    prompt_tokens_details: {
      cached_tokens: split.read,
      ...(reportsWrites && { cache_write_tokens: split.shortWrite + split.longWrite }),
    },
    completion_tokens_details: { reasoning_tokens: answer.thinkingTokens },
    ...(isGateway(exchange) && { cost: charge.inputUsd + charge.outputUsd }),
  };
}
