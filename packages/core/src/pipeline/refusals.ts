import { LRUCache } from 'lru-cache';
import type { OutgoingRequest } from './contract.ts';

/** Stands for every change, added field or not. */
export const ANY_CHANGE = '*';
/** Long enough to cost next to nothing, short enough that one odd request does not end caching for good. */
const REMEMBERED_MS = 6 * 3_600_000;
const MAX_DESTINATIONS = 500;
const NOTHING: ReadonlySet<string> = new Set();

/** What hosts have refused, by host and model. */
export class Refusals {
  readonly #byDestination = new LRUCache<string, { fields: Set<string>; until: number }>({
    maxSize: MAX_DESTINATIONS,
    sizeCalculation: () => 1,
  });

  of(request: OutgoingRequest, now: number): ReadonlySet<string> {
    const refusal = this.#byDestination.size > 0 ? this.#byDestination.get(keyOf(request)) : undefined;
    return refusal && refusal.until > now ? refusal.fields : NOTHING;
  }

  add(request: OutgoingRequest, fields: readonly string[], now: number): void {
    const known = this.of(request, now);
    this.#byDestination.set(keyOf(request), {
      fields: new Set([...known, ...fields]),
      until: now + REMEMBERED_MS,
    });
  }
}

function keyOf({ baseUrl, model }: OutgoingRequest): string {
  return `${baseUrl} ${model}`;
}

/** Faults of the request's own, which the original would meet as well. */
const CALLERS_FAULT =
  /too long|context.(length|window)|credit balance|api.?key|content.(filter|policy|management)|bound to a different conversation/i;
const PROMPT_FIELDS = new Set([
  'model',
  'messages',
  'input',
  'contents',
  'system',
  'systemInstruction',
  'instructions',
  'tools',
  'stream',
  'requests',
]);

/**
 * Which of our changes a failure may be about; none if it is plainly about something else. When in doubt we are
 * to blame, since a needless resend costs a moment and a missed one breaks a call.
 */
export function suspectsOf(
  { status, message }: { status: number; message: string },
  request: OutgoingRequest,
  { addedFields, rewritten }: { addedFields: readonly string[]; rewritten: boolean },
): string[] {
  if (status !== 400 && status !== 422) return [];
  const named = addedFields.filter((field) => message.includes(field));
  if (named.length > 0) return named;
  if (rewritten) return [ANY_CHANGE];
  const words = new Set(message.match(/\w+/g));
  const namesOwnSetting = Object.keys(request.body).some(
    (field) => !PROMPT_FIELDS.has(field) && field.length > 5 && words.has(field),
  );
  if ((namesOwnSetting || CALLERS_FAULT.test(message)) && !/cach/i.test(message)) return [];
  return addedFields.length > 0 ? [...addedFields] : [ANY_CHANGE];
}
