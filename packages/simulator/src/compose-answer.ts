import { asObject, type Json } from './json.ts';
import { countTokens } from './prompt/count-tokens.ts';
import { sampleJson } from './sample-json.ts';
import type { SimulatedReply } from './types.ts';

const DEFAULT_TEXT = 'Simulated reply.';
const DEFAULT_THINKING = 'Simulated thought.';

/** What a request asks of the answer. */
export interface Demands {
  charsPerToken: number;
  maxTokens: unknown;
  thinks: boolean;
  /** Set when the answer must be JSON. */
  schema: Json | undefined;
  forcedTool: { name: string; schema: unknown } | undefined;
}

export interface Answer {
  text: string;
  thinking: string;
  toolCalls: { name: string; input: unknown }[];
  /** Thinking included. */
  tokens: number;
  thinkingTokens: number;
  truncated: boolean;
}

/** The answer to a request that only warms the cache. */
export const NO_ANSWER: Answer = {
  text: '',
  thinking: '',
  toolCalls: [],
  tokens: 0,
  thinkingTokens: 0,
  truncated: true,
};

export function composeAnswer(scripted: SimulatedReply | undefined, demands: Demands): Answer {
  const { charsPerToken, maxTokens } = demands;
  const toolCalls = scripted?.toolCalls ?? (scripted?.text === undefined ? forcedCalls(demands) : []);
  const text = scripted?.text ?? (toolCalls.length > 0 ? '' : defaultText(demands));
  const thinking = scripted?.thinking ?? (demands.thinks ? DEFAULT_THINKING : '');
  const thinkingTokens = countTokens(thinking, charsPerToken);
  const callsText = toolCalls.length > 0 ? JSON.stringify(toolCalls) : '';
  const tokens = thinkingTokens + countTokens(text + callsText, charsPerToken);
  const answer = { text, thinking, toolCalls, tokens, thinkingTokens, truncated: false };
  // Tool calls stay whole: half of one would only break the script that asked for it.
  if (typeof maxTokens !== 'number' || tokens <= maxTokens || toolCalls.length > 0) return answer;
  return {
    ...answer,
    text: text.slice(0, Math.max(0, maxTokens - thinkingTokens) * charsPerToken),
    tokens: maxTokens,
    thinkingTokens: Math.min(thinkingTokens, maxTokens),
    truncated: true,
  };
}

/** Text in the two pieces that a stream delivers, so that consumers have something to join. */
export function streamPieces(text: string): string[] {
  const cut = text.indexOf(' ', text.length / 2);
  return cut > 0 ? [text.slice(0, cut), text.slice(cut)] : [text];
}

function forcedCalls({ forcedTool }: Demands): Answer['toolCalls'] {
  return forcedTool ? [{ name: forcedTool.name, input: sampleJson(asObject(forcedTool.schema)) }] : [];
}

function defaultText({ schema }: Demands): string {
  return schema ? JSON.stringify(sampleJson(schema)) : DEFAULT_TEXT;
}
