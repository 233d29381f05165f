import { expect, it } from 'vitest';
import { soak } from './soak.ts';
import { accountingTargets } from './targets.ts';

it("ends a short soak with the simulator's bill and one report a call", async () => {
  const result = await soak(1000);
  expect(Math.min(...Object.values(result.counts), result.bill.usage.cacheReadTokens)).toBeGreaterThan(0);
  expect(accountingTargets(result).filter(({ met }) => !met)).toEqual([]);
});
