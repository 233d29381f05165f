import { UserError } from '../user-error.ts';

export const MEBIBYTE: number = 2 ** 20;
/** Above the largest request that a provider accepts inline. */
export const MAX_RECORD_BYTES: number = 64 * MEBIBYTE;
export const MAX_DEPTH = 256;

export function tooLong(place: string): UserError {
  return new UserError(
    `${place}: this record is longer than the limit of ${MAX_RECORD_BYTES / MEBIBYTE} MiB. Remove or split it.`,
  );
}

export function tooDeep(place: string): UserError {
  return new UserError(
    `${place}: this record is nested deeper than the limit of ${MAX_DEPTH} levels. Remove it.`,
  );
}

/** Checked on the text, since parsing millions of open brackets would take gigabytes. */
export function isTooDeep(json: string): boolean {
  let depth = 0;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') at = closingQuote(json, at);
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_DEPTH) return true;
  }
  return false;
}

function closingQuote(json: string, opening: number): number {
  for (let at = json.indexOf('"', opening + 1); at >= 0; at = json.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (json[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return json.length;
}
