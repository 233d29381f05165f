import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES } from './scripts/build/entries.js';

// Examples import the package by name. Under test that means the source, never a stale build.
const alias = Object.entries(ENTRIES).map(([name, source]) => ({
  find: new RegExp(name === 'index' ? '^cacheguardian$' : `^cacheguardian/${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: [
      'packages/*/src/**/*.test.ts',
      'test/**/*.test.ts',
      'benchmarks/**/*.test.ts',
      'examples/*.test.ts',
    ],
    setupFiles: ['test/support/setup-environment.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
