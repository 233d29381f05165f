import { LRUCache } from 'lru-cache';
import { hasDiscount } from '../diagnose/diagnose.ts';
import type { Wanted } from '../memory/table.ts';
import type { Engine } from '../pipeline/engine.ts';
import type { Attendant, Extension } from '../pipeline/extension.ts';
import type { Planned } from '../plan/plan.ts';
import type { Subject } from '../recall/subject.ts';
import { Burst, type ColdPrefix, isWorthWaiting } from './burst.ts';
import { Leases } from './leases.ts';
import { MAX_WAIT_MS, Turn } from './turn.ts';

/** Shared prefixes are looked for in this many blocks at each end of a prompt. */
const WATCHED_BLOCKS = 32;
const MAX_ARRIVALS = 4_096;
/** A second write of this many tokens costs about a cent, which repays asking the other workers first. */
const WORTH_A_CLAIM_TOKENS = 4_096;

/** What a request learned of other requests during its round trip to the shared store. */
interface Arrival {
  /** Its prefixes that another worker is writing. */
  leased: Set<string>;
}

export function createFanOut(engine: Engine): Extension | undefined {
  return engine.settings.fanOut ? new FanOut(engine) : undefined;
}

/** Holds requests that share a cold prefix until one of them has written it. */
class FanOut implements Extension {
  readonly #engine: Engine;
  readonly #burst = new Burst();
  readonly #leases: Leases | undefined;
  readonly #arrivals = new WeakMap<Subject, Arrival>();
  /** By digest. It shows a request the siblings that are still waiting for the shared store. */
  readonly #latestArrival = new LRUCache<string, Arrival>({ max: MAX_ARRIVALS });
  #isClosed = false;

  constructor(engine: Engine) {
    const { shared } = engine.memory;
    this.#engine = engine;
    this.#leases = shared && new Leases(shared, 'lead', MAX_WAIT_MS);
  }

  wants(subject: Subject): Wanted[] {
    const leases = this.#leases;
    if (!leases) return [];
    const arrival: Arrival = { leased: new Set() };
    this.#arrivals.set(subject, arrival);
    return watchedEnds(subject).map(({ digest }) => {
      this.#latestArrival.set(digest, arrival);
      return {
        sharedKey: leases.keyOf(subject.scope, digest),
        receive: (text) => leases.isTaken(text, this.#engine.now()) && arrival.leased.add(digest),
      };
    });
  }

  attend(planned: Planned): Attendant | undefined {
    const { subject, recall, plan } = planned;
    if (this.#isClosed || !hasDiscount({ ...planned, ...plan })) return undefined;
    const arrival = this.#arrivals.get(subject);
    const leased = arrival?.leased ?? new Set<string>();
    const warmTokens = recall.tokens.at(this.#warmThrough(planned, leased));
    const cold = coldPrefixesOf(planned, warmTokens);
    if (cold.length === 0) return undefined;
    const lastExpected = cold.findLast(
      ({ digest }) => (this.#latestArrival.peek(digest) ?? arrival) !== arrival,
    );
    const costly = cold.find(
      ({ index, tokens }) =>
        tokens - warmTokens >= WORTH_A_CLAIM_TOKENS &&
        plan.forecast.entries.some((entry) => entry.index === index),
    );
    const venue = {
      engine: this.#engine,
      burst: this.#burst,
      leases: this.#leases,
      isClosed: () => this.#isClosed,
    };
    return new Turn(venue, subject, { cold, warmTokens, leased, lastExpected, costly });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
  }

  /** The forecast for an automatic cache counts on every request that has been sent, answered or not. */
  #warmThrough({ subject, recall, plan }: Planned, leased: ReadonlySet<string>): number {
    const { hit } = plan.forecast;
    const digest = subject.nodes[hit]?.digest ?? '';
    if (subject.rules.marked || !(this.#burst.has(digest) || leased.size > 0)) return hit;
    return recall.recorded.findLast(({ record }) => record.until > recall.now)?.index ?? -1;
  }
}

function coldPrefixesOf({ subject, recall, plan }: Planned, warmTokens: number): ColdPrefix[] {
  const { rules, prompt } = subject;
  const { tokens } = recall;
  const isFixed = rules.marked && (rules.offered.length === 0 || prompt.mustRepeat || prompt.continuesStored);
  return watchedEnds(subject)
    .filter(({ index }) => !isFixed || plan.forecast.entries.some((entry) => entry.index === index))
    .map((end) => ({ ...end, tokens: tokens.at(end.index) }))
    .filter((prefix) => prefix.tokens >= rules.minimumTokens && isWorthWaiting(prefix, warmTokens));
}

/** The places where an entry can end, from the end of the head on and near the end of the prompt. */
function watchedEnds({ nodes, prompt, rules, firstMessage }: Subject): { index: number; digest: string }[] {
  return nodes.flatMap(({ digest, section }, index) => {
    const isWatched =
      Math.abs(index - firstMessage) < WATCHED_BLOCKS || index >= nodes.length - WATCHED_BLOCKS;
    const canEnd = rules.marked
      ? prompt.segments[index]?.markable
      : section !== 'model' && section !== 'settings';
    return isWatched && canEnd ? [{ index, digest }] : [];
  });
}
