import { type Demands, streamPieces } from '../compose-answer.ts';
import type { Exchange, Handler, StreamEvent } from '../exchange.ts';
import { ExpiringStore, MAX_STORED_CHARS } from '../expiring-store.ts';
import { asObject, asObjects, asParts, asString, isObject, isSet, type Json } from '../json.ts';
import { charsOf } from '../prompt/lay-out.ts';
import { badRequest, Rejection } from '../rejection.ts';
import { DAY, isoTime } from '../time.ts';
import type { Engine, Run } from './engine.ts';
import { geminiModel } from './gemini-model.ts';
import { renderContents } from './render-contents.ts';

const STORED_MS = 55 * DAY;
/** What an interaction weighs apart from its prompt. */
const INTERACTION_CHARS = 1000;
const CONTENT_TYPES = new Set(['text', 'image', 'audio', 'video', 'document']);

export function createInteractions(engine: Engine, now: () => number): Handler {
  const stored = new ExpiringStore<{ steps: Json[]; expiresAt: number }>(now, MAX_STORED_CHARS);

  return (exchange) => {
    const { account, body } = exchange;
    if (!exchange.model || !isSet(body.input)) throw badRequest('model and input are required');
    if (isSet(body.cached_content))
      throw badRequest('cached_content is not supported by the Interactions API.');
    const previousId = asString(body.previous_interaction_id);
    const history = previousId ? stored.get(account + previousId)?.steps : [];
    if (!history) throw new Rejection(404, `Interaction ${previousId} was not found.`);

    const steps = [...history, ...stepsOf(body.input)];
    const blocks = renderContents({
      tools: body.tools,
      systemInstruction: { parts: body.system_instruction ? [{ text: body.system_instruction }] : [] },
      contents: steps.map(contentOf),
    });
    const run = engine.run(exchange, {
      model: geminiModel(exchange.servedModel),
      blocks,
      demands: demandsOf(body),
    });
    const interaction = writeInteraction(exchange, run);
    return {
      ...run.outcome,
      payload: exchange.stream ? { events: interactionEvents(interaction) } : { json: interaction },
      commit: () => {
        run.outcome.commit();
        if (body.store === false) return;
        const kept = {
          steps: [...steps, ...asObjects(interaction.steps)],
          expiresAt: exchange.at + STORED_MS,
        };
        stored.set(account + asString(interaction.id), kept, charsOf(blocks) + INTERACTION_CHARS);
      },
    };
  };
}

function stepsOf(input: unknown): Json[] {
  const items = isObject(input) ? [input] : asParts(input);
  const isOneTurn = items.every(({ type }) => CONTENT_TYPES.has(asString(type)));
  return isOneTurn ? [{ type: 'user_input', content: items }] : items;
}

function contentOf(step: Json): Json {
  const parts = isSet(step.content) ? asParts(step.content) : [step];
  return {
    role: step.type ?? step.role,
    parts: parts.map((part) => (part.type === 'text' ? { text: part.text } : part)),
  };
}

function demandsOf(body: Json): Omit<Demands, 'charsPerToken'> {
  const config = asObject(body.generation_config);
  const format = asObjects([body.response_format].flat()).find(
    ({ schema, properties }) => schema ?? properties,
  );
  const forced = asObjects(body.tools).find(({ name }) => name && config.tool_choice === 'any');
  return {
    maxTokens: config.max_output_tokens,
    thinks: config.thinking_summaries === 'auto',
    schema: format && asObject(format.schema ?? format),
    forcedTool: forced && { name: asString(forced.name), schema: forced.parameters },
  };
}

function writeInteraction(exchange: Exchange, { turn, answer, inputTokens, cachedTokens }: Run): Json {
  const textOf = (text: string): Json[] => [{ type: 'text', text }];
  const finished = answer.toolCalls.length > 0 ? 'requires_action' : 'completed';
  return {
    id: `interaction_${turn.id}`,
    object: 'interaction',
    model: exchange.servedModel,
    status: answer.truncated ? 'incomplete' : finished,
    created: isoTime(exchange.at),
    updated: isoTime(exchange.at),
    steps: [
      ...(answer.thinking
        ? [{ type: 'thought', signature: btoa(turn.id), summary: textOf(answer.thinking) }]
        : []),
      ...(answer.text ? [{ type: 'model_output', content: textOf(answer.text) }] : []),
      ...answer.toolCalls.map(({ name, input }, index) => ({
        type: 'function_call',
        id: `call_${turn.id}_${index}`,
        name,
        arguments: input,
      })),
    ],
    usage: {
      total_input_tokens: inputTokens,
      total_cached_tokens: cachedTokens,
      total_output_tokens: answer.tokens - answer.thinkingTokens,
      total_thought_tokens: answer.thinkingTokens,
      total_tool_use_tokens: 0,
      total_tokens: inputTokens + answer.tokens,
    },
  };
}

function interactionEvents({ steps, usage, ...interaction }: Json): StreamEvent[] {
  const events: Json[] = [
    { event_type: 'interaction.created', interaction: { ...interaction, status: 'in_progress' } },
    ...asObjects(steps).flatMap((step, index) => {
      const { opening, deltas } = splitStep(step);
      return [
        { event_type: 'step.start', index, step: opening },
        ...deltas.map((delta) => ({ event_type: 'step.delta', index, delta })),
        { event_type: 'step.stop', index },
      ];
    }),
    { event_type: 'interaction.completed', interaction: { ...interaction, usage } },
  ];
  return events.map((data) => ({ event: asString(data.event_type), data }));
}

function splitStep(step: Json): { opening: Json; deltas: Json[] } {
  if (step.type === 'function_call') {
    const deltas = [{ type: 'arguments_delta', arguments: JSON.stringify(step.arguments) }];
    return { opening: { ...step, arguments: {} }, deltas };
  }
  const [content] = asObjects(step.content ?? step.summary);
  const deltas =
    step.type === 'thought'
      ? [
          { type: 'thought_summary', content },
          { type: 'thought_signature', signature: step.signature },
        ]
      : streamPieces(asString(content?.text)).map((text) => ({ type: 'text', text }));
  return { opening: { type: step.type }, deltas };
}
