import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRanker } from '../src/index.js';

const ranked = (candidates, query, options?) =>
  createRanker(candidates)
    .rank(query, options)
    .map(({ value }) => value);

test('exact comes first, then prefix, then fuzzy', () => {
  expect(ranked(['a-long-egg', 'blog', 'git-log', 'logout', 'Log', 'other', 'log'], 'log')).toEqual([
    'log',
    'Log',
    'logout',
    'git-log',
    'blog',
    'a-long-egg',
  ]);
});

test('matched positions prefer the start of a word', () => {
  expect(
    createRanker(['catalog-log', 'İ-log'])
      .rank('log')
      .map(({ matches }) => matches),
  ).toEqual([
    [2, 3, 4],
    [8, 9, 10],
  ]);
});

test('an empty query keeps the order, and the limit holds', () => {
  expect([ranked(['b', 'a', 'c'], '', { limit: 2 }), ranked(['a'], 'a', { limit: 0 })]).toEqual([
    ['b', 'a'],
    [],
  ]);
});

test('a limited ranking after earlier queries is the start of the whole ranking, which has every match', () => {
  const word = (maxLength) => fc.string({ unit: fc.constantFrom(...'abcAB-é1'), maxLength });
  fc.assert(
    fc.property(
      fc.uniqueArray(word(7), { maxLength: 60, size: 'max' }),
      word(4),
      word(2),
      fc.integer({ min: 1, max: 4 }),
      (names, typed, other, limit) => {
        const ranker = createRanker(names);
        for (const query of [...Array.from(typed, (_, at) => typed.slice(0, at + 1)), other]) {
          const whole = createRanker(names).rank(query);
          const pattern = new RegExp([...query].join('.*'), 'i');
          expect(ranker.rank(query, { limit })).toEqual(whole.slice(0, limit));
          expect(whole.map(({ value }) => value).sort()).toEqual(
            names.filter((name) => pattern.test(name)).sort(),
          );
          for (const { value, matches } of whole)
            expect(
              matches
                .map((at) => value[at])
                .join('')
                .toLowerCase(),
            ).toBe(query.toLowerCase());
          if (query && names.includes(query)) expect(whole[0].value).toBe(query);
        }
      },
    ),
  );
});
