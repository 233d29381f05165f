import { arrayOf, isObject, type JsonObject, objectOf, stringOf } from '../../../core/src/json.ts';
import type { WireFormat } from '../../../core/src/pipeline/contract.ts';
import { eventTextsOf, parsedEvent } from './stream-events.ts';

const OPEN_STATUSES: unknown[] = ['queued', 'in_progress'];

/** Whether an event shows that its stream got as far as the final usage. */
const CLOSES: Record<WireFormat, (event: JsonObject) => boolean> = {
  'anthropic.messages': ({ type, delta, usage, message, stop_reason }) =>
    type === 'message_delta'
      ? isObject(usage) && objectOf(delta).stop_reason !== null
      : Boolean(stop_reason ?? objectOf(message).stop_reason),
  'openai.chat': ({ choices, usage }) =>
    arrayOf(choices).some((choice) => objectOf(choice).finish_reason) ||
    (isObject(usage) && arrayOf(choices).length === 0),
  'openai.responses': (event) =>
    /^response\.(?:completed|incomplete|failed)$/.test(stringOf(event.type) ?? '') ||
    (isObject(event.usage) && !OPEN_STATUSES.includes(event.status)),
  'gemini.generate': ({ candidates, promptFeedback }) =>
    arrayOf(candidates).some((candidate) => objectOf(candidate).finishReason) ||
    Boolean(objectOf(promptFeedback).blockReason),
  'gemini.interactions': ({ event_type, interaction }) =>
    event_type === 'interaction.completed' && objectOf(interaction).status !== 'requires_continuation',
};

/** Whether a response stops before its end, so that any usage in it is only a running count. */
export function isUnfinished(format: WireFormat, response: unknown): boolean {
  if (isObject(response) && !isEvent(response)) {
    // An SDK's snapshot of a stream that was abandoned.
    return response.stop_reason === null || OPEN_STATUSES.includes(response.status);
  }
  const events = typeof response === 'string' ? eventTextsOf(response) : [response].flat();
  // From the end, so that a whole stream has little parsed.
  const closing = events.findLastIndex(
    (event) => (format === 'openai.chat' && event === '[DONE]') || CLOSES[format](parsedEvent(event)),
  );
  return closing === -1;
}

function isEvent({ type, object, event_type }: JsonObject): boolean {
  return (
    event_type !== undefined ||
    object === 'chat.completion.chunk' ||
    /^(?:message_|response\.)/.test(stringOf(type) ?? '')
  );
}
