import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { collection, command, group, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const says = (name, value, more = {}) => command({ name, run: () => value, ...more });
const locked = { description: 'Must be unlocked.', check: (_, { state }) => state.isOpen };

test('a replaced command stays in its collection: guarded, with its data, and removed with it', async () => {
  const { store, session, run } = shell([], { state: { isOpen: false } });
  const unplug = store.add(collection({ data: 'key', validators: [locked], commands: [echo('drop')] }));
  store.replace(command({ name: 'drop', run: (_, { data }) => data }));
  expect(await run('drop')).toBe('invalid-value');
  session.state.isOpen = true;
  expect(await run('drop')).toBe('key');
  unplug();
  expect(await run('drop')).toBe('unknown-command');
});

test('so does a command, a group or a setting that is deeper in', async () => {
  const volume = (initial) => setting({ name: 'volume', type: t.int(), initial });
  const inner = collection({ validators: [locked], commands: [echo('drop'), group({ name: 'admin' })] });
  const plugin = collection({ commands: [group({ name: 'db', commands: [inner] }), volume(1)] });
  const { store, session, run } = shell([], { state: { isOpen: false } });
  const unplug = store.add(plugin);
  store.replace(says('db drop', 'new'));
  store.replace(group({ name: 'db admin', commands: [says('wipe', 'new')] }));
  store.replace(volume(2));
  expect([await run('db drop'), await run('db admin wipe'), await run('set volume')]).toEqual([
    'invalid-value',
    'invalid-value',
    2,
  ]);
  unplug();
  expect(session.commands().map(({ name }) => name)).toEqual(['help', 'exit']);
});

test('a replacement that clashes leaves the old command as it was, with its plugin', async () => {
  const { store, run } = shell([echo('other')]);
  const counter = group({ name: 'n', data: { count: 0 }, run: (_, { data }) => ++data.count });
  const unplug = store.add(collection({ commands: [counter] }));
  await run('n');
  expect(() => store.replace(says('n', 0, { aliases: ['other'] }))).toThrow('answer to "other"');
  expect(await run('n')).toBe(2);
  unplug();
  expect([await run('n'), await run('other')]).toEqual(['unknown-command', { ran: 'other' }]);
});

test('a named collection is replaced and removed where it stands', async () => {
  const extras = (...commands) => collection({ name: 'extras', commands });
  const { store, run } = shell([group({ name: 'db', commands: [extras(says('a', 1), says('b', 1))] })]);
  const changes = [];
  store.on('command-added', ({ name }) => changes.push(`+${name}`));
  store.on('command-removed', ({ name }) => changes.push(`-${name}`));
  store.replace(extras(says('a', 2)));
  expect([await run('db a'), await run('db b')]).toEqual([2, 'unknown-command']);
  expect([store.remove('extras'), store.remove('extras')]).toEqual([true, false]);
  expect(changes).toEqual(['-db a', '-db b', '+db a', '-db a']);
});

test('a collection may share its name with a group in it', async () => {
  const git = (value) =>
    collection({ name: 'git', commands: [group({ name: 'git', run: () => value }), says('st', value)] });
  const { store, run } = shell([git(1)]);
  store.replace(git(2));
  expect([await run('git'), await run('st')]).toEqual([2, 2]);
});
