import { asObject, asObjects, asParts, asString, isObject, isSet, type Json } from '../json.ts';
import type { Lifetime } from '../prompt/lay-out.ts';
import { badRequest } from '../rejection.ts';

export const MAX_MARKERS = 4;

const UNMARKABLE_TYPES = new Set(['thinking', 'redacted_thinking', 'fallback', 'mcp_tool_listing']);

export interface Marker {
  path: string;
  lifetime: Lifetime;
}

/** The lifetime that a `cache_control` value asks for; throws if it is malformed. */
function readCacheControl(value: unknown, path: string): Lifetime | undefined {
  if (!isSet(value)) return undefined;
  if (!isObject(value) || value.type !== 'ephemeral') {
    throw badRequest(`${path}.type: Input should be 'ephemeral'`);
  }
  const extra = Object.keys(value).find((key) => key !== 'type' && key !== 'ttl');
  if (extra) throw badRequest(`${path}.${extra}: Extra inputs are not permitted`);
  if (value.ttl === undefined || value.ttl === '5m') return 'short';
  if (value.ttl === '1h') return 'long';
  throw badRequest(`${path}.ttl: Input should be '5m' or '1h'`);
}

export function canBeMarked(block: Json): boolean {
  return !UNMARKABLE_TYPES.has(asString(block.type)) && !(block.type === 'text' && block.text === '');
}

export function toolMarkers(tool: Json, path: string): Marker[] {
  const configs = [tool.default_config, ...Object.values(tool.configs ?? {})];
  if (configs.some(hasMarker))
    throw badRequest(`${path}.configs.cache_control: Extra inputs are not permitted`);
  if (hasMarker(tool) && tool.defer_loading === true) {
    throw badRequest(`${path}: Tools with defer_loading cannot use prompt caching.`);
  }
  return ownMarker(tool, path);
}

/** The markers on a block and inside it. Each takes a slot; all of them close the block as a whole. */
export function blockMarkers(block: Json, path: string): Marker[] {
  if (hasMarker(block) && !canBeMarked(block)) {
    throw badRequest(
      block.type === 'text'
        ? `${path}.text: cache_control cannot be set for empty text blocks`
        : `${path}.${block.type}.cache_control: Extra inputs are not permitted`,
    );
  }
  if (asObjects(block.citations).some(hasMarker)) {
    throw badRequest(`${path}.citations.cache_control: Extra inputs are not permitted`);
  }
  const inner = asObjects(block.content ?? asObject(block.source).content);
  if (block.type === 'tool_result' && inner.slice(0, -1).some(hasMarker)) {
    throw badRequest(`${path}: cache_control may not be specified within \`tool_result.content\`.`);
  }
  return [
    ...inner.flatMap((part, index) => blockMarkers(part, `${path}.content.${index}`)),
    ...ownMarker(block, path),
  ];
}

/** Marks the last eligible block, and returns the marker if it takes a slot of its own. */
export function applyTopLevelMarker(
  cacheControl: unknown,
  blocks: { marker?: Lifetime | undefined; markable: boolean }[],
  slotsTaken: number,
): Marker[] {
  const lifetime = readCacheControl(cacheControl, 'cache_control');
  const last = blocks.findLast(({ markable }) => markable);
  if (!lifetime || !last) return [];
  if (last.marker && last.marker !== lifetime) {
    throw badRequest('cache_control: the top-level ttl differs from the ttl of the last cacheable block');
  }
  // Beside four block markers it is refused even where it would do nothing.
  if (last.marker && slotsTaken < MAX_MARKERS) return [];
  last.marker = lifetime;
  return [{ path: 'cache_control', lifetime }];
}

/** Checks the rules that concern a request's markers together, given in render order. */
export function checkMarkers(markers: Marker[]): void {
  if (markers.length > MAX_MARKERS) {
    throw badRequest(
      `A maximum of ${MAX_MARKERS} blocks with cache_control may be provided. Found ${markers.length}.`,
    );
  }
  const late = markers.find(
    ({ lifetime }, index) => lifetime === 'long' && markers[index - 1]?.lifetime === 'short',
  );
  if (late) {
    throw badRequest(
      `${late.path}.ttl: a ttl='1h' cache_control block must not come after a ttl='5m' cache_control block.`,
    );
  }
}

/** A message as a thread stores it: its markers are spent. */
export function withoutMarkers(message: Json): Json {
  const unmark = (block: Json): Json => ({
    ...block,
    cache_control: null,
    ...(Array.isArray(block.content) && { content: asObjects(block.content).map(unmark) }),
  });
  return { ...message, content: asParts(message.content).map(unmark) };
}

function hasMarker(value: unknown): boolean {
  return isSet(asObject(value).cache_control);
}

function ownMarker(holder: Json, holderPath: string): Marker[] {
  const path = `${holderPath}.cache_control`;
  const lifetime = readCacheControl(holder.cache_control, path);
  return lifetime ? [{ path, lifetime }] : [];
}
