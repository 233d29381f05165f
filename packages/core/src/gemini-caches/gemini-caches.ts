import { LRUCache } from 'lru-cache';
import type { JsonObject } from '../json.ts';
import type { Wanted } from '../memory/table.ts';
import type { CacheApi, ClientAdapter, OutgoingRequest } from '../pipeline/contract.ts';
import type { Engine } from '../pipeline/engine.ts';
import type { Attendant, Extension, Substitute } from '../pipeline/extension.ts';
import { scopeOf } from '../pipeline/read-request.ts';
import type { Planned } from '../plan/plan.ts';
import { openCacheRegistry } from '../platform/cache-registry.ts';
import type { Subject } from '../recall/subject.ts';
import { OwnRequests } from '../savers/own-requests.ts';
import { MINUTE } from '../time.ts';
import type { WarmResult } from '../types.ts';
import { Background, within } from './background.ts';
import { CacheAttendant } from './cache-attendant.ts';
import { type Cut, cachedPartOf, cutsOf, mayHaveCache } from './cuts.ts';
import { Directory, type Surroundings } from './directory.ts';
import { Evidence } from './evidence.ts';
import { type Failure, refusalOf } from './failures.ts';
import { exactDigestOf, Finder } from './finder.ts';
import { type Account, Keeper, type Outcome } from './keeper.ts';
import type { Terms } from './terms.ts';
import { warmCache } from './warm-cache.ts';
import { withTimeouts } from './with-timeouts.ts';

/** Without Redis, how often the registry is read for caches that other processes have made. */
const SURVEY_EVERY_MS = MINUTE;
const MAX_SURVEYED_ACCOUNTS = 1_000;
/** For each of its two steps. A provider that hangs must not hold up a shutdown. */
const CLOSE_DEADLINE_MS = 5_000;
/** For aborted work to give up its claims. */
const WIND_UP_MS = 1_000;

export interface Promotion {
  cut: Cut;
  /** As it is sent, and not shared with the caller. */
  body: JsonObject;
  tokens: number;
  ttlMs: number;
}

/** Gemini's explicit caches for one guardian. Nothing runs on a timer: calls renew a cache, and an idle one expires. */
export class GeminiCaches implements Extension {
  readonly engine: Engine;
  readonly background: Background;
  readonly directory: Directory;
  readonly evidence: Evidence;
  readonly finder: Finder;
  readonly keeper: Keeper;
  isClosed = false;
  readonly #requests = new OwnRequests();
  readonly #surveyedAt = new LRUCache<string, number>({
    maxSize: MAX_SURVEYED_ACCOUNTS,
    sizeCalculation: () => 1,
  });

  constructor(engine: Engine, openRegistry: Surroundings['openRegistry'] = openCacheRegistry) {
    this.engine = engine;
    this.background = new Background(engine);
    this.directory = new Directory({
      shared: engine.memory.shared,
      now: () => engine.now(),
      warnOnce: (message) => engine.warnOnce(message),
      openRegistry,
    });
    this.evidence = new Evidence(engine);
    this.finder = new Finder(engine, this.directory);
    this.keeper = new Keeper(engine, this.directory);
  }

  adopt(adapter: ClientAdapter): void {
    const account = adapter.cacheAccount?.();
    if (account && !this.isClosed)
      this.#survey(scopeOf(account), withTimeouts(account.caches, this.#requests));
  }

  wants(subject: Subject): Wanted[] {
    if (this.isClosed || !mayHaveCache(subject)) return [];
    return [this.directory.want(subject.scope), ...this.evidence.wants(subject, cutsOf(subject))];
  }

  attend({ subject }: Planned): Attendant | undefined {
    if (this.isClosed || !mayHaveCache(subject)) return undefined;
    this.#survey(subject.scope, this.#apiOf(subject));
    return new CacheAttendant(this);
  }

  foresee(planned: Planned, body: JsonObject): Substitute | undefined {
    return this.isClosed || !mayHaveCache(planned.subject)
      ? undefined
      : new CacheAttendant(this).foresee(planned, body);
  }

  warmCache(request: OutgoingRequest): Promise<WarmResult | undefined> {
    return warmCache(this, request);
  }

  settle(): Promise<void> {
    return this.background.settle();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await within(CLOSE_DEADLINE_MS, this.background.settle());
    await within(CLOSE_DEADLINE_MS, this.keeper.releaseAll());
    this.#requests.close();
    await within(WIND_UP_MS, this.background.settle());
  }

  /** It outlives the call, so it keeps nothing of the prompt. */
  accountOf(subject: Subject, terms: Terms): Account {
    const { scope } = subject;
    const spend = spending(this.evidence, scope, subject.keys.model);
    return { scope, model: subject.destination.request.model, api: this.#apiOf(subject), terms, spend };
  }

  /** Makes the cache or finds that another worker has, and remembers a refusal. */
  async obtain(subject: Subject, terms: Terms, { cut, body, tokens, ttlMs }: Promotion): Promise<Outcome> {
    const account = this.accountOf(subject, terms);
    const { scope, model, api } = account;
    const content = cachedPartOf(body, cut);
    const order = {
      prefix: cut.digest,
      exact: exactDigestOf(scope, model, content).exact,
      content,
      tokens,
      ttlMs,
    };
    let outcome = await this.keeper.create(account, order);
    if (outcome.kind === 'taken' && outcome.lease.name) {
      const { id } = outcome.lease;
      await this.finder.survey(scope, api, { isStart: false });
      const isGone = !this.directory.view(scope).some((lease) => lease.id === id);
      if (isGone) outcome = await this.keeper.create(account, order);
    }
    // A creation that `close` cut short was not refused.
    if (outcome.kind === 'failed' && !this.isClosed) this.refuse(subject, cut, tokens, outcome.failure);
    if (outcome.kind === 'created') {
      const { id, name, tokens: size } = outcome.lease;
      this.finder.trust(id);
      this.engine.log.info(
        `Created the Gemini cache ${name}: ${size} tokens for ${model}, TTL ${ttlMs / 1000}s.`,
      );
      if (this.isClosed) await this.keeper.release(account, id);
    }
    return outcome;
  }

  refuse({ scope, keys, destination }: Subject, cut: Cut, tokens: number, failure: Failure): void {
    const { reason, forMs, below } = refusalOf(failure, tokens);
    const refusedUntil = this.engine.now() + forMs;
    this.evidence.amendDemand(scope, cut.digest, (demand) => ({ ...demand, refusedUntil }));
    if (below > 0) {
      this.evidence.amendStanding(scope, keys.model, (standing) => ({
        ...standing,
        refusedBelow: below,
        refusedUntil,
      }));
    }
    this.engine.warnOnce(
      `Gemini refused an explicit cache for ${destination.request.model} (${reason}). Calls go on without it.`,
    );
  }

  #survey(scope: string, api: CacheApi): void {
    const now = this.engine.now();
    const last = this.#surveyedAt.get(scope);
    if (last !== undefined && (this.engine.memory.shared || now - last < SURVEY_EVERY_MS)) return;
    this.#surveyedAt.set(scope, now);
    this.background.run(`survey ${scope}`, () =>
      this.finder.survey(scope, api, { isStart: last === undefined }),
    );
  }

  #apiOf({ destination }: Subject): CacheApi {
    return withTimeouts(destination.request.transport?.caches as CacheApi, this.#requests);
  }
}

function spending(evidence: Evidence, scope: string, modelKey: string): Account['spend'] {
  return (usd) =>
    evidence.amendStanding(scope, modelKey, (standing) => ({
      ...standing,
      savedUsd: standing.savedUsd - usd,
    }));
}
