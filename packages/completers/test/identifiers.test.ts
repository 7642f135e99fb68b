import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { expect, test } from 'vitest';
import { applyCompletion, complete, identifiers } from '../src/index.js';

const names = identifiers(() => ['price', 'größe', '"sold on"']);
const explain = command({ name: 'explain', args: { sql: t.text().complete(names) }, run() {} });
const session = createStore({ name: 'sql', commands: [explain], onText() {}, completeText: names }).session();

test.each([
  ['select max(b.pri|) from b', 'select max(b.price) from b'],
  ['select a,\n1+pr|x', 'select a,\n1+price '],
  ['select b.|', 'select b.price '],
  ['select grö|', 'select größe '],
  ['select sol|', 'select "sold on" '],
  ['select "sol|', 'select "sold on" '],
  ['select "sol|", 1', 'select "sold on", 1'],
  ['select 1;|', undefined],
  ['/explain max(pri|', '/explain max(price '],
])('%j completes to %j', async (typed, expected) => {
  const line = typed.replace('|', '');
  const found = await complete(session, line, { cursor: typed.indexOf('|') });
  expect(found.items[0] && applyCompletion(line, found, found.items[0]).line).toBe(expected);
});
