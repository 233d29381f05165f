import type { Outline, Part } from '../memory/outline.ts';

const MAX_STOCK_LENGTH = 60;
/** Greetings and acknowledgements, which are stock before any repeat has been seen. */
const STOCK_WORDS = new Set(
  `a again ahead alright and can carry continue cool do done else fine go going good got great hello help hey
  hi how i is it keep me more morning need next no nope noted now ok okay on please proceed ready right see so
  sounds start sure tell thank thanks that the then there today understand understood what why will y yeah yep
  yes you`.split(/\s+/),
);

/** Whether a block says anything about which conversation it is in. */
export type IsTelling = (part: Part) => boolean;

/** A block is stock if it is a stock phrase, is repeated in one request, or occurs in two conversations. */
export function tellingBlocks(request: readonly Part[], earlier: readonly Outline[]): IsTelling {
  const stock = new Set<string>();
  const owners = new Map<string, string>();
  for (const { parts, conversation } of [...earlier, { parts: request, conversation: undefined }]) {
    const seen = new Set<string>();
    for (const { id } of parts) {
      if (seen.has(id)) stock.add(id);
      seen.add(id);
      if (conversation === undefined) continue;
      if ((owners.get(id) ?? conversation) !== conversation) stock.add(id);
      owners.set(id, conversation);
    }
  }
  return ({ id, value }) => !stock.has(id) && !isStockPhrase(value);
}

function isStockPhrase(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > MAX_STOCK_LENGTH) return false;
  return (value.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).every((word) => STOCK_WORDS.has(word));
}
