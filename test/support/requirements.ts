import { describe, it } from 'vitest';

/** A `describe` that skips with a visible reason where a requirement is missing, and fails for it in CI. */
export function describeWhere(available, reason) {
  return (name, suite) => {
    if (available) return describe(name, suite);
    if (process.env.CACHEGUARDIAN_REQUIRE_ALL) {
      return it(name, () => {
        throw new Error(`This suite must run in CI, but it ${reason}.`);
      });
    }
    process.stderr.write(`Skipped "${name}": ${reason}.\n`);
    return it.skip(`${name} (${reason})`, () => {});
  };
}
