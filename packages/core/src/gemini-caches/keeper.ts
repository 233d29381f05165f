import type { JsonObject } from '../json.ts';
import type { CacheApi } from '../pipeline/contract.ts';
import type { Engine } from '../pipeline/engine.ts';
import { MINUTE } from '../time.ts';
import { type Directory, randomId } from './directory.ts';
import { describeFailure, type Failure, failureOf, isDeadCache } from './failures.ts';
import { amend, isCacheName, isLive, type Lease, type LiveLease, labelOf, withUser } from './lease.ts';
import { isUnused } from './remove-orphans.ts';
import type { Terms } from './terms.ts';

/** How long other workers wait for a creation before trying their own. */
const CLAIM_MS = 2 * MINUTE;
const MAX_CACHES_PER_ACCOUNT = 64;
/** A lease is extended once less than this share of the TTL is left, so that few calls cause a renewal. */
const RENEW_BELOW = 0.75;
const RENEWAL_PAUSE_MS = 30_000;

/** Whose caches, how to reach them and where their cost goes. */
export interface Account {
  scope: string;
  model: string;
  api: CacheApi;
  terms: Terms;
  /** Is told of every cost and refund that the ledger is. */
  spend(usd: number): void;
}

export interface Order {
  prefix: string;
  exact: string;
  content: JsonObject;
  /** An estimate. */
  tokens: number;
  ttlMs: number;
}

export type Outcome =
  | { kind: 'created'; lease: LiveLease; costUsd: number }
  /** Another worker has made it, or is making it. */
  | { kind: 'taken'; lease: Lease }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'full' };

/** Creates, renews and deletes caches, and books what they cost. Storage is booked ahead and refunded. */
export class Keeper {
  readonly #engine: Engine;
  readonly #directory: Directory;
  /** The caches that this worker has used, to let go of on `close`. */
  readonly #held = new Map<string, Account>();
  #pausedUntil = 0;

  constructor(engine: Engine, directory: Directory) {
    this.#engine = engine;
    this.#directory = directory;
  }

