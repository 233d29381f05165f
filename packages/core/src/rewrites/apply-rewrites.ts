import type { JsonObject } from '../json.ts';
import type { WireFormat } from '../pipeline/contract.ts';
import { messagesRewriter } from '../providers/anthropic/rewrite.ts';
import type { Destination } from '../providers/dialect.ts';
import { chatRewriter, responsesRewriter } from '../providers/openai/rewrite.ts';
import type { Rewrites } from '../types.ts';
import { padToMinimum } from './pad-to-minimum.ts';
import type { Rewriter } from './rewriter.ts';
import { splitText } from './split-text.ts';

/** Gemini has no system messages, and its implicit cache matches inside a text, so only padding applies. */
const REWRITERS: Record<WireFormat, Rewriter> = {
  'anthropic.messages': messagesRewriter,
  'openai.chat': chatRewriter,
  'openai.responses': responsesRewriter,
  'gemini.generate': {},
  'gemini.interactions': {},
};

type Step = (body: JsonObject, destination: Destination, rewriter: Rewriter) => JsonObject | undefined;

/** In order: text is moved before it is cut, and cut before its stable part is measured. */
const STEPS: [option: keyof Rewrites, fix: string, step: Step][] = [
  ['instructionsToInput', 'instructions_moved', (body, to, form) => form.instructionsToInput?.(body, to)],
  ['systemFirst', 'system_moved', (body, to, form) => form.systemFirst?.(body, to)],
  ['splitText', 'text_split', (body, to, form) => splitText(body, form.textSites?.(body, to) ?? [])],
  ['padToMinimum', 'padded', padToMinimum],
];

/** Applies the rewrites that are switched on, naming each in `fixes`. The same body when none applies. */
export function applyRewrites(given: JsonObject, destination: Destination, fixes: string[]): JsonObject {
  let body = given;
  for (const [option, fix, step] of STEPS) {
    if (!destination.settings.rewrites[option]) continue;
    const rewritten = step(body, destination, REWRITERS[destination.request.format]) ?? body;
    if (rewritten !== body) fixes.push(fix);
    body = rewritten;
  }
  return body;
}
