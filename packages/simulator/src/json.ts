export type Json = Record<string, unknown>;

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): Json {
  return isObject(value) ? value : {};
}

export function asObjects(value: unknown): Json[] {
  return Array.isArray(value) ? value.map(asObject) : [];
}

export function asString(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** Providers treat a null field as an absent one. */
export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** Content as parts, where a string stands for one text part. */
export function asParts(content: unknown, textType = 'text'): Json[] {
  return typeof content === 'string' ? [{ type: textType, text: content }] : asObjects(content);
}
