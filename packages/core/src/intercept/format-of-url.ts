import type { WireFormat } from '../pipeline/contract.ts';

export interface Route {
  format: WireFormat;
  baseUrl: string;
  /** Present where the URL names the model or deployment. */
  model?: string;
  /** An Anthropic batch, whose prompts are in `requests[].params`. */
  batch?: true;
}

/** Each matches the method's own path, at the end. What precedes it is the API root. */
const METHOD_PATHS: readonly (readonly [RegExp, WireFormat])[] = [
  [/\/v1\/messages(?<batch>\/batches)?$/, 'anthropic.messages'],
  [
    /\/publishers\/anthropic\/models\/(?!count-tokens:)(?<model>[^/]+):(?:rawPredict|streamRawPredict)$/,
    'anthropic.messages',
  ],
  [
    /\/model\/(?<model>arn(?::|%3A).+|[^/]*anthropic\.[^/]+)\/invoke(?:-with-response-stream)?$/,
    'anthropic.messages',
  ],
  [/(?:\/deployments\/(?<model>[^/]+))?\/chat\/completions$/, 'openai.chat'],
  [/(?:\/deployments\/(?<model>[^/]+))?\/responses$/, 'openai.responses'],
  [
    /(?:\/publishers\/[^/]+)?\/(?:models\/|(?=tunedModels\/|endpoints\/))(?<model>(?:tunedModels\/|endpoints\/)?[^/]+):(?:generateContent|streamGenerateContent)$/,
    'gemini.generate',
  ],
  [/(?<=\/v1(?:alpha|beta)?\d*(?:(?:\/|%2F)projects(?:\/|%2F).+)?)\/interactions$/, 'gemini.interactions'],
];

/** What a POST to this URL generates with, or undefined if it is no generation call. */
export function formatOfUrl(url: string | URL): Route | undefined {
  // Not `new URL`: browsers fetch relative URLs, and logs hold hosts with placeholders.
  const address = (String(url).split(/[?#]/, 1)[0] ?? '').replace(/%3A(?=[a-z]+$)/i, ':').replace(/\/$/, '');
  for (const [pattern, format] of METHOD_PATHS) {
    const match = pattern.exec(address);
    if (!match) continue;
    const route: Route = { format, baseUrl: address.slice(0, match.index).replaceAll('%2F', '/') };
    if (match.groups?.model) route.model = decode(match.groups.model);
    if (match.groups?.batch) route.batch = true;
    return route;
  }
  return undefined;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
