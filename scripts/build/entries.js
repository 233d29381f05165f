/** The source behind each subpath of the package. */
export const ENTRIES = {
  index: 'packages/core/src/index.ts',
  simulator: 'packages/simulator/src/index.ts',
  vitest: 'packages/core/src/vitest/index.ts',
  otel: 'packages/core/src/otel/index.ts',
};

export const CLI_ENTRY = 'packages/cli/src/main.ts';
