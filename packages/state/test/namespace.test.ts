import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { edit, isPosix, scratch, start, until } from './scratch.js';

test('properties and methods reach the same values', async () => {
  const { state, reopen } = scratch();
  const tool = state.namespace('tool');
  state.values.tool.url = 'x';
  tool.set('quiet', false);
  tool.set('gone', 1);
  delete state.values.tool.gone;
  expect([tool.get('url'), tool.get('quiet', true), tool.get('gone', 5)]).toEqual(['x', false, 5]);
  expect([tool.has('url'), tool.delete('none'), 'url' in state.values.tool]).toEqual([true, false, true]);
  await state.flush();
  expect(JSON.stringify(reopen().values)).toBe('{"tool":{"url":"x","quiet":false}}');
  expect(inspect(state.values)).toBe("{ tool: { url: 'x', quiet: false } }");
});

test('a file is read only when touched, and written only when changed', async () => {
  const { state, reopen } = scratch();
  state.values.a.key = 1;
  state.values.b.key = 1;
  expect(existsSync(state.namespace('a').path)).toBe(false);
  await state.flush();
  writeFileSync(state.namespace('b').path, '{ broken');
  const before = statSync(state.namespace('a').path);
  const next = reopen();
  next.namespace('b');
  next.values.a.key = 1;
  expect(next.values.c.key).toBeUndefined();
  await next.flush();
  expect(statSync(state.namespace('a').path)).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  expect(existsSync(state.namespace('c').path)).toBe(false);
});

test.each([
  [{}, 'an object'],
  [[], 'an array'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Infinity, 'Infinity'],
  [new Set(), 'a Set'],
])('%o is refused by its type', (value, what) => {
  const { state } = scratch();
  expect(() => Object.assign(state.values.tool, { key: value })).toThrow(
    `Cannot store tool.key in ${state.namespace('tool').path}: it is ${what}.`,
  );
});

test('a whole namespace cannot be assigned', () => {
  expect(() => Object.assign(scratch().state.values, { tool: 1 })).toThrow('is a namespace');
});

test('__proto__ and constructor are keys like any other', async () => {
  const { state, reopen } = scratch();
  const proto = '__proto__';
  expect(state.values.tool.constructor).toBeUndefined();
  state.values[proto][proto] = 'x';
  await state.flush();
  expect(Object.entries(reopen().namespace(proto).all())).toEqual([[proto, 'x']]);
});

test('two writers keep each other’s sets and deletes, and see them after a flush', async () => {
  const { state, reopen } = scratch();
  Object.assign(state.values.tool, { old: 1, shared: 1 });
  await state.flush();
  const other = reopen();
  other.namespace('tool').delete('old');
  Object.assign(other.values.tool, { theirs: 1, shared: 2 });
  Object.assign(state.values.tool, { mine: 1, shared: 1 });
  for (const writer of [other, state, other]) await writer.flush();
  expect(other.namespace('tool').all()).toEqual({ mine: 1, theirs: 1, shared: 1 });
});

test('a file that cannot be written keeps its changes pending, and holds up no other', async () => {
  const { state, reopen } = scratch();
  const { path } = state.namespace('a');
  state.values.a.key = 1;
  await state.flush();
  const good = readFileSync(path);
  state.values.a.next = 2;
  state.values.b.key = 3;
  edit(path, (text) => text.replace('"key": 1', '"key": [1]'));
  await expect(state.flush()).rejects.toThrow('line 6, column 5 (values.key): It is an array.');
  expect(reopen().values.b.key).toBe(3);
  writeFileSync(path, good);
  await state.flush();
  expect(reopen().namespace('a').all()).toEqual({ key: 1, next: 2 });
});

test('four processes that each set 200 keys keep all 800', async () => {
  const { state, dir } = scratch();
  const body = (id) =>
    `for (let i = 0; i < 200; i++) { state.values.tool['${id}' + i] = i; await state.flush(); }`;
  await Promise.all(['a', 'b', 'c', 'd'].map((id) => start(dir, body(id)).ended));
  expect(Object.keys(state.values.tool)).toHaveLength(800);
});

test.each([
  ['runs out of work', `state.values.tool.url = 'x';`, 0],
  ['exits', `state.values.tool.url = 'x'; process.exit(3);`, 3],
  ['exits during a flush', `state.values.tool.url = 'x'; state.flush(); process.exit(3);`, 3],
  ['crashes', `state.values.tool.url = 'x'; throw new Error('crash');`, 1],
  ['sets them while exiting', `process.on('exit', () => { state.values.tool.url = 'x'; });`, 0],
])('changes are saved when the process %s', async (_, body, code) => {
  const { state, dir } = scratch();
  expect(await start(dir, body).ended).toMatchObject({ code });
  expect(state.values.tool.url).toBe('x');
});

test.runIf(isPosix).each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s saves changes and still ends the process',
  async (signal) => {
    const { state, dir } = scratch();
    const { child, said, ended } = start(
      dir,
      `for (let i = 0; i < 12; i++) openState({ dir: state.dir }).values.tool['key' + i] = i;
    setInterval(() => {}, 1000);
    say('ready');`,
    );
    await until(() => said().length > 0);
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: '' });
    expect(Object.keys(state.values.tool)).toHaveLength(12);
  },
);

test.runIf(isPosix)('an app that handles a signal itself goes on living', async () => {
  const { state, dir } = scratch();
  const { child, said, ended } = start(
    dir,
    `process.once('SIGINT', () => { state.values.tool.url = 'later'; setImmediate(say, 'handled'); });
    state.values.tool.url = 'x';
    setInterval(() => {}, 1000);
    say('ready');`,
  );
  for (const count of [1, 2]) {
    await until(() => said().length === count);
    child.kill('SIGINT');
  }
  expect(await ended).toMatchObject({ signal: 'SIGINT', said: ['ready', 'handled'] });
  expect(state.values.tool.url).toBe('later');
});

test('the user is told when changes cannot be saved at exit', async () => {
  const { dir } = scratch();
  const { stderr } = await start(dir, `state.values.tool.url = 'x'; fs.writeFileSync(state.dir, '');`).ended;
  expect(stderr).toMatch(/^Changes were not saved\. Cannot write .*tool\.json: a file stands where a folder/);
});

test.each([
  ['at exit', ''],
  ['in a flush', 'await state.flush().catch(({ message }) => console.error(message));'],
])('a save that first fails %s is said once, and fails the run', async (_, flush) => {
  const body = `state.values.tool.url = 'x'; fs.writeFileSync(state.dir, ''); ${flush}`;
  const { code, stderr } = await start(scratch().dir, body).ended;
  expect([code, stderr.match(/Cannot write/g).length]).toEqual([1, 1]);
});
