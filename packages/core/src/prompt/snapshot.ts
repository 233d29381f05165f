import type { JsonObject } from '../json.ts';
import { UnreadableRequest } from './prompt.ts';

/** Far beyond what any provider parses, and well within the call stack. Cycles end here too. */
const MAX_DEPTH = 512;

/** A copy of the value as JSON would carry it. Strings are shared, so it costs only the structure. */
export function snapshot<T>(value: T): T {
  return copy(value, 0) as T;
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return isSerialised(value) ? value : undefined;
  if (depth > MAX_DEPTH) throw new UnreadableRequest(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (hasOwnSerialisation(value)) {
    const text = JSON.stringify(value);
    return text === undefined ? undefined : copy(JSON.parse(text), depth);
  }
  if (Array.isArray(value)) {
    const items = new Array<unknown>(value.length);
    for (let i = 0; i < value.length; i++) items[i] = copy(value[i], depth + 1) ?? null;
    return items;
  }
  const fields: JsonObject = {};
  for (const key of Object.keys(value)) {
    const field = copy((value as JsonObject)[key], depth + 1);
    if (field !== undefined) setField(fields, key, field);
  }
  return fields;
}

/** Whether `value` would serialise exactly as the snapshot `kept` does, key order included. */
export function matchesSnapshot(kept: unknown, value: unknown): boolean {
  if (kept === value) return true;
  if (typeof kept !== 'object' || typeof value !== 'object' || kept === null || value === null) return false;
  if (typeof (value as JsonObject).toJSON === 'function') return false;
  if (Array.isArray(kept)) {
    if (!Array.isArray(value) || value.length !== kept.length) return false;
    for (let i = 0; i < kept.length; i++) if (!matchesSnapshot(kept[i], value[i])) return false;
    return true;
  }
  if (Array.isArray(value)) return false;
  const keptKeys = Object.keys(kept);
  let matched = 0;
  for (const key in value) {
    const field = (value as JsonObject)[key];
    if (!isSerialised(field)) continue;
    if (key !== keptKeys[matched++] || !matchesSnapshot((kept as JsonObject)[key], field)) return false;
  }
  return matched === keptKeys.length;
}

/** Plain assignment would take a `__proto__` key for the prototype. */
export function setField(object: JsonObject, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

function isSerialised(value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';
}

function hasOwnSerialisation(value: object): boolean {
  if (typeof (value as JsonObject).toJSON === 'function') return true;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) return false;
  // Raw JSON values have no prototype and are frozen; boxed primitives serialise as what they box.
  return prototype === null ? Object.hasOwn(value, 'rawJSON') : !(value.valueOf() instanceof Object);
}