  async create(account: Account, order: Order): Promise<Outcome> {
    const { scope, model, api, terms } = account;
    const id = randomId();
    const { after, reach } = await this.#directory.change(scope, (leases) =>
      this.#claim(leases, scope, id, order),
    );
    const claimed = after.find((lease) => lease.id === id);
    if (!claimed) {
      const lease = after.find((other) => this.#supplies(other, order));
      return lease ? { kind: 'taken', lease } : { kind: 'full' };
    }

    const startedAt = this.#engine.now();
    const displayName = labelOf(id, reach === 'process' ? this.#directory.worker : undefined);
    let lease: LiveLease;
    try {
      const cache = await api.create({
        model,
        content: order.content,
        displayName,
        ttlSeconds: order.ttlMs / 1000,
      });
      if (!isCacheName(cache.name)) throw new Error('The provider gave the cache a name of an unknown form.');
      // The provider's clock may differ from ours.
      const createdAt = Math.min(this.#engine.now(), Math.max(startedAt, cache.createdAt ?? startedAt));
      const tokens = cache.tokens ?? order.tokens;
      lease = { ...claimed, name: cache.name, tokens, createdAt, expiresAt: createdAt + order.ttlMs };
    } catch (error) {
      await this.#end(scope, id);
      return { kind: 'failed', failure: failureOf(error) };
    }

    const costUsd = lease.tokens * (terms.input + terms.storagePerMs * order.ttlMs);
    this.#book(account, costUsd);
    this.#hold(id, account);
    const made = withUser(lease, { ...this.#directory.worker, until: lease.expiresAt });
    await this.#directory.change(scope, (leases) => [...leases.filter((other) => other.id !== id), made]);
    return { kind: 'created', lease, costUsd };
  }

  /** Whether `extend` has anything to do. */
  isDue(lease: Lease, ttlMs: number): boolean {
    if (this.#engine.now() < this.#pausedUntil) return false;
    const own = lease.users.find(({ id }) => id === this.#directory.worker.id);
    return Math.min(own?.until ?? 0, lease.expiresAt) < this.#engine.now() + RENEW_BELOW * ttlMs;
  }

  /** Counts this worker as a user for another TTL, and renews the cache if need be. Gives what that cost. */
  async extend(account: Account, lease: LiveLease, ttlMs: number): Promise<number> {
    const now = this.#engine.now();
    this.#hold(lease.id, account);
    const isShort = lease.expiresAt < now + RENEW_BELOW * ttlMs;
    const expiresAt = isShort && (await this.#renew(account, lease, ttlMs)) ? now + ttlMs : lease.expiresAt;
    const { before } = await this.#directory.change(account.scope, (leases) =>
      amend(leases.some(({ id }) => id === lease.id) ? leases : [...leases, lease], lease.id, (current) => ({
        ...withUser(current, { ...this.#directory.worker, until: now + ttlMs }),
        expiresAt: Math.max(current.expiresAt, expiresAt),
      })),
    );
    // Another worker may have paid for part of the same time.
    const paid = before.find(({ id }) => id === lease.id) ?? lease;
    const costUsd = paid.ended ? 0 : storageUsd(account, lease, expiresAt - paid.expiresAt);
    this.#book(account, costUsd);
    return costUsd;
  }

  /** Stops using a cache, and deletes it unless another worker still does. */
  async release(account: Account, id: string): Promise<void> {
    this.#held.delete(id);
    const ended = await this.#end(account.scope, id, 'if unused');
    if (ended) await this.#delete(account, ended);
  }

  /** For a cache that the provider would not serve. */
  async discard(account: Account, lease: LiveLease, failure: Failure): Promise<void> {
    if (!this.#directory.view(account.scope).some(({ id, ended }) => id === lease.id && !ended)) return;
    this.#held.delete(lease.id);
    this.#directory.note(account.scope, (leases) =>
      amend(leases, lease.id, (each) => ({ ...each, ended: true })),
    );
    if (isDeadCache(failure)) this.#refund(account, lease);
    else await this.#delete(account, lease);
    await this.#end(account.scope, lease.id);
  }

  async releaseAll(): Promise<void> {
    this.#forgetLapsed();
    await Promise.allSettled([...this.#held].map(([id, account]) => this.release(account, id)));
  }

  #claim(leases: Lease[], scope: string, id: string, order: Order): Lease[] {
    const isFull = leases.filter(({ ended }) => !ended).length >= MAX_CACHES_PER_ACCOUNT;
    if (isFull || leases.some((lease) => this.#supplies(lease, order))) return leases;
    const { prefix, exact, tokens, ttlMs } = order;
    const createdAt = this.#engine.now();
    const users = [{ ...this.#directory.worker, until: createdAt + CLAIM_MS }];
    const expiresAt = createdAt + ttlMs;
    return [
      ...leases,
      { id, scope, prefix, exact, tokens, createdAt, expiresAt, shared: false, ended: false, users },
    ];
  }

  #supplies(lease: Lease, { prefix, exact }: Order): boolean {
    if (lease.prefix !== prefix || lease.exact !== exact || lease.ended) return false;
    return lease.name !== undefined || this.#directory.activeUsers(lease).length > 0;
  }

  /** Gives the lease if this is what ended a live cache. */
  async #end(scope: string, id: string, condition?: 'if unused'): Promise<LiveLease | undefined> {
    const { before, after } = await this.#directory.change(scope, (leases, reach) =>
      amend(leases, id, (lease) => {
        const left = withUser(lease, { ...this.#directory.worker, until: 0 });
        return { ...left, ended: lease.ended || !condition || isUnused(this.#directory, left, reach) };
      }),
    );
    const lease = before.find((each) => each.id === id);
    const isEnded = after.some((each) => each.id === id && each.ended);
    return lease && isEnded && isLive(lease, this.#engine.now()) ? lease : undefined;
  }

  async #renew(account: Account, lease: LiveLease, ttlMs: number): Promise<boolean> {
    try {
      await account.api.renew(lease.name, ttlMs / 1000);
      return true;
    } catch (error) {
      const failure = failureOf(error);
      if (isDeadCache(failure)) {
        await this.discard(account, lease, failure);
      } else {
        this.#pausedUntil = this.#engine.now() + RENEWAL_PAUSE_MS;
        this.#engine.warnOnce(`A Gemini cache could not be renewed (${describeFailure(failure)}).`);
      }
      return false;
    }
  }

  async #delete(account: Account, lease: LiveLease): Promise<void> {
    const failure = await account.api.delete(lease.name).then(() => undefined, failureOf);
    if (!failure || isDeadCache(failure)) return this.#refund(account, lease);
    this.#engine.warnOnce(
      `A Gemini cache could not be deleted (${describeFailure(failure)}). It ends with its TTL, or with cleanupStaleCaches().`,
    );
  }

  #refund(account: Account, lease: LiveLease): void {
    this.#book(account, -storageUsd(account, lease, lease.expiresAt - this.#engine.now()));
  }

  #book(account: Account, usd: number): void {
    if (usd === 0) return;
    this.#engine.ledger.addOverhead(account.model, usd);
    account.spend(usd);
  }

  #hold(id: string, account: Account): void {
    this.#forgetLapsed();
    this.#held.set(id, account);
  }

  #forgetLapsed(): void {
    const now = this.#engine.now();
    for (const [id, { scope }] of this.#held) {
      const isOpen = (lease: Lease): boolean => lease.id === id && !lease.ended && lease.expiresAt > now;
      if (!this.#directory.view(scope).some(isOpen)) this.#held.delete(id);
    }
  }
}

function storageUsd({ terms }: Account, { tokens }: Lease, ms: number): number {
  return tokens * terms.storagePerMs * Math.max(0, ms);
}
