import { isJson, mapValues, sortedBy, sortKeys, without } from './json.ts';
import type { Json } from './workload.ts';

const REQUEST_CACHE_FIELDS = [
  'cache_control',
  'diagnostics',
  'prompt_cache_key',
  'prompt_cache_options',
  'prompt_cache_retention',
  'stream_options',
];
const MARKER_FIELDS = ['cache_control', 'prompt_cache_breakpoint'];
const TOOL_LISTS = ['tools', 'functionDeclarations'];
const SCHEMA_FIELDS = ['input_schema', 'parameters', 'parametersJsonSchema'];
const TEXT_OR_BLOCKS = ['system', 'content', 'output'];
/** The application's own data and its output formats, where even key order steers the model. */
const VERBATIM_FIELDS = ['input', 'args', 'response', 'format', 'response_format', 'generationConfig'];

/**
 * Whether two request bodies ask the model the same thing. They may differ in cache and usage fields,
 * tool order, key order (not in a schema's `properties`, a tool input or an output format) and in a string
 * against one text block. It shares no code with the library, which it judges.
 */
export function sameMeaning(a: unknown, b: unknown): boolean {
  return meaningOf(a) === meaningOf(b);
}

/** A normal form: equal for exactly the bodies that `sameMeaning` accepts. */
export function meaningOf(body: unknown): string {
  if (!isJson(body)) return JSON.stringify(body);
  const { input, ...rest } = without(body, REQUEST_CACHE_FIELDS);
  const items = typeof input === 'string' ? [{ role: 'user', content: input }] : input;
  return JSON.stringify([normalise(rest), normalise(items)]);
}

function normalise(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(normalise);
  return isJson(value) ? mapValues(sortKeys(without(value, MARKER_FIELDS)), normaliseField) : value;
}

function normaliseField(value: unknown, key: string): unknown {
  if (VERBATIM_FIELDS.includes(key)) return value;
  if (SCHEMA_FIELDS.includes(key)) return normaliseSchema(value);
  const normal = normalise(value);
  if (!Array.isArray(normal)) return normal;
  if (TOOL_LISTS.includes(key)) return sortedBy(normal, (tool) => JSON.stringify(tool));
  const [first] = normal;
  return TEXT_OR_BLOCKS.includes(key) && normal.length === 1 && isBareText(first) ? first.text : normal;
}

function isBareText(block: unknown): block is Json {
  return (
    isJson(block) && ['text', 'input_text'].includes(String(block.type)) && Object.keys(block).length === 2
  );
}

function normaliseSchema(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(normaliseSchema);
  if (!isJson(schema)) return schema;
  return mapValues(sortKeys(schema), (value, keyword) =>
    keyword === 'properties' && isJson(value) ? mapValues(value, normaliseSchema) : normaliseSchema(value),
  );
}
