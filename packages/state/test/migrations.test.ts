import { readFileSync } from 'node:fs';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { readJson, scratch, start } from './scratch.js';

const schema = t.object({ steps: t.list(t.string()) });

test('migrations run in order, sync or async, once, after a backup', async () => {
  const { state } = scratch();
  await state.document('a').write({ first: 'one' });
  const { path } = state.document('a');
  const original = readFileSync(path, 'utf8');
  const migrations = {
    3: (data) => void data.steps.push('three'),
    2: async ({ first }) => {
      expect(readFileSync(`${path}.v1.bak`, 'utf8')).toBe(original);
      return { steps: [first, 'two'] };
    },
  };
  const document = state.document('a', { schema, version: 3, migrations });
  const expected = { steps: ['one', 'two', 'three'] };
  expect(await Promise.all([document.read(), document.read()])).toEqual([expected, expected]);
  expect(readJson(path)).toMatchObject({ version: 3, data: expected });
});

test.each([
  [
    'throws',
    { 2: () => ({ steps: [] }), 3: () => Promise.reject(new Error('no luck')) },
    'version 3: no luck',
  ],
  ['gives the wrong shape', { 2: () => {}, 3: () => ({ steps: 1 }) }, '1 is not a list'],
  ['is missing', { 3: () => ({ steps: [] }) }, 'version 2: the program has no migration'],
])('a migration that %s changes nothing', async (_, migrations, words) => {
  const { state } = scratch();
  await state.document('a').write({ first: 'one' });
  const document = state.document('a', { schema, version: 3, migrations });
  const original = readFileSync(document.path, 'utf8');
  await expect(document.read()).rejects.toThrow(words);
  await expect(document.write({ steps: [] })).rejects.toMatchObject({ code: 'migration' });
  expect(readFileSync(document.path, 'utf8')).toBe(original);
});

test('a migration that could never run is the author’s mistake', () => {
  expect(() => scratch().state.document('a', { migrations: { 2: () => {} } })).toThrow(
    'cannot run at version 1',
  );
});

test('processes that start together migrate a file once between them', async () => {
  const { state, dir } = scratch();
  await state.document('a').write(1);
  const body = `say(await state.document('a', { version: 2, migrations: { 2: (n) => n * 10 } }).read());`;
  const results = await Promise.all([1, 2, 3].map(() => start(dir, body).ended));
  expect(results.map(({ said }) => said)).toEqual([[10], [10], [10]]);
});
