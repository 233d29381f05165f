import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import type { Api } from './render.ts';
import type { Json } from './workload.ts';

export type Client = Anthropic | OpenAI | GoogleGenAI;

const API_KEY = 'simulated';
const TIMEOUT_MS = 600_000;

/** A real SDK client whose every request goes to `fetch`. Hosts are stated so the environment cannot alter them. */
export function createClient(api: Api, fetch: typeof globalThis.fetch): Client {
  if (api === 'gemini.generate') {
    const httpOptions = { baseUrl: 'https://generativelanguage.googleapis.com', fetch };
    return new GoogleGenAI({ apiKey: API_KEY, vertexai: false, httpOptions });
  }
  const options = { apiKey: API_KEY, fetch, maxRetries: 0, timeout: TIMEOUT_MS };
  return api === 'anthropic.messages'
    ? new Anthropic({ ...options, baseURL: 'https://api.anthropic.com' })
    : new OpenAI({ ...options, baseURL: 'https://api.openai.com/v1' });
}

export function send(client: Client, api: Api, params: Json): Promise<unknown> {
  switch (api) {
    case 'anthropic.messages':
      return (client as Anthropic).messages.create(params as never);
    case 'openai.chat':
      return (client as OpenAI).chat.completions.create(params as never);
    case 'openai.responses':
      return (client as OpenAI).responses.create(params as never);
    case 'gemini.generate':
      return (client as GoogleGenAI).models.generateContent(params as never);
  }
}
