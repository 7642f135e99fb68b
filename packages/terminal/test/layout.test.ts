import { cellWidth } from '@virgule/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawField } from '../src/layout/field.js';
import { lengthsToSkip } from '../src/layout/shorten.js';

const draw = (before, after, width) =>
  drawField(
    {
      kind: 'line',
      label: [{ text: '> ' }],
      text: before + after,
      before: [{ text: before }],
      after: after ? [{ text: after }] : [],
    },
    { width, theme: undefined },
  );

test('the cursor is placed in cells, and moves down with a wide character that does not fit', () => {
  expect(draw('東京', '', 7)).toEqual({ rows: ['> 東京'], cursor: { row: 0, column: 6 } });
  expect(draw('東京', '駅', 7)).toEqual({ rows: ['> 東京', '駅'], cursor: { row: 1, column: 0 } });
  expect(draw('abcde', '', 7)).toEqual({ rows: ['> abcde', ''], cursor: { row: 1, column: 0 } });
});

test('whatever the field holds, its rows fit and the cursor is on one of them', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '東', '👍🏽', 'e\u0301', '🇯🇵', 'ทำ', '\t', '\n', '\x1b'),
  });
  fc.assert(
    fc.property(text, text, fc.integer({ min: 2, max: 40 }), (before, after, width) => {
      const { rows, cursor } = draw(before, after, width);
      expect(Math.max(cursor.column + 1, ...rows.map(cellWidth))).toBeLessThanOrEqual(width);
      expect(rows[cursor.row]).toBeDefined();
    }),
  );
});

test.each([
  [
    ['short', 'shorter'],
    ['short', 'shorter'],
  ],
  [
    ['production-cluster-eu-west-1', 'production-cluster-eu-west-2'],
    ['-1', '-2'],
  ],
  [
    ['aaaaaaaaaaaaaaaaaaaaaaaaaax', 'aaaaaaaaaaaaaaaaaaaaaaaaaay'],
    ['aax', 'aay'],
  ],
  [
    ['help', 'one/very/long/folder/a.ts', 'one/very/long/folder/b.ts'],
    ['help', '/a.ts', '/b.ts'],
  ],
  [['one/very/long/folder/only.ts'], ['/only.ts']],
])('in 20 cells, %j are shown from %j', (values, shown) => {
  expect(lengthsToSkip(values, 20).map((skipped, index) => values[index].slice(skipped))).toEqual(shown);
});
