import type { Part } from '../memory/outline.ts';
import { pathOf } from '../prompt/prompt.ts';
import type { Subject } from '../recall/subject.ts';
import { describePlace, differenceOf } from './difference.ts';
import { type Finding, pathAt } from './evidence.ts';
import { messagesOf, type Predecessor } from './predecessor.ts';

const APPEND_ONLY = 'Leave earlier messages as they were sent, and add corrections as new ones.';

/** What was changed among the messages of a request that edits its predecessor. */
export function messageChange(subject: Subject, predecessor: Predecessor): Finding | undefined {
  const { common } = predecessor;
  const before = messagesOf(predecessor.outline.parts);
  const after = messagesOf(predecessor.parts);
  const [old, fresh] = [before[common] as Part, after[common]];
  if (!fresh || old.transient) return undefined;
  const index = subject.firstMessage + common;
  const path = pathAt(subject, index);
  const changed = (message: string, suggestion: string): Finding => ({
    code: 'message_changed',
    path,
    message,
    suggestion,
  });

  if (old.id === fresh.id) {
    return changed(
      'A past tool input arrived with its keys in another order, as happens after storage in a jsonb column.',
      'Store tool inputs as text, or turn autoFix on to have their order restored.',
    );
  }
  const dropped = droppedBlocks(before, after, common);
  if (old.role === 'system' && dropped === 1) {
    return changed(
      'A system message was moved or removed.',
      'Leave system messages where they were sent; rewrites.systemFirst moves them ahead of the conversation.',
    );
  }
  if (dropped > 1 || (dropped === 1 && common === 0 && !isSameMessage(before))) {
    return {
      code: 'history_truncated',
      path: pathOf((subject.prompt.segments[index]?.location ?? []).slice(0, 2)),
      message: `${dropped} earlier ${dropped === 1 ? 'block was' : 'blocks were'} dropped, as by a sliding window, so the history no longer matches.`,
      suggestion: 'Trim history rarely and in large batches, so that many turns share each start.',
    };
  }
  // Context that is attached to the newest turn only is meant to go, and the planner stops caching it.
  const wasLastTurn = old.role === 'user' && !before.slice(common).some(({ role }) => role === 'assistant');
  if (wasLastTurn && (dropped === 1 || isAttachedContext(old, fresh))) return undefined;
  if (dropped === 1) return changed('An earlier block was removed.', APPEND_ONLY);
  if (after[common + 1]?.id === old.id)
    return changed('A block was inserted among the earlier messages.', APPEND_ONLY);

  const difference = differenceOf(old.value, fresh.value);
  const inner = difference?.location.length ? ` in ${pathOf(difference.location)}` : '';
  const [was = old.tokens, is = fresh.tokens] = difference?.lengths ?? [];
  let finding = changed(
    `An earlier message changed${inner}${describePlace(difference)}.`,
    difference?.volatile
      ? `Store the ${difference.volatile} with the message instead of rendering it anew.`
      : APPEND_ONLY,
  );
  if (old.role === 'tool' && is < was && !difference?.volatile) {
    const sizes = difference?.lengths ? ` from ${was} to ${is} characters` : '';
    finding = changed(
      `An old tool result was cut shorter${sizes}; it differs${inner}${describePlace(difference)}.`,
      'Cut a tool result once, before it is first sent, and never again.',
    );
  }
  return difference ? { ...finding, excerpt: difference.excerpt } : finding;
}

/** How many earlier blocks are skipped before the two lists run together again; 0 if it is an edit in place. */
function droppedBlocks(before: Part[], after: Part[], common: number): number {
  const runsTogether = (from: number, to: number): number => {
    let length = 0;
    while (from + length < before.length && before[from + length]?.id === after[to + length]?.id) length++;
    return length;
  };
  let best = { dropped: 0, length: runsTogether(common + 1, common + 1) };
  // A summary, and an answer to it, may stand in for what was dropped.
  for (let inserted = 0; inserted <= 2; inserted++) {
    for (let from = common + inserted + 1; from < before.length; from++) {
      const length = runsTogether(from, common + inserted);
      if (length > best.length) best = { dropped: from - common, length };
      if (from + length === before.length) break;
    }
  }
  return best.dropped;
}

function isSameMessage(before: Part[]): boolean {
  return before[0]?.role === before[1]?.role;
}

/** The question is still there, without the larger text that it came with. */
function isAttachedContext(old: Part, fresh: Part): boolean {
  if (fresh.tokens > old.tokens / 2) return false;
  return typeof old.value !== 'string' || typeof fresh.value !== 'string' || old.value.includes(fresh.value);
}
