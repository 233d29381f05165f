import type { Handler, World } from '../exchange.ts';
import type { SimulatedApi } from '../types.ts';
import { createBatches } from './create-batches.ts';
import { Messages } from './messages.ts';
import { messageEvents } from './write-message.ts';

export function createAnthropic(world: World): Record<SimulatedApi & `anthropic.${string}`, Handler> {
  const messages = new Messages(world);
  return {
    'anthropic.messages': (exchange) => {
      const { message, ...outcome } = messages.generate(exchange);
      return {
        ...outcome,
        payload: exchange.stream ? { events: messageEvents(message) } : { json: message },
      };
    },
    'anthropic.count_tokens': (exchange) => ({
      payload: { json: { input_tokens: messages.countTokens(exchange) } },
    }),
    'anthropic.batches': createBatches(messages, world.now),
  };
}
