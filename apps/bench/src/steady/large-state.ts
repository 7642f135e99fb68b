import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { t } from '@virgule/schema';
import { openState } from '@virgule/state';
import { range } from '../harness/sample.js';
import { costOf, growth } from './growth.js';

export const history = growth({
  work: 'history: add a line, load and search',
  unit: 'entries',
  size: 10_000,
  async prepare(size, dir) {
    const open = () => openState({ dir }).history(`history-${size}`, { keep: size * 2 });
    const at = new Date().toISOString();
    await open().add('/first');
    const records = range(size - 1, (index) => JSON.stringify({ line: `/todo add item ${index}.`, at }));
    appendFileSync(open().path, `${records.join('\n')}\n`);
    let added = 0;
    const use = async () => {
      const opened = open();
      await opened.add(`/added ${++added}`);
      return [(await opened.load()).length, await opened.search('item 42.')];
    };
    return () => costOf(use, (found) => assert.deepEqual(found, [size + added, ['/todo add item 42.']]));
  },
});

export const document = growth({
  work: 'a document with a schema: update and read',
  unit: 'items',
  size: 5000,
  async prepare(size, dir) {
    const item = t.object({ id: t.int(), title: t.string(), done: t.boolean() });
    const schema = t.object({ edits: t.int(), items: t.list(item) });
    const open = () => openState({ dir }).document(`document-${size}`, { schema });
    const items = range(size, (id) => ({ id, title: `Item number ${id}`, done: id % 2 === 0 }));
    await open().write({ edits: 0, items });
    let edits = 0;
    const use = async () => {
      await open().update((data) => ({ ...data, edits: data.edits + 1 }));
      return open().read();
    };
    return () => costOf(use, (data) => assert.deepEqual(data, { edits: ++edits, items }));
  },
});
