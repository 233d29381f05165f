import { asParts, asString, isSet, type Json } from '../json.ts';
import { type Content, renderValue } from '../prompt/render-value.ts';

const BILLING_HEADER = 'x-anthropic-billing-header:';

export function isThinking(block: Json): boolean {
  return block.type === 'thinking' || block.type === 'redacted_thinking';
}

/** A first system block of this kind is taken off before the prompt is rendered. */
export function isBillingHeader(block: Json, index: number): boolean {
  return index === 0 && asString(block.text).startsWith(BILLING_HEADER);
}

export function renderBlock(block: Json): Content {
  if (block.type === 'text' && !isSet(block.citations)) return { text: asString(block.text), fixedTokens: 0 };
  if (block.type !== 'tool_result') return renderValue(block);
  return renderValue({ ...block, content: asParts(block.content), is_error: block.is_error || null });
}
