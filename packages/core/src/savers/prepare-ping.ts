import { knownOrders } from '../learn/steady-orders.ts';
import type { OutgoingRequest, ReportedUsage } from '../pipeline/contract.ts';
import type { Engine } from '../pipeline/engine.ts';
import { readRequest } from '../pipeline/read-request.ts';
import { writeRequest } from '../pipeline/write-request.ts';
import type { Planned } from '../plan/plan.ts';
import type { Lifetime } from '../prompt/prompt.ts';
import type { Recall } from '../recall/recall.ts';
import type { Subject } from '../recall/subject.ts';
import { markersAt, warmingForms } from './own-call.ts';
import type { QuietCall } from './warming-form.ts';

const NO_REWRITES = { splitText: false, systemFirst: false, instructionsToInput: false, padToMinimum: false };
/** A prefix's size may be an estimate, and a ping adds a placeholder to it. */
const SIZE_MARGIN = 1.5;
const PLACEHOLDER_TOKENS = 32;

export interface Ping {
  planned: Planned;
  call: QuietCall;
}

/** Reads a kept request, whose body has been rewritten already. */
export function readKept(engine: Engine, kept: OutgoingRequest): Subject {
  const { body } = warmingForms[kept.format].complete(kept.body, engine.destinationOf(kept));
  const destination = engine.destinationOf({ ...kept, body });
  const settings = { ...destination.settings, rewrites: NO_REWRITES };
  return readRequest({ ...destination, settings }, engine.memory.recent.index);
}

/** The call that renews the entry at `index`, unless it would miss that entry or could run a tool. */
export function preparePing(
  engine: Engine,
  subject: Subject,
  index: number,
  lifetime: Lifetime,
): Ping | undefined {
  // Marking the live entries within it renews them too, for nothing.
  const marked = ({ recorded, now }: Recall): number[] =>
    recorded
      .flatMap((each) => (each.index <= index && each.record.until > now ? [each.index] : []))
      .reverse();
  const planned = engine.plan(subject, engine.memory, {
    choose: (_, recall) => markersAt(subject, marked(recall), lifetime),
  });
  const { body } = writeRequest(subject, planned.plan, knownOrders(subject, engine.memory));
  const [call] = warmingForms[subject.destination.request.format].quieten(body, subject.destination);
  return planned.plan.forecast.hit >= index && !call.mayRunTools ? { planned, call } : undefined;
}

/**
 * The price of a ping that finds its entry gone and writes it again. `last` is the usage of the request that the
 * prefix was cut from, which bounds its size and tells its service tier.
 */
export function worstCaseUsd(
  engine: Engine,
  request: OutgoingRequest,
  ping: { tokens: number; isLong: boolean; maxOutputTokens: number },
  last: Pick<ReportedUsage, 'inputTokens' | 'serviceTier' | 'speed' | 'inferenceGeo'>,
): number {
  const inputTokens = Math.ceil(Math.min(ping.tokens * SIZE_MARGIN, last.inputTokens) + PLACEHOLDER_TOKENS);
  const usage: ReportedUsage = {
    inputTokens,
    cacheReadTokens: 0,
    cacheWriteTokens: inputTokens,
    longWriteTokens: ping.isLong ? inputTokens : 0,
    outputTokens: ping.maxOutputTokens,
    serviceTier: last.serviceTier,
    speed: last.speed,
    inferenceGeo: last.inferenceGeo,
  };
  const cost = engine.reporter.price(request, { usage });
  return cost ? Math.max(cost.actualUsd, cost.withoutCacheUsd) : Infinity;
}
