import { describe, expect, it } from 'vitest';
import { sameMeaning } from './same-meaning.ts';

const marker = { cache_control: { type: 'ephemeral' } };
const breakpoint = { prompt_cache_breakpoint: { mode: 'explicit' } };
const text = (value, extra = {}) => ({ type: 'text', text: value, ...extra });
const asking = (...content) => ({ messages: [{ role: 'user', content }] });
const tool = (input_schema) => ({ tools: [{ name: 'a', input_schema }] });

describe('sameMeaning', () => {
  it.each([
    ['a string and one marked block', { system: 'a' }, { system: [text('a', marker)], ...marker }],
    [
      'tool order',
      { tools: [{ name: 'a' }, { name: 'b' }] },
      { tools: [{ name: 'b' }, { name: 'a', ...marker }] },
    ],
    ['schema keyword order', tool({ type: 'object', required: [] }), tool({ required: [], type: 'object' })],
    [
      'a Responses string and one marked part',
      { input: 'a' },
      {
        input: [{ role: 'user', content: [{ type: 'input_text', text: 'a', ...breakpoint }] }],
        prompt_cache_key: 'k',
      },
    ],
  ])('accepts %s', (_name, a, b) => {
    expect(sameMeaning(a, b)).toBe(true);
  });

  it.each([
    ['changed text', { system: 'a' }, { system: 'a ' }],
    ['another model', { model: 'a' }, { model: 'b' }],
    ['a moved block boundary', asking(text('ab')), asking(text('a'), text('b'))],
    ['reordered blocks', asking(text('a'), text('b')), asking(text('b'), text('a'))],
    ['a dropped tool', { tools: [{ name: 'a' }, { name: 'b' }] }, { tools: [{ name: 'a' }] }],
    ['reordered properties', tool({ properties: { b: {}, a: {} } }), tool({ properties: { a: {}, b: {} } })],
    [
      'a dropped property named like a marker',
      tool({ properties: { cache_control: {} } }),
      tool({ properties: {} }),
    ],
    ['a reordered tool input', asking({ input: { b: 1, a: 2 } }), asking({ input: { a: 2, b: 1 } })],
  ])('refuses %s', (_name, a, b) => {
    expect(sameMeaning(a, b)).toBe(false);
  });
});
