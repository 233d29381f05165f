import { steadyOrders } from '../learn/steady-orders.ts';
import type { OutgoingRequest } from '../pipeline/contract.ts';
import { pause } from '../pipeline/hold-response.ts';
import { writeRequest } from '../pipeline/write-request.ts';
import { snapshot } from '../prompt/snapshot.ts';
import type { WarmResult } from '../types.ts';
import { cutsOf, mayHaveCache } from './cuts.ts';
import { longestTtlOf, withSighting } from './demand.ts';
import type { GeminiCaches } from './gemini-caches.ts';
import { isLive } from './lease.ts';
import { isRefused } from './promotion.ts';
import { termsOf } from './terms.ts';

/** While another worker is making the same cache. */
const POLL_MS = 100;
const MAX_POLLS = 100;

/** Caches all of the request that a cache can hold, which leaves out its last turn. */
export async function warmCache(
  caches: GeminiCaches,
  request: OutgoingRequest,
): Promise<WarmResult | undefined> {
  const { engine, evidence, keeper } = caches;
  const subject = engine.read({ ...request, body: snapshot(request.body) });
  if (caches.isClosed || !mayHaveCache(subject)) return undefined;
  await engine.load(subject);
  const { recall, plan } = engine.plan(subject);
  const cut = cutsOf(subject).findLast(({ cacheable }) => cacheable);
  if (!cut) return undefined;
  const tokens = recall.tokens.at(cut.index);
  const terms = termsOf(subject.destination.model, recall.now, tokens);
  if (!terms || tokens * recall.tokens.slack < subject.rules.minimumTokens) return undefined;
  const prospect = { demand: evidence.demand(cut.digest), tokens };
  if (isRefused(prospect, evidence.standing(subject.keys.model), recall.now)) return undefined;

  const { body } = writeRequest(subject, plan, steadyOrders(subject, engine.memory));
  const ttlMs = longestTtlOf(terms);
  // The wait for the first call is the first gap, and the cache starts with no debts.
  evidence.amendDemand(subject.scope, cut.digest, (demand) => ({
    ...withSighting(demand, recall.now, demand.covered),
    creditUsd: Math.max(0, demand.creditUsd),
  }));
  for (let poll = 0; poll < MAX_POLLS && !caches.isClosed; poll++) {
    request.signal?.throwIfAborted();
    const outcome = await caches.background.include(
      caches.obtain(subject, terms, { cut, body, tokens, ttlMs }),
    );
    if (outcome.kind === 'created') return resultOf(outcome.lease.tokens, outcome.costUsd);
    if (outcome.kind !== 'taken') return undefined;
    if (isLive(outcome.lease, engine.now())) {
      const extended = keeper.extend(caches.accountOf(subject, terms), outcome.lease, ttlMs);
      const costUsd = await caches.background.include(extended);
      // Renewing may have shown it to be dead.
      if (caches.finder.match(subject.scope, request.model, [cut], body)) return resultOf(0, costUsd);
    }
    await pause(POLL_MS, request.signal);
  }
  return undefined;
}

function resultOf(written: number, costUsd: number): WarmResult {
  const usage = { inputTokens: written, cacheReadTokens: 0, cacheWriteTokens: written, outputTokens: 0 };
  return { method: 'explicit_cache', usage, costUsd };
}
