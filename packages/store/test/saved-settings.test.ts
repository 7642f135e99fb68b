import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { collection, group, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const memoryOf = (kept) => ({
  all: () => kept,
  set: (key, value) => Object.assign(kept, { [key]: value }),
  delete: (key) => delete kept[key],
});

const booleanOrString = t.union(t.boolean(), t.string());

test.each([
  [t.json(), { a: 1 }],
  [t.json(), 'word'],
  [t.json(), '1'],
  [t.json(), '"quoted"'],
  [t.json(), 1],
  [t.json(), null],
  [t.json(), { 'virgule:json': 1 }],
  [booleanOrString, false],
  [booleanOrString, 'false'],
  [t.union(t.string(), t.int()), 8],
  [t.union(t.string(), t.int()), '8'],
  [t.string(), '"quoted"'],
  [t.string(), '{"virgule:json":"x"}'],
  [t.string(), '8'],
  [t.list(t.string()), ['a,b', 'c']],
])('a setting has the same value and type in the next session (%#)', async (type, value) => {
  const own = setting({ name: 'x', type: type.optional() });
  const { store, session } = shell([own], { savedSettings: memoryOf({}) });
  expect(await session.invoke('set x', { value })).toEqual({ ok: true, value });
  expect(store.session().setting(own)).toEqual(value);
});

test.each([
  [t.json(), '{"a":1}', { a: 1 }],
  [t.json(), 'word', 'word'],
  [booleanOrString, 'false', false],
  [t.union(t.string(), t.int()), '8', '8'],
  [t.string(), '"quoted"', '"quoted"'],
  [t.int(), 8, 8],
  [t.bigint(), '12345678901234567890', 12345678901234567890n],
])('what is stored already is read as it was typed (%#)', (type, stored, value) => {
  const own = setting({ name: 'x', type: type.optional() });
  expect(shell([own], { savedSettings: memoryOf({ x: stored }) }).session.setting(own)).toEqual(value);
});

function timeouts(kept, hold = (member) => ({ commands: [member] })) {
  const [top, db, http] = [1, 2, 3].map((initial) => setting({ name: 'timeout', type: t.int(), initial }));
  const commands = [top, group({ name: 'db', ...hold(db) }), group({ name: 'http', ...hold(http) })];
  const { session, run } = shell(commands, { savedSettings: memoryOf(kept) });
  const read = () => Promise.all(['set timeout', 'db set timeout', 'http set timeout'].map(run));
  return { session, run, read, db };
}

test('settings of one name in different scopes are saved apart', async () => {
  const kept = {};
  await timeouts(kept).run('db set timeout 20');
  expect(await timeouts(kept).read()).toEqual([1, 20, 3]);
  await timeouts(kept).run('set timeout 10');
  expect(await timeouts(kept).read()).toEqual([10, 20, 3]);
  expect(kept).toEqual({ 'db set timeout': '20', 'set timeout': '10' });
});

test('a value that is stored under the bare name holds until a scope has its own', async () => {
  const kept = { timeout: '7' };
  await timeouts(kept).run('http set timeout 30');
  expect(await timeouts(kept).read()).toEqual([7, 7, 30]);
});

test('computed settings are saved apart too, and can be read before they are computed', async () => {
  const kept = {};
  const computed = (member) => ({ commands: [collection({ children: () => [member] })] });
  await timeouts(kept, computed).run('db set timeout 20');
  expect(await timeouts(kept, computed).read()).toEqual([1, 20, 3]);
  const { session, db } = timeouts(kept, computed);
  expect(session.setting(db)).toBe(20);
});

test('a change that the memory rejects fails its command, and is not made', async () => {
  const reject = () => Promise.reject(new Error('The disk is full.'));
  const memory = { all: () => ({ old: 'ls' }), set: reject, delete: reject };
  const volume = setting({ name: 'volume', type: t.int(), initial: 5 });
  const { session, error } = shell([volume, echo('ls')], { savedSettings: memory, userAliases: memory });
  for (const line of ['set volume 8', 'alias l = ls', 'unalias old'])
    expect(await error(line)).toMatchObject({ message: 'The disk is full.', exitCode: 1 });
  expect([session.setting(volume), [...session.aliases.keys()]]).toEqual([5, ['old']]);
});
