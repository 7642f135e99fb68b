import fs from 'node:fs';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openState } from '../src/index.js';
import { counter, edit, filesUnder, isPosix, readJson, scratch, start, until } from './scratch.js';

test('opening and reading create nothing, and an update is there for the next run', async () => {
  const { state, dir, reopen } = scratch();
  const document = state.document('counter', counter);
  expect(await document.read()).toEqual({ n: 0 });
  await state.history().load();
  await state.snapshots('work').recover();
  await state.flush();
  expect(fs.existsSync(dir)).toBe(false);
  expect(await document.update(({ n }) => ({ n: n + 1 }))).toEqual({ n: 1 });
  expect(await reopen().document('counter', counter).read()).toEqual({ n: 1 });
  expect(await document.remove()).toBe(true);
  expect(filesUnder(dir)).toEqual([]);
});

test.runIf(isPosix)('an app’s state is in the platform’s folder, for its owner alone', async () => {
  const { root } = scratch();
  const state = openState({ app: 'team', dir: '', env: { XDG_STATE_HOME: root } });
  await state.document('a').write(1);
  await state.history().add('a');
  expect(state.dir).toBe(join(root, 'team'));
  expect(fs.statSync(state.dir).mode & 0o777).toBe(0o700);
  expect(filesUnder(root).map((file) => fs.statSync(file).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
});

test('defaults are never shared, and an update may change the data in place', async () => {
  const { state } = scratch();
  const schema = t.object({ tags: t.list(t.string()).default([]) });
  await state.document('a', { schema }).update((data) => void data.tags.push('x'));
  expect(await state.document('a', { schema }).read()).toEqual({ tags: ['x'] });
  expect(await state.document('b', { schema }).read()).toEqual({ tags: [] });
});

test('a schema with no default says so, and write still works', async () => {
  const document = scratch().state.document('a', { schema: t.object({ id: t.int() }) });
  await expect(document.read()).rejects.toThrow('has no default: The key "id" is missing.');
  await document.write({ id: 3 });
  expect(await document.read()).toEqual({ id: 3 });
});

test('updates in one process run in the order that they were asked for', async () => {
  const document = scratch().state.document('a', { schema: t.list(t.int()) });
  const numbers = Array.from({ length: 50 }, (_, index) => index);
  await Promise.all(numbers.map((number) => document.update(async (list) => [...list, number])));
  expect(await document.read()).toEqual(numbers);
});

test('what an update throws passes through, and frees the lock', async () => {
  const document = scratch().state.document('counter', counter);
  const error = Object.assign(new Error('mine'), { code: 'ENOENT' });
  await expect(document.update(() => Promise.reject(error))).rejects.toBe(error);
  expect(await document.update(({ n }) => ({ n: n + 1 }))).toEqual({ n: 1 });
});

test('a slow update keeps its lock fresh', async () => {
  const { state, dir } = scratch({ lockTimeout: 40 });
  const locks = join(dir, 'documents', '.locks');
  const renewed = () => fs.statSync(join(locks, fs.readdirSync(locks)[0])).mtimeMs;
  await state.document('a').update(async () => {
    const taken = renewed();
    await expect(until(() => renewed() > taken + 40)).resolves.toBe(true);
  });
});

test('an update that waits for another of the same document fails instead of hanging', async () => {
  const document = scratch({ lockTimeout: 20 }).state.document('counter', counter);
  await expect(document.update(() => document.write({ n: 1 }))).rejects.toMatchObject({ code: 'locked' });
});

test('keys that the schema does not know survive an update that leaves them out', async () => {
  const { state } = scratch();
  await state
    .document('a')
    .write({ n: 1, later: 2, view: { size: 1, font: 'x' }, tags: { old: 'y' }, note: 'z' });
  const schema = t.object({
    n: t.int(),
    view: t.object({ size: t.int() }),
    tags: t.pairs(),
    note: t.string().optional(),
  });
  const document = state.document('a', { schema });
  edit(document.path, (text) => text.replace('{', '{"comment": "mine",'));
  await document.update(() => ({ n: 2, view: { size: 2 }, tags: {} }));
  expect(readJson(document.path).data).toEqual({ n: 2, later: 2, view: { size: 2, font: 'x' }, tags: {} });
  expect(readJson(document.path).comment).toBe('mine');
});

const cycle = {};
cycle.self = cycle;

test.each([
  [() => 1, 'data.extra[0]', 'a function'],
  [Number.NaN, 'data.extra[0]', 'NaN'],
  [undefined, 'data.extra[0]', 'undefined'],
  [1n, 'data.extra[0]', 'a bigint'],
  [{ 'a b': new Map() }, 'data.extra[0]["a b"]', 'a Map'],
  [new Date(0), 'data.extra[0]', 'a Date'],
  [cycle, 'data.extra[0].self', 'a cycle'],
])('a value that JSON cannot hold is refused with its path (%#)', async (value, path, what) => {
  const document = scratch().state.document('counter', counter);
  await document.write({ n: 1 });
  await expect(document.write({ n: 2, extra: [value] })).rejects.toThrow(
    `Cannot store ${path} in ${document.path}: it is ${what}, which JSON cannot hold.`,
  );
  expect(await document.read()).toEqual({ n: 1 });
});

test.each([
  ['a number', 7],
  ['a Map', new Map([['n', 5]])],
  ['a list', [1]],
])('%s where an object should be does not reset it to its defaults', async (_, value) => {
  const { state } = scratch();
  for (const schema of [counter.schema, t.json(counter.schema)]) {
    const document = state.document('counter', { schema });
    await document.write({ n: 1 });
    await expect(document.update(() => value)).rejects.toMatchObject({ code: 'invalid-value' });
    expect(await document.read()).toEqual({ n: 1 });
  }
});

test('a rule that only ajv checks holds on write and on read', async () => {
  const schema = t.json({ type: 'array', uniqueItems: true });
  const document = scratch().state.document('a', { schema });
  await expect(document.write([1, 1])).rejects.toThrow('duplicate');
  await document.write([1, 7]);
  edit(document.path, (text) => text.replace('7', '1'));
  await expect(document.read()).rejects.toThrow('duplicate');
});

test('types with a JSON form of their own come back as they went in', async () => {
  const document = scratch().state.document('a', { schema: t.object({ big: t.bigint(), raw: t.bytes() }) });
  const data = { big: 2n ** 70n, raw: new Uint8Array([0, 255]) };
  await document.write(data);
  expect(await document.read()).toEqual(data);
});

test('any JSON comes back as it went in, __proto__ included', async () => {
  const document = scratch().state.document('a');
  const same = async (json) => {
    await document.write(JSON.parse(json));
    expect(JSON.stringify(await document.read())).toBe(json);
  };
  await same('{"__proto__":{"admin":true},"constructor":1}');
  await fc.assert(fc.asyncProperty(fc.json({ stringUnit: 'binary', maxDepth: 4 }), same));
});

test('data over a limit is refused by name, on write and on read', async () => {
  const { state } = scratch();
  const document = state.document('a');
  const refusal = 'document size limit of 64 MiB';
  await expect(document.write('x'.repeat(64 * 2 ** 20))).rejects.toThrow(refusal);
  const nested = (depth) => (depth === 0 ? 0 : [nested(depth - 1)]);
  await expect(document.write(nested(65))).rejects.toThrow('nesting limit of 64');
  await document.write(nested(64));
  fs.writeFileSync(document.path, fs.readFileSync(document.path, 'utf8').replace(/\[\s*0\s*\]/, '[[0]]'));
  for (const options of [{}, { schema: t.json() }]) {
    await expect(state.document('a', options).read()).rejects.toMatchObject({ code: 'limit' });
  }
  fs.truncateSync(document.path, 64 * 2 ** 20 + 1);
  await expect(document.read()).rejects.toThrow(refusal);
  await expect(
    scratch({ limits: { documentSize: 200 } })
      .state.document('a')
      .write('é'.repeat(90)),
  ).rejects.toThrow('limit of 200 bytes');
});

test.runIf(isPosix)('a linked file stays a link, and its target is written', async () => {
  const { state, root, dir } = scratch();
  const document = state.document('counter', counter);
  fs.mkdirSync(join(dir, 'documents'), { recursive: true });
  fs.symlinkSync('../../kept.json', document.path);
  for (const n of [1, 2]) await document.write({ n });
  expect(fs.lstatSync(document.path).isSymbolicLink()).toBe(true);
  expect(readJson(join(root, 'kept.json')).data).toEqual({ n: 2 });
});

test('history, namespaces, sessions and plain types do not load ajv, and a JSON Schema does', async () => {
  const { said } = await start(
    scratch().dir,
    `const { cache } = (await import('node:module')).createRequire(process.execPath);
    const hasAjv = () => Object.keys(cache).some((path) => path.includes('ajv'));
    await state.history().add('a');
    await state.history().load();
    state.values.tool.url = 'x';
    await state.flush();
    await state.sessions().save({ id: 'a', state: {} });
    await state.sessions().latest();
    await counter.write({ n: 1 });
    say(hasAjv());
    const schema = (await import('@virgule/schema')).toFields({
      list: { type: 'array', uniqueItems: true },
    }).fields.list;
    await state.document('other', { schema }).write([1]);
    say(hasAjv());`,
  ).ended;
  expect(said).toEqual([false, true]);
});
