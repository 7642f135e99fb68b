import { expect, test } from 'vitest';
import { scratch, start } from './scratch.js';

test('the top twenty are kept, highest first', async () => {
  const board = scratch().state.leaderboard('fame');
  await board.merge(Array.from({ length: 30 }, (_, score) => ({ id: `id${score}`, score })));
  const scores = (await board.list()).map(({ score }) => score);
  expect([scores.length, scores[0], scores.at(-1)]).toEqual([20, 29, 10]);
});

test('the newest data for an id wins, but the best ever never gets worse', async () => {
  const board = scratch().state.leaderboard('fast', { order: 'lowest', keep: 2 });
  await board.merge([
    { id: 'a', score: 1, data: 'then' },
    { id: 'b', score: 2 },
  ]);
  const entries = await board.merge([
    { id: 'a', score: 3, data: 'now' },
    { id: 'c', score: 3 },
  ]);
  expect(entries).toEqual([
    { id: 'b', score: 2 },
    { id: 'a', score: 3, data: 'now' },
  ]);
  expect(await board.best()).toEqual({ id: 'a', score: 1, data: 'then' });
  await board.clear();
  expect([await board.list(), await board.best()]).toEqual([[], undefined]);
});

test('a score that is not a number, or the opposite order, is refused', async () => {
  const { state } = scratch();
  await state.leaderboard('a').merge([{ id: 'a', score: 1 }]);
  await expect(state.leaderboard('a').merge([{ id: 'b', score: Number.NaN }])).rejects.toThrow(
    'finite number',
  );
  await expect(state.leaderboard('a', { order: 'lowest' }).merge([])).rejects.toThrow('ranks the highest');
});

test('processes that merge at once lose no entry', async () => {
  const { state, dir } = scratch();
  const body = (id) =>
    `for (let i = 0; i < 5; i++) await state.leaderboard('a').merge([{ id: '${id}' + i, score: i }]);`;
  await Promise.all(['a', 'b', 'c'].map((id) => start(dir, body(id)).ended));
  expect(await state.leaderboard('a').list()).toHaveLength(15);
});
