import type { Handler, World } from '../exchange.ts';
import { asObject } from '../json.ts';
import { layOut } from '../prompt/lay-out.ts';
import type { SimulatedApi } from '../types.ts';
import { createInteractions } from './create-interactions.ts';
import { Engine } from './engine.ts';
import type { ExplicitCaches } from './explicit-caches.ts';
import { geminiModel } from './gemini-model.ts';
import { generateContent } from './generate-content.ts';
import { renderContents } from './render-contents.ts';

export function createGemini(
  world: World,
  caches: ExplicitCaches,
): Record<SimulatedApi & `gemini.${string}`, Handler> {
  const engine = new Engine(world);
  return {
    'gemini.generate': (exchange) => generateContent(exchange, engine, caches),
    'gemini.interactions': createInteractions(engine, world.now),
    'gemini.caches': (exchange) => caches.handle(exchange),
    'gemini.count_tokens': ({ body, servedModel }) => {
      const blocks = renderContents(asObject(body.generateContentRequest ?? body));
      return { payload: { json: { totalTokens: layOut(blocks, geminiModel(servedModel)).total } } };
    },
  };
}
