import { stripVTControlCharacters as plain } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellWidth, createTheme, paint, truncate, wrap } from '../src/index.js';

const theme = createTheme();
const units = ['a', 'bc', ' ', '東', '👍🏽', '👩‍👩‍👧', 'e\u0301', '🇯🇵', '✔️', '1️⃣', '한', 'स्ते', '─', 'ｶﾞ'];
const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 200, size: 'max' });
const painted = fc
  .array(fc.record({ text, tone: fc.constantFrom(undefined, 'error', 'command') }), { maxLength: 3 })
  .map((pieces) => paint(pieces, theme));

test.each([
  ['ทำ', 2],
  ['नमस्ते', 4],
  ['น้ำ', 2],
  ['e\u0301', 1],
  ['\u1112\u1161\u11ab', 2],
  ['東京', 4],
  ...['👍🏽', '👩‍👩‍👧', '🇯🇵', '✔️', '1️⃣', '😀', '🏳️‍🌈', '☝🏽'].map((emoji) => [emoji, 2]),
  ['✔', 1],
])('%s takes %i cells', (each, cells) => {
  expect(cellWidth(each)).toBe(cells);
  expect(cellWidth(`a${each.repeat(100)}`)).toBe(1 + cells * 100);
});

test('a grapheme of several cells is wrapped and cut whole', () => {
  expect(wrap('ทำทำทำ', 5)).toEqual(['ทำทำ', 'ทำ']);
  expect(truncate('ทำทำทำ', 4)).toBe('ทำ…');
});

test('a row reopens every attribute of a compound sequence', () => {
  expect(wrap('\x1b[1;38;5;9mab\x1b[0m', 1)[1]).toBe('\x1b[1m\x1b[38;5;9mb\x1b[0m');
});

test('the width of several lines is the widest, without colours, and with tab stops', () => {
  expect(cellWidth(`${paint('東京', theme, 'error')}\nab\tc`)).toBe(9);
});

test('text wraps at spaces, keeps its indent, and breaks a word only when it must', () => {
  expect(wrap('  one two  three', 9)).toEqual(['  one two', 'three']);
  expect(wrap('a abcdefgh\n\nb   ', 3)).toEqual(['a', 'abc', 'def', 'gh', '', 'b']);
  expect(wrap('one two', 3, { words: false })).toEqual(['one', ' tw', 'o']);
  expect(wrap('東👍🏽', 3)).toEqual(['東', '👍🏽']);
});

test('a wrapped or cut row keeps its colour and closes it', () => {
  expect(wrap(paint('ab cd', theme, 'error'), 2)).toEqual(['\x1b[31mab\x1b[39m', '\x1b[31mcd\x1b[39m']);
  expect(truncate(paint('abc', theme, 'error'), 3)).toBe('\x1b[31mabc\x1b[39m');
  expect(truncate('a\nb', Infinity)).toBe('a…');
  expect(truncate(paint('abcd', theme, 'error'), 3)).toBe('\x1b[31mab…\x1b[39m');
});

test('truncation marks whatever it leaves out', () => {
  expect([truncate('東京駅', 6), truncate('東京駅', 4), truncate('a\nb', 9), truncate('ab', 0)]).toEqual([
    '東京駅',
    '東…',
    'a…',
    '',
  ]);
});

test('rows fit the width and lose nothing but spaces', () => {
  fc.assert(
    fc.property(painted, fc.integer({ min: 2, max: 30 }), fc.boolean(), (each, width, words) => {
      const rows = wrap(each, width, { words });
      expect(cellWidth([...rows, truncate(each, width)].join('\n'))).toBeLessThanOrEqual(width);
      const kept = (all) => (words ? plain(all).replaceAll(' ', '') : plain(all));
      expect(kept(rows.join(''))).toBe(kept(each));
    }),
  );
});
