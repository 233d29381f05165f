import { diagnose, isBreak } from '../diagnose/diagnose.ts';
import { findPredecessor } from '../diagnose/predecessor.ts';
import { chanceWithin } from '../learn/reuse.ts';
import type { Outline } from '../memory/outline.ts';
import type { PrefixNode } from '../memory/segment-index.ts';
import type { Prices } from '../models/model.ts';
import type { Additions } from '../providers/dialect.ts';
import type { Recall } from '../recall/recall.ts';
import type { Subject } from '../recall/subject.ts';
import { HOUR, MINUTE } from '../time.ts';
import type { CacheWarning } from '../types.ts';
import { type ChosenMarker, chooseMarkers } from './choose-markers.ts';
import { priceRatiosOf } from './entry-value.ts';
import { type Forecast, forecast } from './forecast.ts';
import { type Demand, meetDemands } from './meet-demands.ts';
import { routingKeyOf } from './routing-key.ts';

const CONVERSATION_ID_LENGTH = 12;
/** Extended retention is asked for once this share of a prefix's returns come too late without it. */
const LATE_RETURN_CHANCE = 0.1;

export interface Plan extends Additions {
  markers: ChosenMarker[];
  conversation: string;
  prices: Prices | null;
  forecast: Forecast;
  /** With their excerpts, which only `dryRun` and the debug log may show. */
  warnings: CacheWarning[];
}

export interface Planned {
  subject: Subject;
  recall: Recall;
  plan: Plan;
}

export interface PlanOptions {
  /** Replaces the choice of markers. */
  choose?(subject: Subject, recall: Recall): ChosenMarker[];
  /** An earlier request that the caller expects this one to share a cache with. */
  declared?: Outline;
}

/** Decides what to add to a request, and says what will come of it. Pure. */
export function plan(subject: Subject, recall: Recall, { choose, declared }: PlanOptions = {}): Plan {
  const { tokens, now } = recall;
  const prices = subject.destination.model?.prices({ at: now, inputTokens: tokens.total }) ?? null;
  const chosen = choose?.(subject, recall) ?? chooseMarkers(subject, recall, priceRatiosOf(prices));
  const expected = forecast(subject, recall, chosen);
  const predecessor = findPredecessor(subject, recall, declared);
  const conversation =
    recall.tip?.record.conversation ??
    (predecessor?.sameConversation ? predecessor.outline.conversation : undefined) ??
    (subject.nodes.at(-1) as PrefixNode).digest.slice(0, CONVERSATION_ID_LENGTH);
  const warnings = diagnose({ subject, recall, forecast: expected, prices }, predecessor);
  // A stored history is forecast by its id, which says nothing of what was changed ahead of it.
  const isLost = subject.prompt.continuesStored && warnings.some(isBreak);
  return {
    markers: chosen,
    cacheable: tokens.total * tokens.slack >= subject.rules.minimumTokens,
    routingKey: routingKeyOf(subject, recall, conversation),
    outlivesDefault:
      subject.destination.settings.extendedRetention &&
      recall
        .outlooks()
        .some(
          ({ next }) => chanceWithin(next, 24 * HOUR) - chanceWithin(next, 5 * MINUTE) > LATE_RETURN_CHANCE,
        ),
    conversation,
    prices,
    forecast: isLost ? forecast(subject, forgetting(recall), chosen) : expected,
    warnings,
  };
}

/** The plan with these entries written too. */
export function withDemands(planned: Planned, demands: readonly Demand[] = []): Planned {
  if (demands.length === 0) return planned;
  const { subject, recall } = planned;
  const markers = meetDemands(subject, planned.plan.markers, demands);
  if (markers === planned.plan.markers) return planned;
  return { subject, recall, plan: plan(subject, recall, { choose: () => markers }) };
}

/** The plan for a request that names a cache of its own, which makes the implicit one's misses beside the point. */
export function withSureRead(planned: Planned, readTokens: number): Planned {
  const { forecast, warnings } = planned.plan;
  const inputTokens = Math.max(forecast.inputTokens, readTokens);
  const relevant = warnings.filter(({ code }) => code !== 'expired' && code !== 'provider_miss');
  return {
    ...planned,
    plan: { ...planned.plan, forecast: { ...forecast, inputTokens, readTokens }, warnings: relevant },
  };
}

function forgetting(recall: Recall): Recall {
  return { ...recall, recorded: [], known: { index: -1, seenAt: 0, sharedTextTokens: 0 } };
}
