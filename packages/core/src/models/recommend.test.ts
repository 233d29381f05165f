import { describe, expect, it } from 'vitest';
import { Catalog, PRICES_CHECKED_ON } from './catalog.ts';
import { recommendModel } from './recommend.ts';

const at = Date.parse(PRICES_CHECKED_ON);
const recommend = (query, overrides?) => recommendModel(query, new Catalog(overrides), at);
const OPUS = { model: 'claude-opus-4-6', tokenCount: 1500 };
const TO_SONNET = { ...OPUS, outputTokens: 500, candidates: ['claude-sonnet-4-6'] };

describe('recommendModel', () => {
  it.each([
    [1500, 60],
    [3000, 69],
  ])('moves Opus 4.6 at %i tokens to Sonnet 4.6, saving %i percent', (tokenCount, savingsPercentage) => {
    expect(recommend({ ...TO_SONNET, tokenCount })).toEqual({
      recommendedModel: 'claude-sonnet-4-6',
      savingsPercentage,
      breakEvenReuses: 1,
      alternatives: [],
      reason: expect.stringMatching(/4,096.*1,024.*1 reuse/),
      capabilityNote: expect.stringContaining('one tier below'),
    });
  });

  it.each([
    ['caching works', { ...TO_SONNET, tokenCount: 5000 }],
    ['the prompt is exactly the minimum', { ...OPUS, tokenCount: 4096 }],
    ['no candidate caches it', { ...TO_SONNET, model: 'claude-sonnet-4-6', tokenCount: 500 }],
    [
      'only a tokenizer estimate would lift it over a minimum',
      { model: 'claude-sonnet-4-6', tokenCount: 500 },
    ],
    [
      'the other tokenizer shrinks it under the minimum',
      { ...TO_SONNET, model: 'claude-opus-4-7', tokenCount: 1200 },
    ],
    ['output eats the saving', { ...OPUS, outputTokens: 5000, candidates: ['claude-opus-5-5'] }],
    ["the candidate is another provider's", { ...OPUS, candidates: ['gpt-5-nano'] }],
    ['the candidate is retired', { ...OPUS, candidates: ['claude-sonnet-4-5'] }],
    ['the model is unknown', { model: 'llama', tokenCount: 100 }],
    ['the price is unknown', { model: 'claude-mythos-preview', tokenCount: 1500 }],
  ])('is null when %s', (_, query) => expect(recommend(query)).toBeNull());

  it('needs a saving of more than 10%', () => {
    const query = { ...TO_SONNET, outputTokens: 0 };
    const withRead = (cacheRead) => recommend(query, { 'claude-sonnet-4-6': { input: 10, cacheRead } });
    expect(withRead(4.5)).toBeNull();
    expect(withRead(4.45).savingsPercentage).toBe(11);
  });

  it('prefers the same tier, counts its larger tokenizer, and lists the other current models', () => {
    const found = recommend(OPUS);
    // 2,040 tokens read at $0.20 and 680 written at $20, against 1,500 at $5 and 500 at $25.
    expect(found).toMatchObject({
      recommendedModel: 'claude-opus-5-5',
      savingsPercentage: 30,
      capabilityNote: null,
    });
    expect(found.alternatives.map(({ model }) => model)).toEqual([
      'claude-sonnet-5-5',
      'claude-sonnet-5',
      'claude-sonnet-4-6',
      'claude-haiku-5-5',
    ]);
  });

  it('is stern about a drop of two tiers', () => {
    expect(recommend({ ...OPUS, candidates: ['claude-haiku-5-5'] }).capabilityNote).toMatch(
      /2 tiers.*Do not/,
    );
  });

  it('says that implicit hits are free and unpromised', () => {
    expect(recommend({ model: 'gemini-3.1-pro-preview', tokenCount: 3000 })).toMatchObject({
      recommendedModel: 'gemini-2.5-pro',
      breakEvenReuses: 0,
      reason: expect.stringContaining('not guaranteed'),
    });
  });

  it('follows overrides, and answers in the spelling of the candidate', () => {
    const overrides = { small: { behavesAs: 'claude-sonnet-4-6', cacheWrite: 10 } };
    expect(recommend({ ...OPUS, candidates: ['small', 'small'] }, overrides)).toMatchObject({
      recommendedModel: 'small',
      breakEvenReuses: 3,
      alternatives: [],
    });
    expect(recommend(OPUS, { 'claude-opus-4-6': { minimumTokens: 1024 } })).toBeNull();
  });

  it('takes the provider of a model outside the table from the caller', () => {
    const overrides = { next: { input: 5, output: 25, minimumTokens: 4096 } };
    expect(recommend({ model: 'next', tokenCount: 1500, provider: 'anthropic' }, overrides)).toMatchObject({
      recommendedModel: expect.stringMatching(/^claude/),
      capabilityNote: expect.stringContaining('not known'),
    });
  });

  it.each([
    ...[0, -1, Number.NaN, Infinity, '1500', undefined].map((tokenCount) => [
      { tokenCount },
      /tokenCount must/,
    ]),
    [{ outputTokens: -1 }, /outputTokens must/],
    [{ model: 4 }, /model must/],
    [{ provider: 'google' }, /'gemini'/],
    [{ provider: 'openai' }, /belongs to 'anthropic'/],
    [{ candidates: 'claude-sonnet-4-6' }, /array/],
    [{ candidates: ['claude-sonet-4-6'] }, /claude-sonet-4-6/],
    [{ output: 5 }, /unknown option output/],
  ])('rejects %o', (bad, message) => {
    expect(() => recommend({ ...OPUS, ...bad })).toThrow(TypeError);
    expect(() => recommend({ ...OPUS, ...bad })).toThrow(message);
  });
});
