import type { JsonObject } from '../json.ts';
import { promptUsageOf } from '../learn/learn-from-response.ts';
import type { BilledUsage, Observation } from '../pipeline/contract.ts';
import type { Attendant, Substitute } from '../pipeline/extension.ts';
import type { Planned } from '../plan/plan.ts';
import type { CallReport } from '../types.ts';
import { type Cut, cutsOf, remainderOf, unchangedCopyOf } from './cuts.ts';
import { stillPays, ttlOf, withGap, withSighting, withUse } from './demand.ts';
import { type Failure, isAboutCache, isDeadCache } from './failures.ts';
import type { Match } from './finder.ts';
import type { GeminiCaches } from './gemini-caches.ts';
import { CROWD, choosePromotion, RISKED_SHARE, stakeOf, withSavingsCapped } from './promotion.ts';
import {
  expectedImplicit,
  plausibleImplicit,
  repeatOf,
  withObservation,
  withoutObservation,
} from './standing.ts';
import { type Terms, termsOf } from './terms.ts';

const FIX = 'explicit_cache';
/** Leaving a cache costs a conversation one wholly uncached call, so it stays until implicit hits are well ahead. */
const LEAVING_MARGIN = 1.25;
/** A conversation's implicit hits grow with it, while a cache stays the size that it was. */
const GROWTH_MARGIN = 1.2;
const WATCHED_CHECKPOINTS = 3;

/** What was known when the request went out. */
interface Sent {
  planned: Planned;
  terms: Terms;
  cuts: Cut[];
  /** The cuts whose demand this call adds to. */
  watched: Cut[];
  match: Match | undefined;
  /** Tokens that the call would read with no explicit cache anywhere: expected, and at most. */
  implicit: number;
  atMost: number;
  /** The longest known prefix, if the implicit cache missed its last sending through our doing. */
  disturbed: Cut | undefined;
  /** Not a copy, which few calls would need: the caller may have edited it since. */
  body: JsonObject;
}

/** One call's dealings with explicit caches: using one, and adding to the evidence for or against one. */
export class CacheAttendant implements Attendant {
  readonly #caches: GeminiCaches;
  #sent: Sent | undefined;
  #attached: Match | undefined;

  constructor(caches: GeminiCaches) {
    this.#caches = caches;
  }

  sending(planned: Planned, body: JsonObject): Substitute | undefined {
    const sent = this.#assess(planned, body);
    const match = sent && worthUsing(sent);
    this.#sent = sent;
    this.#attached = match;
    if (!match) return undefined;
    this.#keepAlive(sent, match);
    return substituteOf(body, match);
  }

  foresee(planned: Planned, body: JsonObject): Substitute | undefined {
    const sent = this.#assess(planned, body);
    const match = sent && worthUsing(sent);
    return match && substituteOf(body, match);
  }

  #assess(planned: Planned, body: JsonObject): Sent | undefined {
    const { subject, recall } = planned;
    const { evidence, finder } = this.#caches;
    const terms = termsOf(subject.destination.model, recall.now, recall.tokens.total);
    if (!terms) return undefined;
    const cuts = cutsOf(subject);
    const match = finder.match(subject.scope, subject.destination.request.model, cuts, body);
    if (!match && recall.tokens.total * recall.tokens.slack < subject.rules.minimumTokens) return undefined;

