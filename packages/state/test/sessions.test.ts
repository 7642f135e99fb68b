import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { edit, scratch, start } from './scratch.js';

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

test('a save that expects a revision is refused once another has been made', async () => {
  const { state, reopen } = scratch();
  const [first, second] = [state.sessions(), reopen().sessions()];
  await first.save({ id: 'a', state: 0, ifRevision: 0 });
  const { revision } = await second.load('a');
  await first.save({ id: 'a', state: 'first' });
  await expect(second.save({ id: 'a', state: 'second', ifRevision: revision })).rejects.toMatchObject({
    code: 'conflict',
  });
  expect(await second.latest()).toMatchObject({ state: 'first', revision: 2 });
});

test('of processes that save one revision at once, exactly one succeeds', async () => {
  const { state, dir } = scratch();
  await state.sessions().save({ id: 'a', state: 0 });
  const body = `await state.sessions().save({ id: 'a', state: 1, ifRevision: 1 }).then(() => say('saved'), ({ code }) => say(code));`;
  const runs = await Promise.all([1, 2, 3].map(() => start(dir, body).ended));
  expect(runs.flatMap(({ said }) => said).sort()).toEqual(['conflict', 'conflict', 'saved']);
});

test('the latest of a folder follows saves, moves and changes made by hand', async () => {
  const { state, dir, notices } = scratch();
  const sessions = state.sessions();
  const save = (id, folder) => sessions.save({ id, state: {}, metadata: { folder } });
  const latestIn = async (folder) => (await sessions.latest({ folder }))?.id;
  for (const id of ['a', 'b', 'c', 'd']) await save(id, '/one');
  await save('e', '/two');
  expect([await latestIn('/one'), await latestIn('/three'), await latestIn(undefined)]).toEqual([
    'd',
    undefined,
    'e',
  ]);
  await save('d', '/two');
  expect([await latestIn('/one'), await latestIn('/two')]).toEqual(['c', 'd']);

  await save('e', '/two');
  rmSync(join(dir, 'sessions', 'c.json'));
  expect(await latestIn('/one')).toBe('b');

  edit(join(dir, 'sessions', 'b.json'), (text) => `${text}x`);
  await save('e', '/two');
  expect([await latestIn('/one'), notices]).toEqual(['a', [expect.stringContaining('left out')]]);
  edit(join(dir, 'sessions', 'b.json'), (text) => text.slice(0, -1));
  expect(await latestIn('/one')).toBe('b');
});

test('among 3,000 sessions, finding the latest and saving another open only a few files', async () => {
  const { state, dir } = scratch();
  await state.sessions().save({ id: 'first', state: {} });
  for (let n = 0; n < 3000; n++) {
    const savedAt = new Date(Date.now() + 1000 + n).toISOString();
    const session = { id: `s${n}`, savedAt, metadata: { folder: `/${n % 7}` }, version: 1, state: n };
    const text = JSON.stringify({ format: 'virgule/session', formatVersion: 1, ...session });
    writeFileSync(join(dir, 'sessions', `s${n}.json`), text);
  }
  expect((await state.sessions().latest()).id).toBe('s2999');
  const body = `
    const touched = new Set();
    for (const name of ['openSync', 'readFileSync', 'readdirSync']) {
      const real = fs[name];
      fs[name] = (path, ...rest) => {
        if (name === 'readdirSync' ? path.endsWith('sessions') : /\\.json$/.test(path)) touched.add(path);
        return real(path, ...rest);
      };
    }
    (await import('node:module')).syncBuiltinESMExports();
    const sessions = state.sessions();
    say((await sessions.latest({ folder: '/0' })).id);
    await sessions.save({ id: 'new', state: {} });
    say((await sessions.latest()).id);
    say([...touched].map((path) => path.slice(state.dir.length + 1).replaceAll('\\\\', '/')));`;
  expect((await start(dir, body).ended).said).toEqual([
    's2996',
    'new',
    ['sessions/.index/latest.json', 'sessions/s2996.json', 'sessions/new.json'],
  ]);
});
