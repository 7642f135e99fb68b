import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { edit, filesUnder, scratch } from './scratch.js';

const second = { version: 2, migrations: { 2: (old) => old } };
const holding = (dir, text) => filesUnder(dir).filter((path) => readFileSync(path, 'utf8').includes(text));

test('clearing a history deletes the copies that were set aside, and no other history’s', async () => {
  const { state, dir } = scratch();
  for (const history of [state.history(), state.history('default2')]) {
    await history.add('private');
    appendFileSync(history.path, 'damage\n');
    await history.add('next');
  }
  await state.history().clear();
  expect(
    holding(dir, 'private')
      .map((path) => basename(path).replace(/-\d+$/, ''))
      .sort(),
  ).toEqual(['default2.jsonl', 'default2.jsonl.damaged']);
});

test('removing a document deletes its last good, migrated and damaged copies', async () => {
  const { state, dir } = scratch();
  await state.document('a').write('private');
  const document = state.document('a', second);
  await document.read();
  edit(document.path, (text) => `${text}x`);
  await document.restore();
  expect(holding(dir, 'private')).toHaveLength(4);
  await document.remove();
  expect(filesUnder(dir)).toEqual([]);
});

test.each([
  ['removed', (sessions) => sessions.remove('a')],
  ['pruned', (sessions) => sessions.prune({ keep: 1 })],
])('a session that is %s leaves nothing behind', async (_, remove) => {
  const { state, dir } = scratch();
  await state.sessions().save({ id: 'a', state: 'private', metadata: { folder: '/private' } });
  const sessions = state.sessions(second);
  await sessions.load('a');
  await sessions.save({ id: 'b', state: 'kept' });
  await remove(sessions);
  expect([holding(dir, 'private'), (await sessions.latest()).state]).toEqual([[], 'kept']);
});

test('pruning snapshots deletes a round’s damaged copy with it', async () => {
  const { state, dir } = scratch();
  const work = state.snapshots('work');
  await work.save(1, 1);
  writeFileSync(join(work.dir, 'round-000001.json'), '{ "private');
  await work.save(1, 1);
  await work.save(2, 2);
  expect(holding(dir, 'private')).toHaveLength(1);
  await work.prune({ keep: 1 });
  expect(holding(dir, 'private')).toEqual([]);
});
