import { explainMarkers } from '../plan/explain-markers.ts';
import type { Planned } from '../plan/plan.ts';
import { hostOf } from '../providers/hosts.ts';
import type { Log } from '../report/log.ts';

/** Logs what is known of a request before it is sent. */
export function announce(planned: Planned, log: Log): void {
  const { subject, recall, plan } = planned;
  for (const warning of plan.warnings) log.warning(warning);
  if (lacksEndpoint(planned)) {
    const { baseUrl } = subject.destination.request;
    const advice = "If OpenAI is behind it, set endpoint: 'openai'.";
    log.once(
      'info',
      baseUrl,
      `${hostOf(baseUrl)} is not a known host, so no cache field is added. ${advice}`,
    );
  }
  if (!log.enabled('debug')) return;
  for (const { path, ttl, reason } of explainMarkers(subject, recall, plan.markers)) {
    log.debug(`marker at ${path} (${ttl}): ${reason}`);
  }
}

/** A prompt that would have been given cache fields, had we known the host. */
function lacksEndpoint({ subject, recall }: Planned): boolean {
  const { endpoint, model, settings } = subject.destination;
  if (endpoint !== 'compatible' || settings.endpoint || !subject.steady) return false;
  return model?.provider === 'openai' && recall.tokens.total >= subject.rules.minimumTokens;
}
