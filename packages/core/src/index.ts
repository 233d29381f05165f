export { CacheBreakError } from './cache-break-error.ts';
export type { DryRunOptions, RecommendOptions } from './client-functions.ts';
export { close, dryRun, recommend, stats, warm } from './client-functions.ts';
export { cleanupStaleCaches } from './gemini-caches/cleanup-stale-caches.ts';
export type { Guardian } from './guardian.ts';
export { createGuardian, wrap } from './guardian.ts';
export { SystemPromptTemplate } from './system-prompt-template.ts';
export type {
  CacheWarning,
  CallReport,
  Cost,
  DryRunResult,
  GuardianOptions,
  ModelRecommendation,
  PricingOverride,
  Stats,
  Usage,
  WarmResult,
} from './types.ts';
