import { loadCassettes } from './recordings.ts';

/** The generation calls of each cassette. Compaction generates no answer, so it is left out. */
export function recordedConversations() {
  return loadCassettes().map(({ id, calls }) =>
    calls
      .map((call, index) => ({ ...call, name: `${id} #${index}` }))
      .filter(({ api, path }) => api !== 'gemini.caches' && !path.endsWith('/compact')),
  );
}

export function responseTextOf({ response }) {
  return typeof response === 'string' ? response : JSON.stringify(response);
}

/** Some recorders scrubbed parts of the host into placeholders. */
export function urlOf({ host, path }) {
  return `https://${host}${path}`.replace(/<[^>]+>/g, 'scrubbed');
}

function eventsOf(response) {
  if (typeof response !== 'string') return [response].flat();
  return [...response.matchAll(/^data: ?(\{.*)$/gm)].map(([, json]) => JSON.parse(json));
}

/** Worked out here from the provider's documentation, sharing nothing with the library's parsers. */
export function expectedUsageOf({ api, host, response }) {
  const given = eventsOf(response)
    .map((e) => e.usage ?? e.message?.usage ?? e.response?.usage ?? e.usageMetadata ?? e.x_groq?.usage)
    .filter(Boolean);
  const last = given.at(-1);
  if (!last) return null;
  const sum = (parts, ...fields) =>
    parts.flatMap((part) => fields.map((field) => part[field] ?? 0)).reduce((a, b) => a + b);

  if (api === 'anthropic.messages') {
    const parts = last.iterations ?? [Object.assign({}, ...given)];
    return {
      inputTokens: sum(parts, 'input_tokens', 'cache_read_input_tokens', 'cache_creation_input_tokens'),
      cacheReadTokens: sum(parts, 'cache_read_input_tokens'),
      cacheWriteTokens: sum(parts, 'cache_creation_input_tokens'),
      outputTokens: sum(parts, 'output_tokens'),
    };
  }
  if (api === 'gemini.generate') {
    return {
      inputTokens: sum([last], 'promptTokenCount', 'toolUsePromptTokenCount'),
      cacheReadTokens: sum([last], 'cachedContentTokenCount'),
      cacheWriteTokens: 0,
      outputTokens: sum([last], 'candidatesTokenCount', 'thoughtsTokenCount'),
    };
  }
  const inputTokens = sum([last], 'prompt_tokens', 'input_tokens');
  const details = last.prompt_tokens_details ?? last.input_tokens_details ?? {};
  return {
    inputTokens,
    // Grok on Azure reports more cached tokens than the prompt has.
    cacheReadTokens: Math.min(details.cached_tokens ?? 0, inputTokens),
    cacheWriteTokens: details.cache_write_tokens ?? 0,
    outputTokens:
      host === 'api.x.ai'
        ? last.total_tokens - inputTokens
        : sum([last], 'completion_tokens', 'output_tokens'),
  };
}

const CACHE_FIELDS = /^(cache_control|prompt_cache_.*|session_id|stream_options)$/;

/** A request without what the library may change: cache fields, tool order, and a string as one text block. */
export function meaningOf(value, key = '') {
  if (Array.isArray(value)) {
    const items = value.map((item) => meaningOf(item));
    const [only] = items;
    const isOneText =
      items.length === 1 && /^(input_)?text$/.test(only?.type) && Object.keys(only).length === 2;
    if (isOneText && /^(content|system|output)$/.test(key)) return only.text;
    const nameOf = (tool) =>
      tool.name ??
      tool.function?.name ??
      tool.functionDeclarations?.[0].name ??
      tool.server_label ??
      tool.type ??
      '';
    const isToolList = /^(tools|function_?declarations)$/i.test(key);
    return isToolList ? items.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b))) : items;
  }
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value)
    .filter(([name]) => !CACHE_FIELDS.test(name))
    .map(([name, field]) => [name, meaningOf(field, name)]);
  // The order of a schema's properties steers what the model generates.
  return key === 'properties' ? entries : Object.fromEntries(entries);
}
