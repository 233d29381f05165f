import type { Handler, World } from '../exchange.ts';
import type { SimulatedApi } from '../types.ts';
import { createChat } from './create-chat.ts';
import { createResponses } from './create-responses.ts';
import { Engine } from './engine.ts';

export function createOpenAI(world: World): Record<SimulatedApi & `openai.${string}`, Handler> {
  const engine = new Engine(world);
  return { 'openai.chat': createChat(engine), 'openai.responses': createResponses(engine, world.now) };
}
