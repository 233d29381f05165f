import { isObject, objectOf } from '../../../core/src/json.ts';
import { readResponse } from '../../../core/src/observe/read-response.ts';
import type { WireFormat } from '../../../core/src/pipeline/contract.ts';
import { isTooDeep } from './limits.ts';
import type { Outcome } from './logged-call.ts';

const FIRST_ERROR_STATUS = 400;

/** A response in any form that logs hold it in, less the wrapping that some put around it. */
export function unwrapResponse(
  given: unknown,
  outerStatus?: unknown,
): { response: unknown; failed: boolean } {
  const wrapper = objectOf(given);
  const status = Number(wrapper.status_code ?? wrapper.statusCode ?? outerStatus ?? wrapper.status);
  const response = parsedIfJson('body' in wrapper ? wrapper.body : given);
  return { response, failed: status >= FIRST_ERROR_STATUS || Boolean(objectOf(response).error) };
}

export function readOutcome(format: WireFormat, response: unknown, failed: boolean): Outcome {
  const observation = response ? readResponse(format, response) : undefined;
  // What was used before an error is billed all the same.
  return { observation, failed: failed && !observation?.usage };
}

/** Some loggers store a body as the text that was sent. */
export function parsedIfJson(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*\{/.test(value) || isTooDeep(value)) return value;
  try {
    const parsed: unknown = JSON.parse(value);
    return isObject(parsed) ? parsed : value;
  } catch {
    return value;
  }
}
