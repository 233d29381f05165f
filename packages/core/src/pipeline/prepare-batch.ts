import type { JsonObject } from '../json.ts';
import { steadyOrders } from '../learn/steady-orders.ts';
import { type PrefixNode, SegmentIndex } from '../memory/segment-index.ts';
import { MarkerSlots } from '../plan/marker-slots.ts';
import type { Lifetime, Marker } from '../prompt/prompt.ts';
import { expectList, expectObject } from '../prompt/prompt-builder.ts';
import { entryEndAt } from '../recall/positions.ts';
import type { Subject } from '../recall/subject.ts';
import type { OutgoingRequest } from './contract.ts';
import type { Engine } from './engine.ts';
import { readRequest } from './read-request.ts';
import { type Written, writeRequest } from './write-request.ts';

/** Hits within a batch are best effort, so a prefix must be shared this widely to be worth its write. */
const MIN_SHARERS = 2;
const ESTIMATE_SLACK = 1.6;

/** A batch shows its whole future at once: each prompt is marked where it parts from the others. */
export function prepareBatch(engine: Engine, batch: OutgoingRequest): Written {
  const items = expectList(batch.body.requests, 'requests').map((item) =>
    expectObject(item, 'a batch request'),
  );
  const index = new SegmentIndex();
  const sharers = new Map<string, number>();
  const subjects = items.map((item) => {
    const body = expectObject(item.params, 'params');
    const request = { ...batch, body, model: String(body.model) };
    const subject = readRequest(engine.destinationOf(request, batch), index);
    index.hold(subject.nodes, 0);
    for (const { digest } of subject.nodes) sharers.set(digest, (sharers.get(digest) ?? 0) + 1);
    return subject;
  });

  const fixes = new Set<string>();
  const addedFields = new Set<string>();
  const requests = subjects.map((subject, at): JsonObject => {
    const additions = {
      markers: sharedMarkers(subject, sharers),
      cacheable: true,
      routingKey: undefined,
      outlivesDefault: false,
    };
    const written = writeRequest(subject, additions, steadyOrders(subject, engine.memory));
    for (const fix of written.fixes) fixes.add(fix);
    for (const field of written.addedFields) addedFields.add(field);
    return { ...items[at], params: written.body };
  });
  const body = fixes.size > 0 ? { ...batch.body, requests } : batch.body;
  return { body, fixes: [...fixes], addedFields: [...addedFields] };
}

function sharedMarkers(subject: Subject, sharers: ReadonlyMap<string, number>): Marker[] {
  const { nodes, prompt, rules } = subject;
  const slots = new MarkerSlots(prompt, rules, 0);
  const counts = nodes.map(({ digest }) => sharers.get(digest) ?? 0);
  const forks = counts.flatMap((count, index) =>
    count >= MIN_SHARERS && count > (counts[index + 1] ?? 0) ? [entryEndAt(subject, index)] : [],
  );
  const markers: Marker[] = [];
  for (const index of new Set(forks.reverse())) {
    const lifetime = (['short', 'long'] as Lifetime[]).find((option) => slots.allows(index, option));
    if (!lifetime || markers.length >= slots.free) continue;
    const isCacheable = (nodes[index] as PrefixNode).tokens * ESTIMATE_SLACK >= rules.minimumTokens;
    if (isCacheable) markers.push({ index, lifetime, reach: rules.reach });
  }
  return markers;
}
