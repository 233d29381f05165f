import type { Lifetime } from '../prompt/prompt.ts';
import type { Subject } from '../recall/subject.ts';
import type { ChosenMarker } from './choose-markers.ts';
import { MarkerSlots } from './marker-slots.ts';

/** An entry that a saver needs and the planner cannot know to be worth its write. */
export interface Demand {
  index: number;
  lifetime: Lifetime;
}

/** Adds markers for the demands as far as the slots allow. The same list when nothing needs to change. */
export function meetDemands(
  subject: Subject,
  planned: ChosenMarker[],
  demands: readonly Demand[],
): ChosenMarker[] {
  if (subject.prompt.mustRepeat || subject.prompt.continuesStored) return planned;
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
