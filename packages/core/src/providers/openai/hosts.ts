import type { Destination } from '../dialect.ts';

/** Only these are known to take OpenAI's cache and usage fields. */
export function isOpenAiHost({ endpoint }: Destination): boolean {
  return endpoint === 'openai' || endpoint === 'azure';
}

/** OpenRouter takes Claude's markers on Chat parts; on Responses it has no block markers. */
export function isClaudeOnGateway({ endpoint, model, request }: Destination): boolean {
  if (endpoint !== 'openrouter' || request.format !== 'openai.chat') return false;
  return model ? model.regime === 'markers' : request.model.startsWith('anthropic/claude');
}
