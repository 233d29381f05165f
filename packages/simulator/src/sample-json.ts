import { asObject, asObjects, asString, isObject, type Json } from './json.ts';

/** Ends the descent into a recursive schema. */
const MAX_DEPTH = 12;
const MAX_SAMPLE_LENGTH = 100;

const FORMAT_SAMPLES = new Map([
  ['date', '2026-12-20'],
  ['date-time', '2026-12-20T00:00:00Z'],
  ['email', 'user@example.com'],
  ['uri', 'https://example.com/'],
  ['uuid', '00000000-0000-4000-8000-000000000000'],
]);

/** A small value that fits a JSON Schema, or Gemini's upper-case form of one. Patterns are not followed. */
export function sampleJson(schema: Json, root: Json = schema, depth = 0): unknown {
  if (depth > MAX_DEPTH) return null;
  const sample = (inner: unknown): unknown => sampleJson(asObject(inner), root, depth + 1);
  if (typeof schema.$ref === 'string') return sample(resolve(schema.$ref, root));
  if ('const' in schema) return schema.const;
  if (Array.isArray(schema.enum)) return schema.enum[0];
  const branches = asObjects(schema.anyOf ?? schema.oneOf ?? schema.allOf);
  if (branches.length > 0) return sample(branches.find(({ type }) => type === 'null') ?? branches[0]);

  switch (asString(Array.isArray(schema.type) ? schema.type[0] : schema.type).toLowerCase()) {
    case 'string':
      return FORMAT_SAMPLES.get(asString(schema.format)) ?? sampleString(schema);
    case 'integer':
    case 'number':
      return sampleNumber(schema);
    case 'boolean':
      return true;
    case 'null':
      return null;
    case 'array':
      return Array.from({ length: sampleLength(schema.minItems) }, () => sample(schema.items));
    default: {
      const { required } = schema;
      const fields = Object.entries(asObject(schema.properties));
      const wanted = Array.isArray(required) ? fields.filter(([name]) => required.includes(name)) : fields;
      return Object.fromEntries(wanted.map(([name, inner]) => [name, sample(inner)]));
    }
  }
}

function resolve(pointer: string, root: Json): unknown {
  const [, ...keys] = pointer.split('/');
  return keys.reduce<unknown>((node, key) => (isObject(node) ? node[key] : undefined), root);
}

function sampleLength(minimum: unknown): number {
  return Math.min(Number(minimum ?? 0), MAX_SAMPLE_LENGTH);
}

function sampleString(schema: Json): string {
  const text = 'sample'.padEnd(sampleLength(schema.minLength), 'e');
  return text.slice(0, Number(schema.maxLength ?? text.length));
}

function sampleNumber({ minimum, exclusiveMinimum, maximum }: Json): number {
  const lowest = typeof exclusiveMinimum === 'number' ? exclusiveMinimum + 1 : Number(minimum ?? 1);
  return Math.min(Math.max(lowest, 1), Number(maximum ?? Number.POSITIVE_INFINITY));
}
