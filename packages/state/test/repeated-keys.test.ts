import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edit, filesUnder, readJson, scratch } from './scratch.js';

const copiesUnder = (dir) => filesUnder(dir).filter((file) => file.includes('.damaged-'));

/** A document in whose file `"n": 0` was replaced by `fields`. */
async function edited(fields, options = {}) {
  const { state, reopen, dir, notices } = scratch();
  await state.document('a').write({ n: 0 });
  const document = reopen().document('a', options);
  edit(document.path, (text) => text.replace('"n": 0', fields));
  return { document, dir, notices, text: readFileSync(document.path, 'utf8') };
}

test('a repeated key opens as its last value, and the next write names it and keeps the old file', async () => {
  const { document, dir, notices, text } = await edited('"n": "hunter2",\n"n": 2');
  expect(await document.read()).toEqual({ n: 2 });
  await document.update(({ n }) => ({ n: n + 1 }));
  await document.update(({ n }) => ({ n: n + 1 }));
  expect(await document.read()).toEqual({ n: 4 });
  const copies = copiesUnder(dir);
  expect(copies.map((copy) => readFileSync(copy, 'utf8'))).toEqual([text]);
  expect(notices).toEqual([
    `${document.path} had a key more than once, and its last value was used. Left out: data.n at line 7. The old file was kept as ${copies[0]}.`,
  ]);
});

test.each([
  ['in a list', '"list": [{ "a": 1 }, { "a": 1, "a": 2 }]', 'data.list[1].a at line 7.'],
  ['spelt in two ways', '"a": { "b": 1 }, "\\u0061": {}', 'data.a at line 7.'],
  ['beside the data', '"n": 1 }, "data": {', 'data at line 6.'],
  ['many times', Array(8).fill('"n": 1').join(',\n'), 'data.n at line 11, and 2 more.'],
])('a key that is repeated %s is named', async (_, fields, named) => {
  const { document, notices } = await edited(fields);
  await document.write({ other: true });
  expect(notices).toEqual([expect.stringContaining(named)]);
});

test('one key in several objects is no repeat', async () => {
  const { document, dir, notices } = await edited(
    '"a": {"a": 1}, "b": {"a": [{"a": 1}, {"a": "\\"a\\": 1"}]}',
  );
  await document.update((data) => ({ ...data, n: 1 }));
  expect([notices, copiesUnder(dir)]).toEqual([[], []]);
});

test('a migration names a repeated key too', async () => {
  const { document, notices } = await edited('"n": 1, "n": 2', {
    version: 2,
    migrations: { 2: (old) => old },
  });
  expect(await document.read()).toEqual({ n: 2 });
  expect(notices).toEqual([expect.stringContaining('data.n at line 7')]);
});

test('a file whose earlier value is too deep to look through is not written over', async () => {
  const { document, text } = await edited(`"n": ${'['.repeat(20_000)}${']'.repeat(20_000)}, "n": 1`);
  await expect(document.write({ n: 2 })).rejects.toMatchObject({ code: 'limit' });
  expect(readFileSync(document.path, 'utf8')).toBe(text);
});

test('a namespace names one in a file that it has just written', async () => {
  const { state, dir, notices } = scratch();
  state.values.tool.id = 5;
  await state.flush();
  const { path } = state.namespace('tool');
  edit(path, (text) => text.replace('"id": 5', '"id": 4, "id": 5'));
  state.values.tool.other = true;
  await state.flush();
  expect(readJson(path).values).toEqual({ id: 5, other: true });
  expect(notices).toEqual([expect.stringContaining('values.id at line 6')]);
  expect(readFileSync(copiesUnder(dir)[0], 'utf8')).toContain('"id": 4, "id": 5');
});
