import { rememberLast } from '../remember-last.ts';
import type { Endpoint } from '../types.ts';

const HOSTS: [RegExp, Endpoint][] = [
  [/^api\.anthropic\.com$/, 'anthropic'],
  [/^(\w+\.)?api\.openai\.com$/, 'openai'],
  [/^generativelanguage\.googleapis\.com$/, 'gemini'],
  [/^([\w-]+-)?aiplatform(\.[\w.-]+)?\.googleapis\.com$/, 'vertex'],
  [/^bedrock-(runtime|mantle)[\w.-]*\.(amazonaws\.com|api\.aws)$/, 'bedrock'],
  [/\.(openai|cognitiveservices|services\.ai)\.azure\.com$/, 'azure'],
  [/^(\w+\.)?openrouter\.ai$/, 'openrouter'],
];

export const endpointOf: (baseUrl: string) => Endpoint = rememberLast((baseUrl) => {
  const host = hostOf(baseUrl);
  return HOSTS.find(([pattern]) => pattern.test(host))?.[1] ?? 'compatible';
});

export function hostOf(baseUrl: string): string {
  return URL.canParse(baseUrl) ? new URL(baseUrl).hostname : '';
}

/** Whether a cloud serves the call from one region, which Claude models charge more for. */
export function isRegional(endpoint: Endpoint, baseUrl: string, model: string): boolean {
  if (endpoint === 'bedrock') return /(^|\/)(?!global\.)[a-z-]+\.anthropic\./.test(model);
  return endpoint === 'vertex' && /^[\w-]+-aiplatform\./.test(hostOf(baseUrl));
}
