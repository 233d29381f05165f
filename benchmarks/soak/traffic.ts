// Small conversations on four APIs, so that a long run spends its time in the library and not on text.
import type Anthropic from '@anthropic-ai/sdk';
import type { GoogleGenAI } from '@google/genai';
import type OpenAI from 'openai';
import type { Client } from '../support/clients.ts';
import { text } from '../support/content.ts';
import type { Random } from '../support/random.ts';
import type { Api } from '../support/render.ts';

export interface Conversation {
  system: string;
  /** The user's turns and the model's, in turn. */
  turns: string[];
}

export interface Sending {
  api: Api;
  model: string;
  stream: boolean;
  /** Gives up after this many milliseconds. */
  timeout?: number;
}

export const MODELS: readonly (readonly [Api, string])[] = [
  ['anthropic.messages', 'claude-sonnet-4-6'],
  ['openai.chat', 'gpt-4o'],
  ['openai.responses', 'gpt-5.6-terra'],
  ['gemini.generate', 'gemini-2.5-flash'],
];
/** Streams that are left midway go to models of their own, because their full usage is never seen. */
export const ABANDONED_MODELS: readonly (readonly [Api, string])[] = [
  ['anthropic.messages', 'claude-haiku-4-5'],
  ['openai.chat', 'gpt-4.1'],
];

const SYSTEM_TOKENS = 1300;
const GEMINI_SYSTEM_TOKENS = 2600;
const TURN_TOKENS = 20;
const RETRIES = 2;

export function systemPrompt(random: Random, api: Api): string {
  return text(random, api === 'gemini.generate' ? GEMINI_SYSTEM_TOKENS : SYSTEM_TOKENS);
}

export function turn(random: Random): string {
  return text(random, TURN_TOKENS);
}

export function sendTurn(
  client: Client,
  { system, turns }: Conversation,
  { api, model, stream, timeout }: Sending,
): Promise<unknown> {
  const messages = turns.map((content, at) => ({ role: at % 2 ? 'assistant' : 'user', content }) as const);
  // After a timeout the SDKs would wait half a second before trying again.
  const options = timeout ? { timeout, maxRetries: 0 } : { maxRetries: RETRIES };
  const instructed = [{ role: 'system', content: system } as const, ...messages];
  switch (api) {
    case 'anthropic.messages':
      return (client as Anthropic).messages.create(
        { model, max_tokens: 50, system, messages, stream },
        options,
      );
    case 'openai.chat':
      return (client as OpenAI).chat.completions.create({ model, messages: instructed, stream }, options);
    case 'openai.responses':
      return (client as OpenAI).responses.create({ model, input: instructed, store: false, stream }, options);
    case 'gemini.generate': {
      const contents = turns.map((each, at) => ({
        role: at % 2 ? 'model' : 'user',
        parts: [{ text: each }],
      }));
      const params = { model, contents, config: { systemInstruction: system, httpOptions: { timeout } } };
      const { models } = client as GoogleGenAI;
      return stream ? models.generateContentStream(params) : models.generateContent(params);
    }
  }
}
