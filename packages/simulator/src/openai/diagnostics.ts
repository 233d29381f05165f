import type { Exchange } from '../exchange.ts';
import { ExpiringStore } from '../expiring-store.ts';
import { asObject, asString, type Json } from '../json.ts';
import { digestOf } from '../prompt/digest.ts';
import { type Fingerprint, findDivergence } from '../prompt/divergence.ts';
import { renderSettings } from '../prompt/render-value.ts';
import { HOUR } from '../time.ts';
import type { Run } from './engine.ts';
import { type GptRequest, serviceTier } from './render-request.ts';

const FINGERPRINT_MS = 12 * HOUR;
const MAX_FINGERPRINTS = 20_000;

/** Answers `prompt_cache_options.comparison_response_id`. */
export class Diagnostics {
  readonly #fingerprints: ExpiringStore<Fingerprint>;

  constructor(now: () => number) {
    this.#fingerprints = new ExpiringStore(now, MAX_FINGERPRINTS);
  }

  diagnose(exchange: Exchange, request: GptRequest, { layout, split, turn }: Run): Json | undefined {
    const { account, body } = exchange;
    const { id = '', end = 0 } = layout.placed.findLast(({ block }) => block.section === 'input') ?? {};
    const tools = layout.placed
      .filter(({ block }) => block.section === 'tools')
      .map(({ block }) => block.text);
    const aspects = {
      model_changed: exchange.servedModel,
      prompt_cache_key_changed: asString(body.prompt_cache_key),
      service_tier_changed: serviceTier(body),
      tools_changed: digestOf(renderSettings(tools, body.parallel_tool_calls ?? true)),
      text_format_changed: digestOf(renderSettings(request.format ?? { type: 'text' })),
      reasoning_effort_changed: asString(request.effort),
      verbosity_changed: asString(request.verbosity),
    };
    const fingerprint = { aspects, last: { id, end }, expiresAt: exchange.at + FINGERPRINT_MS };
    this.#fingerprints.set(`${account}resp_${turn.id}`, fingerprint);

    const comparedId = asString(asObject(body.prompt_cache_options).comparison_response_id);
    if (!comparedId) return undefined;
    const earlier = this.#fingerprints.get(account + comparedId);
    if (!earlier) return { type: 'comparison_response_not_found' };
    const divergence = findDivergence(earlier, aspects, layout);
    if (!divergence) return { type: 'cache_hit' };
    return {
      type: 'cache_miss',
      reason: divergence.reason ?? 'input_changed',
      cache_missed_tokens: Math.max(0, earlier.last.end - split.read),
      comparison_reusable_tokens: earlier.last.end,
    };
  }
}
