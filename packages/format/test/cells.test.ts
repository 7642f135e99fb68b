import { stripVTControlCharacters as plain } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { cellWidth, createTheme, paint, truncate, wrap } from '../src/index.js';

const theme = createTheme();
const units = ['a', 'bc', ' ', '東', '👍🏽', '👩‍👩‍👧', 'e\u0301', '🇯🇵', '✔️', '1️⃣', '한', 'स्ते', '─', 'ｶﾞ'];
const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 200, size: 'max' });
const painted = fc
  .array(fc.record({ text, tone: fc.constantFrom(undefined, 'error', 'command') }), { maxLength: 3 })
  .map((pieces) => paint(pieces, theme));

test('widths are the ones that Ink lays out with', () => {
  fc.assert(fc.property(text, (each) => cellWidth(each) === stringWidth(each)));
  const differing = [];
  for (let code = 0xa0; code < 0x3100; code++) {
    const pair = `a${String.fromCharCode(code)}`;
    if (cellWidth(pair) !== stringWidth(pair)) differing.push(code.toString(16));
  }
  expect(differing).toEqual([]);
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
