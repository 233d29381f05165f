import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { createGuardian } from '../../packages/core/src/index.ts';
import { createSimulator } from '../../packages/simulator/src/index.ts';

export const MINUTE = 60_000;

/** The three real SDKs, wrapped by one guardian, on one simulator. */
export function createRig(options = {}, simulated = {}) {
  const sim = createSimulator(simulated);
  const reports = [];
  const guardian = createGuardian({
    logLevel: 'silent',
    now: sim.now,
    onCall: (report) => reports.push(report),
    ...options,
  });
  const connection = { apiKey: 'test', fetch: sim.fetch, maxRetries: 0 };
  const anthropic = guardian.wrap(new Anthropic(connection));
  const openai = guardian.wrap(new OpenAI(connection));
  const gemini = guardian.wrap(new GoogleGenAI({ apiKey: 'test', httpOptions: { fetch: sim.fetch } }));
  const sent = async (call) => {
    await call;
    return sim.calls.at(-1);
  };
  return {
    sim,
    reports,
    guardian,
    anthropic,
    openai,
    gemini,
    // Each sends a request and gives the simulator's record of it.
    claude: (params) =>
      sent(anthropic.messages.create({ model: 'claude-sonnet-4-6', max_tokens: 50, ...params })),
    chat: (params) => sent(openai.chat.completions.create({ model: 'gpt-5.6-terra', ...params })),
    respond: (params) => sent(openai.responses.create({ model: 'gpt-5.6-terra', ...params })),
    generate: (params) => sent(gemini.models.generateContent({ model: 'gemini-2.5-flash', ...params })),
  };
}

/** About `tokens` tokens of text that differs from its first word on for each label. */
export function prose(label, tokens) {
  const sentence = `${label} notes that every parcel is weighed and checked before it leaves the depot. `;
  return sentence.repeat(Math.ceil((tokens * 4) / sentence.length));
}

export const user = (content) => ({ role: 'user', content });
export const assistant = (content) => ({ role: 'assistant', content });
export const textBlock = (text, rest = {}) => ({ type: 'text', text, ...rest });

export function tool(name, properties = { query: { type: 'string' } }, rest = {}) {
  return { name, description: prose(name, 60), input_schema: { type: 'object', properties }, ...rest };
}

/** The markers in a wire body, as `path` or `path@ttl`. */
export function markersIn(value, path = '') {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.entries(value).flatMap(([key, child]) =>
    markersIn(child, Array.isArray(value) ? `${path}[${key}]` : path ? `${path}.${key}` : key),
  );
  const marker = value.cache_control ?? value.prompt_cache_breakpoint;
  return marker ? [...inner, marker.ttl ? `${path}@${marker.ttl}` : path] : inner;
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
