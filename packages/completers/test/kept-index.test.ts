import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { complete, createRanker } from '../src/index.js';

function completing(name, more = {}) {
  const go = command({ name: 'go', args: { name }, run() {}, ...more });
  const session = createStore({ name: 'app', commands: [go] }).session();
  const items = async (text, limit?) => (await complete(session, `/go ${text}`, { limit })).items;
  return { session, items, values: async (text) => (await items(text)).map(({ value }) => value) };
}

test.each([
  ['a list', (names) => t.string().complete(names)],
  ['a computed choice', (names) => t.choice(() => names)],
])('%s that is changed in place is never ranked as it was', async (_, typeOf) => {
  const names = ['ant', 'bee', 'cat'];
  const { values, session } = completing(typeOf(names));
  expect(await values('an')).toEqual(['ant']);
  names[1] = 'anchovy';
  expect(await values('an')).toEqual(['ant', 'anchovy']);
  expect(session.inspect('/go anchovy').problems).toEqual([]);
  names.push('angler');
  expect(await values('ang')).toEqual(['angler']);
});

test('a candidate that is changed in place gives its new value and summary', async () => {
  const candidate = { value: 'ant', summary: 'Small' };
  const { items } = completing(t.string().complete([candidate]));
  await items('a');
  candidate.summary = 'Busy';
  expect(await items('a')).toMatchObject([{ value: 'ant', summary: 'Busy' }]);
  candidate.value = 'bee';
  expect(await items('b')).toMatchObject([{ value: 'bee' }]);
});

test('a frozen list is checked for changes only if its candidates are not frozen', async () => {
  const read = vi.fn(() => 'zebra');
  const watched = Object.freeze(Object.defineProperty({}, 'value', { get: read }));
  const frozen = Object.freeze(['ant', watched]);
  const fixed = completing(t.string().complete(() => frozen));
  await fixed.values('an');
  read.mockClear();
  expect(await fixed.values('ant')).toEqual(['ant']);
  expect(read).not.toHaveBeenCalled();

  const candidate = { value: 'ant' };
  const holder = Object.freeze([candidate]);
  const changing = completing(t.string().complete(() => holder));
  await changing.values('a');
  candidate.value = 'bee';
  expect(await changing.values('b')).toEqual(['bee']);
});

test('from key to key, two lists with repeats rank as their distinct values would together', async () => {
  const word = (maxLength) => fc.string({ unit: fc.constantFrom(...'abAB1'), minLength: 1, maxLength });
  const list = fc.array(word(4), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(
      list,
      list,
      word(3),
      fc.integer({ min: 1, max: 5 }),
      async (own, other, typed, limit) => {
        const { items } = completing(t.string().complete(own), { complete: () => other });
        for (const query of Array.from({ length: typed.length + 1 }, (_, length) => typed.slice(0, length)))
          expect(await items(query, limit)).toEqual(
            createRanker(new Set([...own, ...other])).rank(query, { limit }),
          );
      },
    ),
  );
});
