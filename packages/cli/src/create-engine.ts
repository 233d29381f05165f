import { resolveOptions } from '../../core/src/options.ts';
import { Engine, type Features } from '../../core/src/pipeline/engine.ts';
import type { GuardianOptions } from '../../core/src/types.ts';

/** The engine behind `wrap`, silent, and with none of the features that reach outside the process. */
export function createEngine(options: GuardianOptions, features?: Features): Engine {
  return new Engine(resolveOptions({ ...options, logLevel: 'silent' }), features);
}
