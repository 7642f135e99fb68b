import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edit, scratch } from './scratch.js';

/** A document whose list was edited to hold `items`, and what its file holds, without white space. */
async function edited(items) {
  const document = scratch().state.document('a');
  await document.write({ list: [], n: 0 });
  edit(document.path, (text) => text.replace('[]', `[${items}]`));
  return { document, stored: () => readFileSync(document.path, 'utf8').replace(/\s/g, '') };
}

test.each([
  '1234567890123456789',
  '-9007199254740993',
  '3.14159265358979323846',
  '1.00000000000000000001e+30',
])('an update keeps an untouched %s, even as it moves', async (number) => {
  const { document, stored } = await edited(`${number}, "a 1234567890123456800"`);
  await document.update(({ list }) => ({ list: [7, ...list], n: 1 }));
  expect(stored()).toContain(`"list":[7,${number},"a1234567890123456800"],"n":1`);
});

test.each([
  ['two that round alike', '1234567890123456789, 1234567890123456790', 'data.list[1]'],
  ['one too small to hold', '1e-400', 'data.list[0]'],
  ['one too large to hold', '1e400', 'data.list[0]'],
])('an update is refused by name for %s', async (_, items, path) => {
  const { document, stored } = await edited(items);
  const before = stored();
  await expect(document.update((data) => ({ ...data, n: 1 }))).rejects.toThrow(path);
  expect(stored()).toBe(before);
});

test('numbers that cannot be kept can still be replaced', async () => {
  const { document, stored } = await edited('1234567890123456789, 1234567890123456790, 1e400');
  await document.write({ list: [1] });
  expect(stored()).toContain('"data":{"list":[1]}');
});

test('a namespace keeps one too', async () => {
  const { state } = scratch();
  state.values.tool.id = 5;
  await state.flush();
  const { path } = state.namespace('tool');
  edit(path, (text) => text.replace('5', '1234567890123456789'));
  state.values.tool.other = true;
  await state.flush();
  expect(readFileSync(path, 'utf8')).toContain('"id": 1234567890123456789,');
});
