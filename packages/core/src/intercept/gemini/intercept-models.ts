import { isObject, type JsonObject, objectOf } from '../../json.ts';
import type { WatchedCall } from '../../observe/call-watcher.ts';
import { readResponse } from '../../observe/read-response.ts';
import { tapEvents, tapResult } from '../../observe/tap-events.ts';
import type { OutgoingRequest, Pipeline, Transport } from '../../pipeline/contract.ts';
import { override } from '../attachment.ts';
import { type BegunCall, beginCall, sendCall } from '../run-call.ts';
import { fetchMarked, mayBeStacked, sendAsHandled } from '../stacking.ts';
import { createCacheApi, withoutRetries } from './cache-api.ts';
import { type GeminiClient, type GenerateParams, geminiAccountOf, type Models } from './client.ts';
import { toBody, toParams, wireBodyOf, withOwnTools } from './convert-params.ts';

/** On a config that took in misplaced fields. The SDK copies it to every round. */
const MOVED = Symbol('cacheguardian.moved');
const MISPLACED = ['systemInstruction', 'tools'];
const PROMPT_FIELDS = /^(?:contents|tools|system_?instruction|tool_?config|cached_?content)$/i;

/** Hooks `models`, a new instance, below the SDK's loops for function calling and continuation. */
export function interceptModels(
  models: Models,
  plain: GeminiClient,
  pipeline: Pipeline,
  autoFix: boolean,
): void {
  for (const name of ['generateContent', 'generateContentStream'] as const) {
    const generate = models[name].bind(models);
    override(models, name, async (params) => {
      const moved = autoFix ? moveIntoConfig(plain, params) : undefined;
      if (!moved) return generate(shallowCopy(params));
      return generate(moved).catch((error: unknown) => {
        // Unwrapped, the SDK would have dropped these fields and the call might have worked.
        if (objectOf(error).status === 400) return generate(shallowCopy(params));
        throw error;
      });
    });
  }

  const inherited: Models = Object.getPrototypeOf(models);
  override(models, 'generateContentInternal', (params) =>
    run(params, (sent) => inherited.generateContentInternal.call(models, sent), tapResult),
  );
  override(models, 'generateContentStreamInternal', (params) =>
    run(params, (sent) => inherited.generateContentStreamInternal.call(models, sent), tapEvents),
  );

  async function run<T>(
    params: GenerateParams,
    send: (params: GenerateParams) => Promise<T>,
    tap: (answer: T, watched: WatchedCall) => T | Promise<T>,
  ): Promise<T> {
    const begun = await beginCall(pipeline, () => describeGenerate(plain, params));
    if (!begun) return send(params);
    const { call, request } = begun;
    const answer = await sendCall(call, () =>
      sendAsHandled('client', () => send(markedParams(plain, paramsFor(begun, params, pipeline)))),
    );
    return tap(answer, { pipeline, call, format: request.format, signal: request.signal });
  }
}

export function describeGenerate(plain: GeminiClient, params: GenerateParams): OutgoingRequest | undefined {
  if (!isObject(params) || typeof params.model !== 'string') return undefined;
  const body = toBody(plain, params);
  if (!body) return undefined;
  const config = objectOf(params.config);
  const httpOptions = objectOf(config.httpOptions);
  // The SDK lays `extraBody` over the body after we are done, so we may not know the real prompt.
  const extraBody = {
    ...objectOf(plain.apiClient.clientOptions.httpOptions?.extraBody),
    ...objectOf(httpOptions.extraBody),
  };
  return {
    format: 'gemini.generate',
    body,
    model: params.model.replace(/^(?:.*\/)?models\/|^google\//, ''),
    ...geminiAccountOf(plain.apiClient, httpOptions),
    readOnly: Object.keys(extraBody).some((key) => PROMPT_FIELDS.test(key)),
    fixes: MOVED in config ? ['moved_into_config'] : undefined,
    signal: config.abortSignal as AbortSignal | undefined,
    transport: createTransport(plain, params.model, httpOptions),
  };
}

/** The SDK ignores these fields at the top level. Undefined when there is nothing to move. */
export function moveIntoConfig(plain: GeminiClient, params: GenerateParams): GenerateParams | undefined {
  if (!isObject(params)) return undefined;
  const config = objectOf(params.config);
  // A request that names a cache is refused if it also has them.
  const names = MISPLACED.filter((name) => params[name] && !config[name] && !config.cachedContent);
  if (names.length === 0) return undefined;
  const fields = Object.fromEntries(names.map((name) => [name, params[name]]));
  try {
    if (!wireBodyOf(plain, withOwnTools({ model: 'model', config: fields }))) return undefined;
  } catch {
    return undefined;
  }
  return { model: params.model, contents: params.contents, config: { ...config, ...fields, [MOVED]: true } };
}

/** The SDK assigns to the parameters and their config. */
function shallowCopy(params: GenerateParams): GenerateParams {
  if (!isPlain(params)) return params;
  return isPlain(params.config) ? { ...params, config: { ...params.config } } : { ...params };
}

/** Spreading anything else would lose its inherited fields. */
function isPlain(value: unknown): value is JsonObject {
  return isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

function paramsFor({ call, request }: BegunCall, params: GenerateParams, pipeline: Pipeline): GenerateParams {
  try {
    const { body } = call;
    if (body === request.body) return withOwnTools(params);
    return toParams(
      params,
      body.tools === request.body.tools ? { ...body, tools: params.config?.tools } : body,
    );
  } catch (error) {
    pipeline.fault('write', error);
    return params;
  }
}

function markedParams(plain: GeminiClient, params: GenerateParams): GenerateParams {
  const httpOptions = objectOf(params.config?.httpOptions);
  const inner = (httpOptions.fetch ?? plain.apiClient.clientOptions.httpOptions?.fetch) as
    | typeof fetch
    | undefined;
  if (!inner || !mayBeStacked('client')) return params;
  const marked: typeof fetch = (input, init) => fetchMarked(inner, input, init);
  return { ...params, config: { ...params.config, httpOptions: { ...httpOptions, fetch: marked } } };
}

function createTransport(plain: GeminiClient, model: string, httpOptions: JsonObject): Transport {
  return {
    async generate(body, abortSignal) {
      const config = { httpOptions: withoutRetries(httpOptions), abortSignal, automaticContinuation: false };
      const params = markedParams(plain, toParams({ model, config }, body));
      return readResponse(
        'gemini.generate',
        await sendAsHandled('client', () => plain.models.generateContent(params)),
      );
    },
    caches: createCacheApi(plain, httpOptions),
  };
}
