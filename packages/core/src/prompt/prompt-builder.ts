import { isObject, type JsonObject } from '../json.ts';
import {
  type Lifetime,
  type Location,
  type Prompt,
  type Role,
  type Section,
  type Segment,
  UnreadableRequest,
} from './prompt.ts';

/** Anthropic takes 100,000 messages, the most of any provider. */
const MAX_SEGMENTS = 500_000;

/** Collects the segments of a request as a provider's reader walks it. */
export class PromptBuilder {
  readonly prompt: Prompt = {
    segments: [],
    markers: [],
    partlyHidden: false,
    continuesStored: false,
    storedAs: undefined,
    mustRepeat: false,
    uncacheable: undefined,
  };
  #position = 0;

  add(section: Section, location: Location, value: unknown, frame = '', role?: Role): Segment {
    if (this.prompt.segments.length >= MAX_SEGMENTS) {
      throw new UnreadableRequest(`it has more than ${MAX_SEGMENTS} blocks`);
    }
    const segment: Segment = {
      section,
      location,
      value,
      frame,
      role,
      name: undefined,
      markable: false,
      position: this.#position,
      inputAt: undefined,
      transient: false,
    };
    this.prompt.segments.push(segment);
    return segment;
  }

  /** Starts a new lookback position for the segments that follow. */
  advance(): void {
    this.#position++;
  }

  /** Call first, for a request that continues a response or conversation stored by the provider. */
  stored(id: string): void {
    this.prompt.segments.push(storedSegment(id));
    this.prompt.continuesStored = true;
    this.prompt.partlyHidden = true;
  }

  model(name: string): void {
    this.add('model', ['model'], name, 'model').name = 'model';
  }

  /** A parameter that, when it changes, loses the cache from here on. */
  setting(name: string, value: unknown): void {
    if (value !== undefined && value !== null) this.add('settings', [name], value, name).name = name;
  }

  tool(location: Location, value: unknown, name: string): Segment {
    const segment = this.add('tools', location, value, 'tool');
    segment.name = name;
    return segment;
  }

  /** Notes a marker that is already in the request, after the latest segment. */
  marker(lifetime: Lifetime, reach: number, index = this.prompt.segments.length - 1): void {
    this.prompt.markers.push({ index, lifetime, reach });
  }
}

/** Stands for everything that the provider holds under an id. */
export function storedSegment(id: string): Segment {
  return new PromptBuilder().add('settings', [], id, 'stored');
}

/** Objects with `toJSON` are refused because a copy of one would not serialise as it does. */
export function expectObject(value: unknown, what: string): JsonObject {
  if (isObject(value) && typeof value.toJSON !== 'function') return value;
  throw new UnreadableRequest(`${what} is not a plain object`);
}

/** An absent list reads as empty. */
export function expectList(value: unknown, what: string): unknown[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value) && !('toJSON' in value)) return value;
  throw new UnreadableRequest(`${what} is not a list`);
}

/** The string of a block that holds nothing but text, so that it equals its string form; else the block. */
export function textOrBlock(block: JsonObject): unknown {
  if (typeof block.text !== 'string') return block;
  for (const key in block) {
    if (key !== 'type' && key !== 'text' && block[key] !== undefined && block[key] !== null) return block;
  }
  return block.text;
}

export function hasText(value: unknown): boolean {
  return typeof value === 'string' && /\S/.test(value);
}

export function without(object: JsonObject, key: string): JsonObject {
  const { [key]: _, ...rest } = object;
  return rest;
}
