import type { JsonObject } from '../json.ts';
import { learnFromRequest, outlineHeadOf } from '../learn/learn-from-request.ts';
import { learnEntries } from '../learn/learn-from-response.ts';
import { steadyOrders } from '../learn/steady-orders.ts';
import { type Outline, partsOf } from '../memory/outline.ts';
import { explainMarkers } from '../plan/explain-markers.ts';
import { type Planned, withSureRead } from '../plan/plan.ts';
import { snapshot } from '../prompt/snapshot.ts';
import { priceUsage } from '../report/price-usage.ts';
import type { DryRunResult } from '../types.ts';
import type { OutgoingRequest } from './contract.ts';
import type { Engine } from './engine.ts';
import { writeRequest } from './write-request.ts';

export interface Rehearsal {
  planned: Planned;
  result: DryRunResult<JsonObject>;
}

/** Takes `after` and then `request` through the pipeline's steps on a scratch memory, and sends nothing. */
export async function rehearse(
  engine: Engine,
  request: OutgoingRequest,
  after: readonly OutgoingRequest[],
): Promise<Rehearsal> {
  const memory = engine.memory.scratch();
  const earlier = after.map((other) => engine.read(other, memory));
  const subject = engine.read(request, memory);
  // All is loaded first, or a later load would overwrite what the earlier requests taught the scratch memory.
  await Promise.all([...earlier, subject].map((each) => engine.load(each, memory)));

  let declared: Outline | undefined;
  for (const each of earlier) {
    const planned = engine.plan(each, memory);
    steadyOrders(each, memory);
    learnFromRequest(planned, memory);
    learnEntries(planned, memory);
    declared = { ...outlineHeadOf(planned), parts: partsOf(each.nodes) };
  }
  let planned = engine.plan(subject, memory, { declared });
  const { body } = writeRequest(subject, planned.plan, steadyOrders(subject, memory));
  const [substitute] = engine.extensions.flatMap((extension) => extension.foresee?.(planned, body) ?? []);
  if (substitute) planned = withSureRead(planned, substitute.cachedTokens);
  const { recall, plan } = planned;
  const { inputTokens, readTokens, writeTokens, longWriteTokens } = plan.forecast;
  const usage = {
    inputTokens,
    cacheReadTokens: readTokens,
    cacheWriteTokens: writeTokens,
    longWriteTokens,
    outputTokens: 0,
  };
  const matched = subject.prompt.segments.slice(0, recall.known.index + 1);
  const result: DryRunResult<JsonObject> = {
    wouldHitCache: readTokens > 0,
    certainty: subject.rules.marked || substitute || readTokens === 0 ? 'certain' : 'likely',
    estimatedCachedTokens: readTokens,
    estimatedUncachedTokens: inputTokens - readTokens,
    estimatedSavings:
      priceUsage({ usage, model: subject.destination.model, catalog: engine.catalog, at: recall.now })
        ?.savedUsd ?? null,
    prefixMatchDepth: matched.filter(({ section }) => section !== 'model' && section !== 'settings').length,
    warnings: plan.warnings,
    // A stored prompt or an agent may stand in for the model.
    modelRecommendation: request.model ? engine.reporter.recommendation(planned) : null,
    markers: explainMarkers(subject, recall, plan.markers),
    request: snapshot(substitute?.body ?? body),
  };
  return { planned, result };
}
