import { decodeOutline, encodeOutline, type Outline, type OutlineHead, partsOf } from './outline.ts';
import { type PrefixNode, SegmentIndex } from './segment-index.ts';
import type { SharedStore } from './shared-store.ts';
import { SHARED_TTL_MS, type Wanted } from './table.ts';

const ENTRY_BYTES = 1_000;
/** How many blocks may have been added since a predecessor that is found by its ending. */
const SEARCH_BLOCKS = 48;

interface Entry extends OutlineHead {
  last: PrefixNode;
  anchors: string[];
}

/** Outlines fetched from the shared store for one call, by anchor. */
export type SharedOutlines = Map<string, string>;

/**
 * The latest request of each conversation, found by anchors: digests of a few of its messages, which survive a
 * change elsewhere. These entries are what keeps nodes in the index, so evicting them bounds it.
 */
export class RecentRequests {
  readonly index: SegmentIndex = new SegmentIndex();
  /** By the digest of the whole request, oldest first. */
  readonly #entries = new Map<string, Entry>();
  readonly #byAnchor = new Map<string, Entry>();
  readonly #maxBytes: number;
  readonly #shared: SharedStore | undefined;
  readonly #base: RecentRequests | undefined;

  constructor(maxBytes: number, shared?: SharedStore, base?: RecentRequests) {
    this.#maxBytes = maxBytes;
    this.#shared = shared;
    this.#base = base;
  }

  /** A prefix that an earlier request also had. */
  known(digest: string): PrefixNode | undefined {
    return this.index.find(digest) ?? this.#base?.known(digest);
  }

  /** `continued` is the index at which the request that this one replaces ended. */
  add(
    scope: string,
    nodes: readonly PrefixNode[],
    head: OutlineHead,
    family: string,
    continued?: number,
  ): void {
    const own = ownAnchors(nodes, nodes.length - 1);
    const entry = { ...head, last: this.index.hold(nodes, head.at), anchors: [...own, familyAnchor(family)] };
    this.#remove(entry.last.digest);
    if (continued !== undefined) this.#remove((nodes[continued] as PrefixNode).digest);
    this.#entries.set(entry.last.digest, entry);
    for (const anchor of entry.anchors) this.#byAnchor.set(anchor, entry);
    this.#evict();

    if (!this.#shared) return;
    const replaced = continued === undefined ? [] : ownAnchors(nodes, continued);
    for (const anchor of replaced) if (!own.includes(anchor)) this.#share(scope, anchor, undefined);
    const text = encodeOutline({ ...head, parts: partsOf(nodes) });
    for (const anchor of own) this.#share(scope, anchor, text);
    this.#share(scope, familyAnchor(family), encodeHead(head, nodes));
  }

  /** Lets a request be found by the id under which the provider stores it. */
  addAlias(scope: string, nodes: readonly PrefixNode[], head: OutlineHead, storedDigest: string): void {
    const entry = this.#entries.get((nodes.at(-1) as PrefixNode).digest);
    if (entry) {
      entry.anchors.push(storedAnchor(storedDigest));
      this.#byAnchor.set(storedAnchor(storedDigest), entry);
    }
    if (this.#shared) this.#share(scope, storedAnchor(storedDigest), encodeHead(head, nodes));
  }

  /** The distinct requests under these anchors, in the anchors' order. */
  find(anchors: readonly string[], shared: SharedOutlines): Outline[] {
    const seen = new Set<Entry | string>();
    const outlines: Outline[] = [];
    for (const anchor of anchors) {
      const entry = this.#entryAt(anchor);
      const text = shared.get(anchor);
      if (entry && !seen.has(entry)) outlines.push(outlineOf(entry));
      const remote = text !== undefined && !seen.has(text) ? decodeOutline(text) : undefined;
      // Our own copy of the same request is better, because it has the text.
      if (remote && !(entry?.at === remote.at && entry.conversation === remote.conversation))
        outlines.push(remote);
      if (entry) seen.add(entry);
      if (text !== undefined) seen.add(text);
    }
    return outlines;
  }

  want(scope: string, anchor: string, into: SharedOutlines): Wanted {
    return { sharedKey: sharedKey(scope, anchor), receive: (text) => into.set(anchor, text) };
  }

  #entryAt(anchor: string): Entry | undefined {
    return this.#byAnchor.get(anchor) ?? (this.#base ? this.#base.#entryAt(anchor) : undefined);
  }

  #share(scope: string, anchor: string, text: string | undefined): void {
    this.#shared?.put(sharedKey(scope, anchor), text, SHARED_TTL_MS);
  }

  #evict(): void {
    for (const digest of this.#entries.keys()) {
      if (this.index.bytes + this.#entries.size * ENTRY_BYTES <= this.#maxBytes) return;
      this.#remove(digest);
    }
  }

  #remove(digest: string): void {
    const entry = this.#entries.get(digest);
    if (!entry) return;
    this.#entries.delete(digest);
    for (const anchor of entry.anchors)
      if (this.#byAnchor.get(anchor) === entry) this.#byAnchor.delete(anchor);
    this.index.release(entry.last);
  }
}

/** Where a predecessor of this request could be anchored, the likeliest first. */
export function searchAnchors(nodes: readonly PrefixNode[], family: string): string[] {
  const anchors: string[] = [];
  for (let index = nodes.length - 1; isMessage(nodes[index]) && anchors.length < SEARCH_BLOCKS; index--) {
    anchors.push(pairAnchor(nodes, index));
  }
  return [...anchors, ...openingAnchor(nodes), familyAnchor(family)];
}

export function storedAnchor(digest: string): string {
  return `r${digest}`;
}

/** Two pairs near the end and the opening, so that no single edit hides the request. */
function ownAnchors(nodes: readonly PrefixNode[], last: number): string[] {
  const pairs = [last, last - 2].filter((index) => isMessage(nodes[index]));
  return [...pairs.map((index) => pairAnchor(nodes, index)), ...openingAnchor(nodes)];
}

function pairAnchor(nodes: readonly PrefixNode[], index: number): string {
  const before = nodes[index - 1];
  return `p${isMessage(before) ? before.content : ''}${nodes[index]?.content}`;
}

function openingAnchor(nodes: readonly PrefixNode[]): string[] {
  const first = nodes.find(isMessage);
  return first ? [`o${first.content}`] : [];
}

function familyAnchor(family: string): string {
  return `f${family}`;
}

function isMessage(node: PrefixNode | undefined): node is PrefixNode {
  return node?.section === 'messages';
}

function sharedKey(scope: string, anchor: string): string {
  return `{${scope}}:request:${anchor}`;
}

function encodeHead(head: OutlineHead, nodes: readonly PrefixNode[]): string {
  return encodeOutline({ ...head, parts: partsOf(nodes.filter((node) => node.section !== 'messages')) });
}

function outlineOf({ last, at, model, conversation, until }: Entry): Outline {
  const nodes: PrefixNode[] = [];
  for (let node: PrefixNode | undefined = last; node; node = node.parent) nodes.push(node);
  return { at, model, conversation, until, parts: partsOf(nodes.reverse()) };
}
