import { describe, expect, it } from 'vitest';
import { Ledger } from './ledger.ts';

const usage = { inputTokens: 100, cacheReadTokens: 80, cacheWriteTokens: 10, outputTokens: 5 };
const priced = (model) => ({ model, usage, cost: { actualUsd: 1, withoutCacheUsd: 4, savedUsd: 3 } });

describe('Ledger', () => {
  it('starts at zero', () => {
    const cost = { actualUsd: 0, withoutCacheUsd: 0, savedUsd: 0 };
    expect(new Ledger().stats()).toMatchObject({ calls: 0, hitRate: 0, cost, byModel: {} });
  });

  it('totals what it can price and counts the rest', () => {
    const ledger = new Ledger();
    ledger.record(priced('a'));
    const earlier = ledger.stats();
    ledger.record({ model: 'b', usage: { ...usage, cacheReadTokens: 0 }, cost: null });
    ledger.record({ model: 'b', usage: null, cost: null });
    expect(ledger.stats()).toMatchObject({
      calls: 3,
      unpricedCalls: 2,
      hitRate: 0.4,
      usage: { inputTokens: 200, cacheReadTokens: 80, cacheWriteTokens: 20, outputTokens: 10 },
      cost: { savedUsd: 3 },
      byModel: { a: { calls: 1, hitRate: 0.8 }, b: { calls: 2, cost: null } },
    });
    expect(earlier.usage).toEqual(usage);
  });

  it('takes overhead, less refunds, out of the savings', () => {
    const ledger = new Ledger();
    ledger.record(priced('a'));
    ledger.addOverhead('a', 5);
    ledger.addOverhead('a', -1);
    const expected = { calls: 1, overheadUsd: 4, cost: { actualUsd: 5, withoutCacheUsd: 4, savedUsd: -1 } };
    expect(ledger.stats()).toMatchObject({ ...expected, byModel: { a: expected } });
    expect(ledger.savedUsd).toBe(-1);
  });

  it('keeps a bounded number of names, of any spelling, and loses no call', () => {
    const ledger = new Ledger();
    for (let index = 0; index < 1000; index++) ledger.record(priced(index % 2 ? `m${index}` : '__proto__'));
    const entries = Object.entries(ledger.stats().byModel);
    expect(entries).toHaveLength(201);
    expect(entries[0]).toMatchObject(['__proto__', { calls: 500 }]);
    expect(entries.reduce((sum, [, { calls }]) => sum + calls, 0)).toBe(1000);
  });
});
