// Which earlier request this one descends from, and how. Conversations have no ids, so the evidence is which of
// an earlier request's messages are still there.
import { type Outline, type Part, partsOf } from '../memory/outline.ts';
import type { Recall } from '../recall/recall.ts';
import type { Subject } from '../recall/subject.ts';
import { differenceOf } from './difference.ts';

/** After a difference, this share of what followed must still be there for it to be an edit, not a branch. */
const KEPT_SHARE = 0.6;
/** Short stock phrases recur across conversations, so a dropped stretch needs more than a few of them after it. */
const DISTINCTIVE_TOKENS = 16;
const DISTINCTIVE_BLOCKS = 3;

export type Relation =
  /** Its messages begin with all of the earlier ones, or branch off from them. */
  | 'follows'
  /** It has the earlier messages with something changed among them. */
  | 'edits'
  /** A new conversation, which is compared only for what varies in every request. */
  | 'resembles';

export interface Predecessor {
  outline: Outline;
  relation: Relation;
  sameConversation: boolean;
  /** This request's parts, to compare with the outline's. */
  parts: Part[];
  /** How many message blocks are the same from the start. */
  common: number;
  /** The last of this request's segments that the earlier one's cache could have served. */
  through: number;
}

/** `declared` is an earlier request that the caller says this one should share a cache with. */
export function findPredecessor(
  subject: Subject,
  recall: Recall,
  declared?: Outline,
): Predecessor | undefined {
  const { outlines, tip } = recall;
  if (outlines.length === 0 && (tip || !declared)) return undefined;
  const parts = partsOf(subject.nodes);
  const newConversation = { parts, common: 0, through: subject.firstMessage - 1, sameConversation: false };
  if (subject.prompt.continuesStored) {
    return (
      outlines[0] && { ...newConversation, outline: outlines[0], relation: 'follows', sameConversation: true }
    );
  }
  let best: Predecessor | undefined;
  let bestScore = 0;
  for (const outline of declared ? [...outlines, declared] : outlines) {
    const link = linkTo(outline, parts, subject, recall);
    if (!link) continue;
    const isNewer = link.score === bestScore && outline.at > (best?.outline.at ?? 0);
    if (link.score > bestScore || isNewer) [best, bestScore] = [{ ...link, outline, parts }, link.score];
  }
  if (best) return best;
  if (declared) return { ...newConversation, outline: declared, relation: 'follows' };
  // The family's latest request is searched last.
  const latest = outlines.reduce((a, b) => (b.at >= a.at ? b : a));
  return { ...newConversation, outline: latest, relation: 'resembles' };
}

type Link = Omit<Predecessor, 'outline' | 'parts'> & { score: number };

function linkTo(
  outline: Outline,
  parts: Part[],
  { firstMessage, steady }: Subject,
  recall: Recall,
): Link | undefined {
  const before = messagesOf(outline.parts);
  const after = parts.slice(firstMessage);
  let common = 0;
  while (isSame(before[common], after[common], steady)) common++;
  const shared = before.slice(0, common);

  const kept = common < before.length ? keptAfter(before, after, common) : undefined;
  if (kept) {
    const score = common + kept.count - 0.5;
    return { relation: 'edits', sameConversation: true, common, through: firstMessage + kept.last, score };
  }
  if (common === 0) return undefined;
  const follows = { relation: 'follows', common, through: firstMessage + common - 1, score: common } as const;
  if (shared.some(isAnswer)) return { ...follows, sameConversation: true };
  // Without an answer among them, the same opening may be chance: two applications greeted alike.
  const headIsKnown = recall.known.index >= firstMessage - 1;
  if (tokensOf(shared) < tokensOf(before) / 2 || isAnotherApplication(outline.parts, parts)) return undefined;
  if (headIsKnown && !after.some(isAnswer) && tokensOf(shared) < DISTINCTIVE_TOKENS) return undefined;
  return { ...follows, sameConversation: common === before.length };
}

/** What remains of the earlier messages beyond the first difference, if enough does to call it an edit. */
function keptAfter(
  before: Part[],
  after: Part[],
  common: number,
): { count: number; last: number } | undefined {
  const places = new Map<string, number>();
  for (let index = common; index < after.length; index++) {
    const part = after[index] as Part;
    places.set(part.id, index);
    if (part.name) places.set(part.name, index);
  }
  const placeOf = ({ id, name }: Part): number | undefined => places.get(id) ?? places.get(name ?? '');
  const answered = after.slice(common).some(isAnswer);
  if (!before.some(isAnswer) && !answered) return undefined;

  const first = before.findIndex((part, index) => index >= common && placeOf(part) !== undefined);
  const rest = first < 0 ? [] : before.slice(first);
  const kept = rest.filter((part) => placeOf(part) !== undefined);
  const endsAlike = kept.at(-1) === before.at(-1) && kept.length > 0;
  const distinctive =
    tokensOf(kept) >= DISTINCTIVE_TOKENS || new Set(kept.map(({ id }) => id)).size >= DISTINCTIVE_BLOCKS;
  const isOneEdit = first <= common + 1 && kept.length === rest.length && after.length >= before.length;
  const isEdit = endsAlike
    ? (distinctive || isOneEdit) && tokensOf(kept) >= KEPT_SHARE * tokensOf(rest)
    : distinctive &&
      kept.some(isAnswer) &&
      after.length > before.length &&
      kept.length >= KEPT_SHARE * rest.length;
  if (
    isEdit &&
    (answered || after[common]?.role === 'tool' || first > common || before[common]?.role !== 'user')
  ) {
    return {
      count: kept.length,
      last: kept.reduce((last, part) => Math.max(last, placeOf(part) ?? 0), common),
    };
  }
  // The last block has nothing after it to go by. It was edited if it looks alike and has since been answered.
  const isLast = common === before.length - 1 && common > 0;
  const answeredSince = after.slice(common + 1).some(isAnswer);
  return isLast && answeredSince && before.some(isAnswer) ? { count: 1, last: common } : undefined;
}

function isAnotherApplication(before: Part[], after: Part[]): boolean {
  const [oldTools, newTools] = [before, after].map((parts) =>
    parts.filter(({ section }) => section === 'tools'),
  );
  const sharesTools = oldTools?.length === newTools?.length && oldTools?.length === 0;
  if (sharesTools || oldTools?.some(({ name }) => newTools?.some((tool) => tool.name === name))) return false;
  const [oldSystem, newSystem] = [before, after].map((parts) =>
    parts.find(({ section }) => section === 'system'),
  );
  if (oldSystem?.id === newSystem?.id) return false;
  return (differenceOf(oldSystem?.value, newSystem?.value)?.offset ?? 0) < 100;
}

export function messagesOf(parts: readonly Part[]): Part[] {
  return parts.filter(({ section }) => section === 'messages');
}

/** Where we restore key order, it is no difference. */
export function isSame(before: Part | undefined, after: Part | undefined, steady: boolean): boolean {
  return before !== undefined && before.id === after?.id && (steady || before.order === after.order);
}

function isAnswer({ role }: Part): boolean {
  return role === 'assistant';
}

function tokensOf(parts: readonly Part[]): number {
  return parts.reduce((sum, { tokens }) => sum + tokens, 0);
}
