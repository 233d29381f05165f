import type { JsonObject } from '../json.ts';
import type { Model } from '../models/model.ts';
import type { Settings } from '../options.ts';
import type { OutgoingRequest } from '../pipeline/contract.ts';
import type { BodyEditor } from '../prompt/body-editor.ts';
import type { Lifetime, Marker, Prompt } from '../prompt/prompt.ts';
import { MINUTE } from '../time.ts';
import type { Endpoint, Provider } from '../types.ts';

/** Where a request is going. */
export interface Destination {
  request: OutgoingRequest;
  endpoint: Endpoint;
  model: Model | undefined;
  settings: Settings;
  /** Whether we may add this field: fixing is on, and the host has not refused it. */
  mayEdit(field: string): boolean;
}

/** How a host and model cache, and what we may add to their requests. */
export interface CacheRules {
  /** Entries end at markers and cost extra to write. Otherwise caching is free, automatic and unpromised. */
  marked: boolean;
  minimumTokens: number;
  lifetimes: Record<Lifetime, { ms: number; label: string }>;
  /** Whether a read restarts the long lifetime. */
  longRenews: boolean;
  /** The lifetimes that we may buy. Empty where we may add no marker. */
  offered: readonly Lifetime[];
  maxMarkers: number;
  /** The reach of a marker of ours. */
  reach: number;
  /** Automatic caches serve whole multiples of this many tokens. */
  stepTokens: number;
  /** What the provider adds to a prompt that has tools. */
  toolOverheadTokens: number;
  /** How a key that steers requests to one cache is used: not at all, as one key, or split by load. */
  routing: 'none' | 'sticky' | 'sharded';
}

export const AUTOMATIC_RULES: CacheRules = {
  marked: false,
  minimumTokens: 1024,
  lifetimes: { short: { ms: 5 * MINUTE, label: '5m' }, long: { ms: 5 * MINUTE, label: '5m' } },
  longRenews: true,
  offered: [],
  maxMarkers: 0,
  reach: 0,
  stepTokens: 1,
  toolOverheadTokens: 0,
  routing: 'none',
};

/** What the planner decided to add. */
export interface Additions {
  markers: readonly Marker[];
  /** The prompt may be long enough to cache. */
  cacheable: boolean;
  routingKey: string | undefined;
  /** The prefix comes back after gaps that an automatic cache's default lifetime does not cover. */
  outlivesDefault: boolean;
}

export interface Draft {
  editor: BodyEditor;
  /** Asks to add a request field. False if this host has refused it; otherwise `fix` goes into the report. */
  claim(field: string, fix: string): boolean;
}

/** One wire format. All of it is pure. */
export interface Dialect {
  provider: Provider;
  rules(destination: Destination): CacheRules;
  /** Adds the fields that must be known before the prompt is read. */
  writeEarly?(draft: Draft, destination: Destination): void;
  /** The same body when its tools are in order already. */
  sortTools(body: JsonObject): JsonObject;
  /** Throws `UnreadableRequest`. */
  read(body: JsonObject, destination: Destination): Prompt;
  write?(draft: Draft, prompt: Prompt, additions: Additions, destination: Destination): void;
}
