// The steps that every interceptor takes, whatever it sends with.
import { CacheBreakError } from '../cache-break-error.ts';
import { objectOf } from '../json.ts';
import type { Call, OutgoingRequest, Pipeline } from '../pipeline/contract.ts';

export interface BegunCall {
  request: OutgoingRequest;
  call: Call;
}

export interface DescribedRequest extends OutgoingRequest {
  batch?: boolean;
}

/** Undefined when the caller's request must go out untouched. Rejects only with `CacheBreakError`. */
export async function beginCall(
  pipeline: Pipeline,
  describe: () => DescribedRequest | undefined,
): Promise<BegunCall | undefined> {
  try {
    const request = describe();
    if (!request) return undefined;
    return { request, call: await (request.batch ? pipeline.beginBatch(request) : pipeline.begin(request)) };
  } catch (error) {
    if (error instanceof CacheBreakError) throw error;
    pipeline.fault('intercept', error);
    return undefined;
  }
}

/** `send` must read `call.body` afresh: it runs again, for the original, if the provider refuses our changes. */
export async function sendCall<T>(call: Call, send: () => Promise<T>): Promise<T> {
  try {
    const answer = await send().catch((error: unknown) => {
      const failure = failureOf(error);
      if (failure && call.retryWithOriginal(failure)) return send();
      throw error;
    });
    call.responseBegan();
    return answer;
  } catch (error) {
    call.fail();
    throw error;
  }
}

function failureOf(error: unknown): { status: number; message: string } | undefined {
  const { status, message, error: body } = objectOf(error);
  if (typeof status !== 'number') return undefined;
  // OpenAI may name the refused field only in the body's `param`.
  return { status, message: body ? `${message} ${JSON.stringify(body)}` : String(message) };
}
