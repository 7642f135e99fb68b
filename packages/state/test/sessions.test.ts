import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { edit, scratch } from './scratch.js';

const ids = async (sessions) => (await sessions.list()).map(({ id }) => id);

test('sessions are loaded by id and listed newest first', async () => {
  const { state, reopen } = scratch();
  expect(await state.sessions().latest()).toBeUndefined();
  await state.sessions().save({ id: 'a', state: { n: 1 }, metadata: { cwd: '/a' } });
  await state.sessions().save({ id: '../B', state: null });
  await state.sessions().save({ id: 'a', state: { n: 2 } });
  const sessions = reopen().sessions();
  const savedAt = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await sessions.list()).toEqual([
    { id: 'a', savedAt, metadata: { cwd: '/a' } },
    { id: '../B', savedAt, metadata: {} },
  ]);
  expect(await sessions.latest()).toMatchObject({ id: 'a', state: { n: 2 } });
  expect(await sessions.load('../B')).toMatchObject({ state: null });
  expect([await sessions.remove('a'), await sessions.remove('a')]).toEqual([true, false]);
  expect(await sessions.load('a')).toBeUndefined();
});

test('a save holds the state as it was at the call, and refuses what JSON cannot hold', async () => {
  const sessions = scratch().state.sessions();
  const live = { n: 1 };
  const saving = sessions.save({ id: 'a', state: live });
  live.n = new Map();
  await saving;
  await expect(sessions.save({ id: 'a', state: live })).rejects.toThrow('Cannot store state.n');
  expect((await sessions.load('a')).state).toEqual({ n: 1 });
});

test('pruning goes by count or by age', async () => {
  const sessions = scratch().state.sessions();
  for (const id of ['a', 'b', 'c', 'd']) await sessions.save({ id, state: {} });
  expect(await sessions.prune({ keep: 3 })).toEqual(['a']);
  expect(await sessions.prune({ before: new Date((await sessions.load('c')).savedAt) })).toEqual(['b']);
  expect(await ids(sessions)).toEqual(['d', 'c']);
});

test('an older session is migrated and keeps its time, and a newer one is out of reach', async () => {
  const { state } = scratch();
  await state.sessions().save({ id: 'a', state: 5 });
  const { savedAt } = await state.sessions().load('a');
  const newer = state.sessions({
    schema: t.object({ n: t.int() }),
    version: 2,
    migrations: { 2: (n) => ({ n }) },
  });
  expect(await newer.load('a')).toMatchObject({ savedAt, state: { n: 5 } });
  await expect(state.sessions().remove('a')).rejects.toMatchObject({ code: 'newer-version' });
  expect(await state.sessions().prune({ keep: 0 })).toEqual([]);
});

test('a damaged session is reported and kept, and hides no other', async () => {
  const { state, dir, notices } = scratch();
  const sessions = state.sessions();
  for (const id of ['a', 'b']) await sessions.save({ id, state: {} });
  const path = join(dir, 'sessions', 'b.json');
  edit(path, () => '{ "cut');
  expect(await ids(sessions)).toEqual(['a']);
  expect(notices).toEqual([expect.stringContaining(`left out. ${path} is not valid JSON`)]);
  await expect(sessions.save({ id: 'b', state: {} })).rejects.toMatchObject({ code: 'damaged' });
  expect(readFileSync(path, 'utf8')).toBe('{ "cut');
  expect(await sessions.remove('b')).toBe(true);
});
