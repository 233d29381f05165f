// Where a request can be parted into a cache and what is still sent.
import { arrayOf, type JsonObject, objectOf } from '../json.ts';
import { type PrefixNode, SegmentIndex } from '../memory/segment-index.ts';
import { ANY_CHANGE } from '../pipeline/refusals.ts';
import type { Segment } from '../prompt/prompt.ts';
import { snapshot } from '../prompt/snapshot.ts';
import type { Subject } from '../recall/subject.ts';

/** A request that names a cache is refused if it has any of these. */
const HEAD_FIELDS = ['tools', 'toolConfig', 'tool_config', 'systemInstruction', 'system_instruction'];
/** Uploads to the Files API cannot change. What is behind any other address can, and a cache would not follow. */
const UPLOADED_FILE = /^https:\/\/generativelanguage\.googleapis\.com\//;
/** A conversation offers a new prefix to cache each time it has grown by this factor. */
const CHECKPOINT_GROWTH = 1.3;

/** The end of the head or of a whole content. */
export interface Cut {
  /** How many contents lie before it. */
  contents: number;
  /** The last segment before it. */
  index: number;
  digest: string;
  /** A cache may end here: a user's turn follows, and nothing before it can change behind our back. */
  cacheable: boolean;
  /** Follows from the prefix alone, so every later turn of a conversation has the same checkpoints. */
  checkpoint: boolean;
}

export function mayHaveCache({ destination, body }: Subject): boolean {
  const { request, model } = destination;
  return (
    request.format === 'gemini.generate' &&
    request.transport?.caches !== undefined &&
    model?.explicitCaches === true &&
    destination.mayEdit(ANY_CHANGE) &&
    !body.cachedContent &&
    !body.cached_content &&
    // The caller asked the provider to keep nothing.
    body.store !== false
  );
}

/** Shortest first. The last is the end of the request. */
export function cutsOf({ prompt: { segments }, nodes, firstMessage }: Subject): Cut[] {
  const cuts: Cut[] = [];
  let isFixed = !segments.slice(0, firstMessage).some(linksOutside);
  let reached = -Infinity;
  for (let index = firstMessage - 1; index < segments.length; index++) {
    const [segment, next] = [segments[index] as Segment, segments[index + 1]];
    isFixed &&= !linksOutside(segment);
    const contents = index < firstMessage ? 0 : Number(segment.location[1]) + 1;
    if (next?.location[1] === contents - 1) continue;
    const { digest, tokens } = nodes[index] as PrefixNode;
    const cacheable = isFixed && next !== undefined && next.role !== 'assistant';
    const size = Math.floor(Math.log(tokens) / Math.log(CHECKPOINT_GROWTH));
    cuts.push({ contents, index, digest, cacheable, checkpoint: cacheable && size > reached });
    if (cacheable) reached = size;
  }
  return cuts;
}

/** What a cache that ends at `cut` holds. It shares objects with `body`. */
export function cachedPartOf(body: JsonObject, cut: Cut): JsonObject {
  const head = HEAD_FIELDS.flatMap((field) => (body[field] == null ? [] : [[field, body[field]]]));
  return { ...Object.fromEntries(head), contents: arrayOf(body.contents).slice(0, cut.contents) };
}

/** The request that, together with the cache `name`, asks what `body` asks. */
export function remainderOf(body: JsonObject, cut: Cut, name: string): JsonObject {
  const rest = Object.entries(body).filter(([field]) => ![...HEAD_FIELDS, 'cached_content'].includes(field));
  return {
    ...Object.fromEntries(rest),
    contents: arrayOf(body.contents).slice(cut.contents),
    cachedContent: name,
  };
}

/** A copy of a body that was sent earlier, unless the caller has since edited it ahead of `cut`. */
export function unchangedCopyOf(sent: JsonObject, cut: Cut, subject: Subject): JsonObject | undefined {
  const body = snapshot(sent);
  const segments = subject.dialect.read(body, subject.destination).segments.slice(0, cut.index + 1);
  const { nodes } = new SegmentIndex().identify(segments, subject);
  return nodes.at(-1)?.digest === cut.digest ? body : undefined;
}

function linksOutside({ value }: Segment): boolean {
  if (typeof value === 'string') return false;
  const file = objectOf(value).fileData ?? objectOf(value).file_data;
  return Boolean(file) && !UPLOADED_FILE.test(String(objectOf(file).fileUri ?? objectOf(file).file_uri));
}