    const [standing, repeat] = [evidence.standing(subject.keys.model), repeatOf(planned)];
    const [implicit, atMost] = [expectedImplicit(standing, repeat), plausibleImplicit(standing, repeat)];
    const latest = cuts.findLast(({ digest }) => evidence.demand(digest).uses > 0);
    const disturbed = latest && evidence.demand(latest.digest).covered ? latest : undefined;
    const watched = watchedCuts(planned, cuts).filter(({ index }) => index > (match?.cut.index ?? -1));
    return { planned, terms, cuts, watched, match, implicit, atMost, disturbed, body };
  }

  caused(failure: Failure): boolean {
    if (!this.#sent || !this.#attached || !isAboutCache(failure)) return false;
    const { planned, terms } = this.#sent;
    const { cut, lease } = this.#attached;
    const caches = this.#caches;
    const account = caches.accountOf(planned.subject, terms);
    this.#sent.match = undefined;
    caches.evidence.amendDemand(account.scope, cut.digest, (demand) => ({ ...demand, creditUsd: 0 }));
    if (!isDeadCache(failure)) caches.refuse(planned.subject, cut, lease.tokens, failure);
    caches.background.run(`discard ${lease.id}`, () => caches.keeper.discard(account, lease, failure));
    return true;
  }

  ended(observation: Observation | undefined, report: CallReport): void {
    const sent = this.#sent;
    const usage = promptUsageOf(observation?.usage ?? null);
    if (!sent || !usage?.inputTokens || observation?.usage?.cacheUnreported || this.#caches.isClosed) return;
    const { subject, recall } = sent.planned;
    const terms = termsOf(
      subject.destination.model,
      recall.now,
      usage.inputTokens,
      observation?.usage?.serviceTier,
    );
    if (!terms) return;
    // The provider's count corrects our estimates.
    const sizeOf = ({ index }: Cut): number =>
      Math.round((recall.tokens.at(index) * usage.inputTokens) / recall.tokens.total);
    const ended = {
      ...sent,
      terms,
      watched: sent.watched.filter((cut) => sizeOf(cut) >= subject.rules.minimumTokens),
    };
    this.#learn(ended, usage, sizeOf, report.fixes.includes(FIX));
    this.#releaseIfLosing(ended);
    this.#promote(ended, sizeOf);
    this.#reconsider(ended, sizeOf);
  }

  #keepAlive({ planned: { subject, recall }, terms }: Sent, { cut, lease }: Match): void {
    const caches = this.#caches;
    const demand = caches.evidence.demand(cut.digest);
    const ttlMs = ttlOf(withGap(demand, recall.now - demand.seenAt, terms), terms);
    if (!stillPays(demand, lease.tokens, terms) || !caches.keeper.isDue(lease, ttlMs)) return;
    caches.background.run(`extend ${lease.id}`, () =>
      caches.keeper.extend(caches.accountOf(subject, terms), lease, ttlMs),
    );
  }

  #learn(sent: Sent, usage: BilledUsage, sizeOf: (cut: Cut) => number, covered: boolean): void {
    const { planned, terms, match, implicit } = sent;
    const { scope, keys, rules } = planned.subject;
    const { evidence } = this.#caches;
    const read = usage.cacheReadTokens;
    const isObserved = !covered && !sent.disturbed;
    const savedUsd = isObserved ? 0 : (read - implicit) * terms.discount;
    const allowanceUsd = RISKED_SHARE * (usage.inputTokens * terms.input - read * terms.discount);
    const repeat = repeatOf(planned);
    evidence.amendStanding(scope, keys.model, (standing) => {
      const funded = {
        ...standing,
        savedUsd: standing.savedUsd + savedUsd,
        allowanceUsd: standing.allowanceUsd + allowanceUsd,
      };
      if (repeat.tokens < rules.minimumTokens) return funded;
      return isObserved ? withObservation(funded, repeat, read) : withoutObservation(funded, repeat);
    });

    const { now: at, positions } = planned.recall;
    const count = (cut: Cut, tokens: number, gainUsd: number): void => {
      const simultaneous = positions.find(({ index }) => index >= cut.index)?.simultaneous !== undefined;
      const cachedAt = cut === match?.cut ? match.lease.createdAt : undefined;
      const use = { at, tokens, gainUsd, cachedAt, covered, simultaneous };
      evidence.amendDemand(scope, cut.digest, (demand) => withUse(demand, use, terms));
    };
    // A miss counts half where hits are the rule, so that a run of bad luck is not taken for a reason.
    const usual = planned.recall.tip ? sent.atMost : implicit;
    const unaided = Math.max(read, isObserved ? (read + usual) / 2 : usual);
    const toBeat = planned.recall.tip && !covered ? unaided * GROWTH_MARGIN : unaided;
    for (const cut of sent.watched) count(cut, sizeOf(cut), (sizeOf(cut) - toBeat) * terms.discount);
    if (match) count(match.cut, match.lease.tokens, savedUsd);
    // The end of the request is how its next turn will know whether the implicit cache saw it.
    if (isObserved) return;
    const end = sent.cuts.at(-1) as Cut;
    for (const { digest } of sent.disturbed && !covered ? [sent.disturbed, end] : [end]) {
      evidence.amendDemand(scope, digest, (demand) => withSighting(demand, at, covered));
    }
  }

  #releaseIfLosing({ planned, terms, match }: Sent): void {
    const caches = this.#caches;
    if (!match || stillPays(caches.evidence.demand(match.cut.digest), match.lease.tokens, terms)) return;
    const { id, users } = match.lease;
    if (!users.some((user) => user.id === caches.directory.worker.id)) return;
    caches.background.run(`release ${id}`, () =>
      caches.keeper.release(caches.accountOf(planned.subject, terms), id),
    );
  }

  /** Each worker sees only its share of a burst, so the last to finish decides on the whole. */
  #reconsider(sent: Sent, sizeOf: (cut: Cut) => number): void {
    const caches = this.#caches;
    const { evidence, background, engine } = caches;
    const { subject, recall } = sent.planned;
    const [first] = sent.watched;
    if (!engine.memory.shared || !first || !recall.positions.some(({ simultaneous }) => simultaneous)) return;
    background.runLatest(`reconsider ${first.digest}`, async () => {
      if (!(await evidence.merge(subject, sent.watched)) || caches.isClosed) return;
      // Every worker counted the burst as a visit of its own, so only its size is evidence.
      const watched = sent.watched.filter(({ digest }) => evidence.demand(digest).uses >= CROWD);
      this.#promote({ ...sent, watched }, sizeOf);
    });
  }

  #promote({ planned: { subject }, terms, watched, body: sent }: Sent, sizeOf: (cut: Cut) => number): void {
    const caches = this.#caches;
    const { evidence, background, engine } = caches;
    const { scope, keys } = subject;
    // One at a time, since each changes what the next may risk.
    const task = `create ${keys.model}`;
    if (background.has(task)) return;
    const prospects = watched.map((cut) => ({
      cut,
      tokens: sizeOf(cut),
      demand: evidence.demand(cut.digest),
    }));
    const chosen = choosePromotion(prospects, evidence.standing(keys.model), terms, engine.now());
    const body = chosen && unchangedCopyOf(sent, chosen.cut, subject);
    // A cache may have been made since this call set off.
    if (!chosen || !body || caches.finder.match(scope, subject.destination.request.model, watched, body))
      return;
    const stakeUsd = stakeOf(chosen, terms);
    background.run(task, async () => {
      const { kind } = await caches.obtain(subject, terms, {
        ...chosen,
        body,
        ttlMs: ttlOf(chosen.demand, terms),
      });
      if (kind === 'failed') return;
      evidence.amendStanding(scope, keys.model, (standing) => withSavingsCapped(standing, stakeUsd));
      // The same misses argued for each of these prefixes, and are now answered.
      for (const { digest } of watched)
        evidence.amendDemand(scope, digest, (demand) => ({ ...demand, creditUsd: 0 }));
    });
  }
}

function worthUsing({ match, atMost, disturbed }: Sent): Match | undefined {
  return match && atMost <= match.lease.tokens * (disturbed ? LEAVING_MARGIN : 1) ? match : undefined;
}

function substituteOf(body: JsonObject, { cut, lease }: Match): Substitute {
  return { body: remainderOf(body, cut, lease.name), fix: FIX, cachedTokens: lease.tokens };
}

/** The head, the places where requests part ways, and a conversation's latest checkpoints. */
function watchedCuts({ subject, recall }: Planned, cuts: readonly Cut[]): Cut[] {
  const { tokens, positions, known, tip } = recall;
  const eligible = cuts.filter(
    ({ cacheable, index }) => cacheable && tokens.at(index) * tokens.slack >= subject.rules.minimumTokens,
  );
  const forks = positions.filter(({ record }) => record?.forks).map(({ index }) => index);
  const partings = [subject.firstMessage - 1, ...forks, ...(tip ? [] : [known.index])];
  const watched = new Set([
    ...partings.map((parting) => eligible.findLast(({ index }) => index <= parting)),
    ...eligible.filter(({ checkpoint }) => checkpoint).slice(-WATCHED_CHECKPOINTS),
  ]);
  return eligible.filter((cut) => watched.has(cut));
}
