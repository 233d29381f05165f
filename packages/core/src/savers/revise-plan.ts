import type { JsonObject } from '../json.ts';
import type { Engine } from '../pipeline/engine.ts';
import { writeRequest } from '../pipeline/write-request.ts';
import type { ChosenMarker } from '../plan/choose-markers.ts';
import { MarkerSlots } from '../plan/marker-slots.ts';
import { type Planned, plan } from '../plan/plan.ts';
import type { Lifetime } from '../prompt/prompt.ts';
import type { Subject } from '../recall/subject.ts';

/** An entry that a saver needs and the planner cannot know to be worth its write. */
export interface Demand {
  index: number;
  lifetime: Lifetime;
}

/**
 * Has a request that is about to go out write these entries too, as far as its slots allow. The new plan replaces
 * the old in `planned`, since that is what the pipeline learns from.
 */
export function revisePlan(
  engine: Engine,
  planned: Planned,
  demands: readonly Demand[],
): { body: JsonObject; fix: string } | undefined {
  const { subject, recall } = planned;
  if (subject.prompt.mustRepeat || subject.prompt.continuesStored) return undefined;
  const markers = withDemands(subject, planned.plan.markers, demands);
  if (markers === planned.plan.markers) return undefined;
  planned.plan = plan(subject, recall, { choose: () => markers });
  return {
    body: writeRequest(subject, planned.plan, knownOrders(engine, subject)).body,
    fix: 'markers_added',
  };
}

/** The key orders that the pipeline has settled on, without counting this request as another arrival. */
export function knownOrders({ memory }: Engine, { nodes, orders }: Subject): string[] {
  return nodes.map(({ content }, index) =>
    orders[index] ? (memory.orders.get(content)?.order ?? orders[index]) : '',
  );
}

function withDemands(subject: Subject, planned: ChosenMarker[], demands: readonly Demand[]): ChosenMarker[] {
  const slots = new MarkerSlots(subject.prompt, subject.rules, 0);
  const isDemanded = (marker: ChosenMarker): boolean => demands.some(({ index }) => index === marker.index);
  let markers = planned;
  for (const { index, lifetime: wanted } of demands) {
    // Lifetimes may only fall from one marker to the next.
    const isLong =
      wanted === 'long' || markers.some((each) => each.index >= index && each.lifetime === 'long');
    const lifetime = isLong || !slots.allows(index, 'short') ? 'long' : 'short';
    if (!slots.allows(index, lifetime)) continue;
    if (markers.some((marker) => marker.index === index && marker.lifetime === lifetime)) continue;
    const others = markers.filter((marker) => marker.index !== index);
    if (others.length >= slots.free) {
      const spare = others.findIndex((marker) => marker.purpose === 'fork' && !isDemanded(marker));
      if (spare < 0) continue;
      others.splice(spare, 1);
    }
    markers = [
      ...others
        .filter((marker) => marker.index < index)
        .map((marker): ChosenMarker => (lifetime === 'long' ? { ...marker, lifetime } : marker)),
      { index, lifetime, reach: subject.rules.reach, purpose: 'write' },
      ...others.filter((marker) => marker.index > index),
    ];
  }
  return markers;
}
