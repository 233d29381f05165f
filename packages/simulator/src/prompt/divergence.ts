import type { Layout, Prefix } from './lay-out.ts';

/** What a provider keeps of a request in order to explain a later miss. */
export interface Fingerprint {
  /** Digests of the request's aspects, by the reason to give when one differs, earliest first. */
  aspects: Record<string, string>;
  /** The end of the cacheable prompt. */
  last: Prefix;
  expiresAt: number;
}

export interface Divergence {
  /** `undefined` where only the conversation differs. */
  reason: string | undefined;
}

/** `undefined` where the new prompt repeats or extends the earlier one. */
export function findDivergence(
  earlier: Fingerprint,
  aspects: Fingerprint['aspects'],
  layout: Layout,
): Divergence | undefined {
  const reason = Object.keys(aspects).find((name) => aspects[name] !== earlier.aspects[name]);
  return reason || !layout.placed.some(({ id }) => id === earlier.last.id) ? { reason } : undefined;
}
