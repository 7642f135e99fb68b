import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { edit, filesUnder, readJson, scratch } from './scratch.js';

async function threeRounds(options) {
  const { state, notices } = scratch();
  const work = state.snapshots('work', options);
  for (const round of [0, 1, 2]) await work.save(round, `data ${round}`, { stats: { best: round } });
  const roundPath = (round) => join(work.dir, `round-00000${round}.json`);
  return { state, notices, work, roundPath, pointer: join(work.dir, 'latest.json') };
}

const roundsOf = async (work) => (await work.list()).map(({ round }) => round);

test('any round can be loaded, and the pointer names the highest', async () => {
  const { work, pointer } = await threeRounds();
  expect(await work.load(1)).toEqual({
    round: 1,
    savedAt: expect.any(String),
    stats: { best: 1 },
    data: 'data 1',
  });
  await work.save(0, 'again');
  expect(await roundsOf(work)).toEqual([0, 1, 2]);
  expect(await work.latest()).toMatchObject({ round: 2 });
  expect(readJson(pointer)).toMatchObject({ round: 2, file: 'round-000002.json' });
  expect(await work.load(9)).toBeUndefined();
  await expect(work.save(1.5, 'x')).rejects.toThrow('A round must be a whole number');
});

test('recovery gives the newest checkpoint after the last round, and none from before it', async () => {
  const { work } = await threeRounds();
  await work.checkpoint(3, 'z', 'first');
  await work.checkpoint(3, 'a', 'second');
  expect(await work.recover()).toMatchObject({
    snapshot: { round: 2 },
    checkpoint: { round: 3, name: 'a', data: 'second' },
  });
  await work.save(3, 'done');
  expect((await work.recover()).checkpoint).toBeUndefined();
  expect(await work.loadCheckpoint(3, 'z')).toMatchObject({ data: 'first' });
});

test('a time in another zone is ordered by its instant', async () => {
  const { work } = await threeRounds();
  await work.checkpoint(2, 'a', 'x');
  edit(join(work.dir, 'round-000002.a.json'), (text) =>
    text.replace(/"\d{4}-.*Z"/, '"2020-01-01T05:30:00+05:30"'),
  );
  expect((await work.loadCheckpoint(2, 'a')).savedAt).toBe('2020-01-01T00:00:00.000Z');
  expect((await work.recover()).checkpoint).toBeUndefined();
});

test('a checkpoint in the first round is recovered, with a schema of its own', async () => {
  const work = scratch().state.snapshots('work', { schema: t.string(), checkpoints: { schema: t.int() } });
  await work.checkpoint(0, 'half', 5);
  expect(await work.recover()).toMatchObject({ snapshot: undefined, checkpoint: { round: 0, data: 5 } });
});

test.each([
  ['missing', (path) => rmSync(path)],
  ['stale', (path) => edit(path, (text) => text.replaceAll('2', '0'))],
  ['ahead', (path) => edit(path, (text) => text.replaceAll('2', '7'))],
  ['torn', (path) => truncateSync(path, 9)],
  ['empty', (path) => truncateSync(path)],
])('recovery finds the last round when the pointer is %s, and mends it', async (_, damage) => {
  const { work, pointer } = await threeRounds();
  damage(pointer);
  expect((await work.recover()).snapshot).toMatchObject({ round: 2, data: 'data 2' });
  expect(readJson(pointer).round).toBe(2);
});

test.each([
  ['cut short', '{ "format": "virg'],
  ['all zero bytes', '\0\0\0\0'],
])('a round that is %s is passed over, and kept when it is done again', async (_, torn) => {
  const { work, roundPath, notices } = await threeRounds();
  await work.checkpoint(2, 'whole', 'most of it');
  await work.checkpoint(2, 'torn', 'nearly all');
  writeFileSync(roundPath(2), torn);
  writeFileSync(join(work.dir, 'round-000002.torn.json'), torn);
  expect(await work.recover()).toMatchObject({ snapshot: { round: 1 }, checkpoint: { data: 'most of it' } });
  expect(notices[0]).toContain(roundPath(2));
  await work.save(2, 'again');
  const aside = filesUnder(work.dir).find((path) => path.startsWith(`${roundPath(2)}.damaged-`));
  expect(readFileSync(aside, 'utf8')).toBe(torn);
  expect(await work.latest()).toMatchObject({ data: 'again' });
});

test('rounds from a newer version are refused, not passed over', async () => {
  const { state } = await threeRounds({ version: 2 });
  await expect(state.snapshots('work').recover()).rejects.toMatchObject({ code: 'newer-version' });
});

test('only the last rounds are kept, and a torn one never pushes out a whole one', async () => {
  const { work, roundPath } = await threeRounds({ keep: 2 });
  expect(await roundsOf(work)).toEqual([1, 2]);
  await work.checkpoint(1, 'a', 'x');
  writeFileSync(roundPath(3), '{');
  expect(await work.prune({ keep: 1 })).toEqual([1]);
  expect(await roundsOf(work)).toEqual([2]);
  expect(await work.loadCheckpoint(1, 'a')).toBeUndefined();
  await work.clear();
  expect(filesUnder(work.dir)).toEqual([]);
});
