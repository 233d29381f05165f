// What the interceptors and the pipeline know of each other.
import type { JsonObject } from '../json.ts';
import type { Endpoint, Usage } from '../types.ts';

export type WireFormat =
  'anthropic.messages' | 'openai.chat' | 'openai.responses' | 'gemini.generate' | 'gemini.interactions';

export interface OutgoingRequest {
  format: WireFormat;
  /** The body in the provider's HTTP shape. It may share objects with the caller, so it is never mutated. */
  body: JsonObject;
  /** From the body, or from the URL where the format puts it there. */
  model: string;
  /** The API root, without the method's path, query or trailing slash. */
  baseUrl: string;
  /** Whatever tells one account from another: keys, tokens, workspace, project. Only its digest is kept. */
  credential: string;
  /** Set when the client's class says what the host is. */
  endpoint?: Endpoint;
  /** The `anthropic-beta` header. */
  betas?: string;
  /** The body must go out as it is, as when it is signed. */
  readOnly?: boolean;
  /** The caller pinned routing by a header, so none is added to the body. */
  hasSessionHeader?: boolean;
  /** Repairs that the interceptor made before the body took its HTTP shape. */
  fixes?: string[];
  signal?: AbortSignal;
  transport?: Transport;
}

/** Sends our own extra calls with the caller's credentials, past the pipeline, without retries or tool runs. */
export interface Transport {
  /** One non-streamed call to the same method and model. Rejects with the provider's error. */
  generate(body: JsonObject, signal?: AbortSignal): Promise<Observation>;
  caches?: CacheApi;
}

export interface ProviderCache {
  name: string;
  displayName: string | undefined;
  tokens: number | undefined;
  createdAt: number | undefined;
}

/** Gemini's explicit caches. Failures reject with an error that has the HTTP `status` and the body as `message`. */
export interface CacheApi {
  /** `content` holds `contents`, `systemInstruction`, `tools` and `toolConfig` as a request body would. */
  create(
    cache: { model: string; content: JsonObject; displayName: string; ttlSeconds: number },
    signal?: AbortSignal,
  ): Promise<ProviderCache>;
  renew(name: string, ttlSeconds: number, signal?: AbortSignal): Promise<void>;
  delete(name: string, signal?: AbortSignal): Promise<void>;
  list(signal?: AbortSignal): Promise<ProviderCache[]>;
}

/** Tokens billed at one model's prices. */
export interface BilledUsage extends Usage {
  /** The part of `cacheWriteTokens` written at the long lifetime; `undefined` when the provider does not say. */
  longWriteTokens?: number;
  /** Set when these tokens are billed at another model than the request's. */
  model?: string;
}

export interface ReportedUsage extends BilledUsage {
  /** Separately billed steps. When present, the totals are their sum. */
  steps?: BilledUsage[];
  /** The figures for the prompt as sent, where the totals add up several internal calls. `null` if not given. */
  firstStep?: BilledUsage | null;
  /** The host said nothing of caching, so a zero is not a miss. */
  cacheUnreported?: boolean;
  serviceTier?: string;
  speed?: string;
  inferenceGeo?: string;
  /** The host's own bill, where it gives one. */
  reportedCostUsd?: number;
}

/** What a response told us. */
export interface Observation {
  usage: ReportedUsage | null;
  responseId?: string;
  /** The model that answered, which names what is behind an alias or deployment. */
  model?: string;
  /** The provider's own cache diagnosis, such as `tools_changed`. */
  providerVerdict?: string;
  /** The stream was left or cut off, so `usage` is only a running count. */
  partial?: boolean;
}

/** One request on its way. No method throws, and only the first `finish` or `fail` counts. */
export interface Call {
  /** What to send: the request's own `body` object when nothing changed. */
  readonly body: JsonObject;
  /** We asked for the usage chunk of a Chat stream, so the caller must not see it. */
  readonly hidesUsageChunk: boolean;
  /** Whether this failure may be our doing. True at most once; `body` is then the original, to be resent. */
  retryWithOriginal(failure: { status: number; message: string }): boolean;
  /** The interceptor is sending what the caller wrote after all, without even its own repairs. */
  useOriginal(): void;
  /** The provider has begun to answer. */
  responseBegan(): void;
  /** Present in privacy mode: await it before the caller gets the result or first event. Resolves early on abort. */
  readonly holdResponse?: (soFar: Observation) => Promise<void>;
  /** Also for a stream that was abandoned or cut off, with what had been seen. */
  finish(observation: Observation): void;
  /** An attempt that the client may repeat is only part of a request, and gets no report. */
  fail(attempt?: { mayBeRepeated: boolean }): void;
}

export interface Pipeline {
  /** Rejects only with `CacheBreakError`. An unreadable request gets a call that sends it untouched. */
  begin(request: OutgoingRequest): Promise<Call>;
  /** The same for an Anthropic batch, whose `body.requests[].params` are the prompts. `model` is ignored. */
  beginBatch(request: OutgoingRequest): Promise<Call>;
  /** Logs a fault of ours, once per `where`. */
  fault(where: string, error: unknown): void;
  /** Logs a warning, once per message. */
  warnOnce(message: string): void;
}

/** What `dryRun`, `warm` and the like need from a client. */
export interface ClientAdapter {
  /** The request that the client's generation method would make of these parameters, with its `transport`. */
  toRequest(params: unknown): Promise<OutgoingRequest>;
  /** The reverse: the parameters that would send `body`. */
  toParams(params: unknown, body: JsonObject): unknown;
  /** Gemini clients only. */
  cacheAccount?(): Pick<OutgoingRequest, 'baseUrl' | 'credential'> & { caches: CacheApi };
}
