// The calls that we make ourselves, to write or renew an entry. They are no evidence of reuse.
import { learnEntries, learnFromUsage } from '../learn/learn-from-response.ts';
import type { Observation, WireFormat } from '../pipeline/contract.ts';
import type { Engine } from '../pipeline/engine.ts';
import type { ChosenMarker } from '../plan/choose-markers.ts';
import { MarkerSlots } from '../plan/marker-slots.ts';
import type { Planned } from '../plan/plan.ts';
import type { Lifetime } from '../prompt/prompt.ts';
import { messagesWarming } from '../providers/anthropic/warming.ts';
import { generateWarming, interactionsWarming } from '../providers/gemini/warming.ts';
import { chatWarming, responsesWarming } from '../providers/openai/warming.ts';
import type { Subject } from '../recall/subject.ts';
import type { QuietCall, WarmingForm } from './warming-form.ts';

export const warmingForms: Record<WireFormat, WarmingForm> = {
  'anthropic.messages': messagesWarming,
  'openai.chat': chatWarming,
  'openai.responses': responsesWarming,
  'gemini.generate': generateWarming,
  'gemini.interactions': interactionsWarming,
};

/** Markers at as many of `indexes` as can take one, the first having precedence. */
export function markersAt(subject: Subject, indexes: readonly number[], wanted: Lifetime): ChosenMarker[] {
  const slots = new MarkerSlots(subject.prompt, subject.rules, 0);
  return [...new Set(indexes)]
    .flatMap((index): ChosenMarker[] => {
      const lifetime = [wanted, 'short' as const, 'long' as const].find((each) => slots.allows(index, each));
      return lifetime ? [{ index, lifetime, reach: subject.rules.reach, purpose: 'write' }] : [];
    })
    .slice(0, slots.free)
    .sort((a, b) => a.index - b.index);
}

/** Sends the call, notes the entries that it leaves and books its cost. Rejects with the provider's error. */
export async function sendOwnCall(
  engine: Engine,
  planned: Planned,
  call: QuietCall,
  signal?: AbortSignal,
): Promise<{ observation: Observation; costUsd: number | null }> {
  const { request } = planned.subject.destination;
  if (!request.transport) throw new TypeError('This client cannot send a call of ours.');
  const observation = await request.transport.generate(call.body, signal);
  const costUsd = engine.guard('price', () =>
    engine.reporter.price(request, observation, planned),
  )?.actualUsd;
  if (costUsd !== undefined) engine.ledger.addOverhead(request.model, costUsd);
  engine.guard('learn', () => {
    learnEntries(planned, engine.memory);
    learnFromUsage(planned, engine.memory, { usage: observation.usage });
  });
  return { observation, costUsd: costUsd ?? null };
}
