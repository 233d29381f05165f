import { asObject, asString, isObject, isSet, type Json } from '../json.ts';
import { digestOf } from './digest.ts';

const IMAGE_TOKENS = 1000;
const FILE_TOKENS = 2500;

const IMAGE_TYPES = new Set(['image', 'image_url', 'input_image']);
const FILE_TYPES = new Set(['document', 'file', 'input_file', 'audio', 'input_audio', 'video']);
const MARKER_KEYS = new Set(['cache_control', 'prompt_cache_breakpoint']);

/** Fields that hold the caller's own JSON, which reaches the model as written, key order included. */
const VERBATIM_KEYS = new Set([
  'args',
  'arguments',
  'input',
  'input_examples',
  'input_schema',
  'parameters',
  'parametersJsonSchema',
  'response',
  'result',
  'schema',
]);

/** Delimits strings, which saves escaping them. */
const QUOTE = '\u0001';

export interface Content {
  text: string;
  /** Tokens that do not come from `text`: media and the provider's own framing. */
  fixedTokens: number;
}

/** What the model sees of a value: no markers, no null fields, and no key order outside the caller's JSON. */
export function renderValue(value: unknown): Content {
  const content = { text: '', fixedTokens: 0 };
  append(content, value);
  return content;
}

/** For settings, which take part in a digest but cost no tokens. */
export function renderSettings(...values: unknown[]): string {
  return renderValue(values).text;
}

function append(content: Content, value: unknown): void {
  if (typeof value === 'string') {
    content.text += QUOTE + value + QUOTE;
  } else if (Array.isArray(value)) {
    content.text += '[';
    for (const item of value) {
      append(content, item);
      content.text += ',';
    }
    content.text += ']';
  } else if (isObject(value)) {
    appendObject(content, value);
  } else {
    content.text += String(value ?? null);
  }
}

function appendObject(content: Content, object: Json): void {
  const mediaTokens = mediaTokensOf(object);
  const fields = mediaTokens ? { text: '', fixedTokens: 0 } : content;
  fields.text += '{';
  for (const key of Object.keys(object).sort()) {
    const value = object[key];
    if (!isSet(value) || MARKER_KEYS.has(key)) continue;
    fields.text += `"${key}":`;
    if (VERBATIM_KEYS.has(key)) fields.text += JSON.stringify(value);
    else append(fields, value);
    fields.text += ',';
  }
  fields.text += '}';
  if (mediaTokens) {
    content.text += digestOf(fields.text);
    content.fixedTokens += mediaTokens;
  }
}

function mediaTokensOf(object: Json): number {
  const geminiMedia = object.inlineData ?? object.fileData;
  if (geminiMedia) {
    return asString(asObject(geminiMedia).mimeType).startsWith('image/') ? IMAGE_TOKENS : FILE_TOKENS;
  }
  const type = asString(object.type);
  if (IMAGE_TYPES.has(type)) return IMAGE_TOKENS;
  if (!FILE_TYPES.has(type)) return 0;
  const sourceType = asObject(object.source).type;
  return sourceType === 'text' || sourceType === 'content' ? 0 : FILE_TOKENS;
}
