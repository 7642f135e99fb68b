import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { mode, route, toolsOf } from '../src/index.js';
import { echo, shell } from './shell.js';

test("a command that is added later wins over a user's alias of its name", async () => {
  const { run, store } = shell([echo('old')], { userAliases: true });
  await run('alias go old');
  expect(await run('go')).toEqual({ ran: 'old' });
  store.add(echo('go'));
  expect(await run('go')).toEqual({ ran: 'go' });
});

test("a route with no text handler leaves free text to the store's, and a mode with none refuses it", async () => {
  const scopes = [route({ name: 'fast' }), mode({ name: 'edit', commands: [echo('save')] })];
  const textIn = async (scope) => {
    const { run } = shell(scopes, { onText: (text) => `heard ${text}` });
    await run(`/${scope}`);
    return run('hello');
  };
  expect([await textIn('fast'), await textIn('edit')]).toEqual(['heard hello', 'unknown-command']);
});

test('which of two commands gets a contested tool name does not depend on their order', () => {
  const commands = ['a b_c', 'a_b c'].map((name) => echo(name, { tool: true, summary: name }));
  const holder = (ordered) =>
    toolsOf(shell(ordered).session)
      .list()
      .find(({ name }) => name === 'a_b_c').description;
  for (const ordered of [commands, commands.toReversed()]) expect(holder(ordered)).toContain('a b_c');
});

test.each([
  ['default', ['name=']],
  ['gnu', []],
])('in %s argv, the names that are offered for an argument are %j', async (argv, names) => {
  const { session } = shell([echo('go', { args: { name: t.string() } })], { argv });
  const { offers } = await session.expected(['go', 'na']);
  expect(offers.flatMap(({ candidates = [] }) => candidates.map(({ value }) => value))).toEqual(names);
});

test('an alias whose values have become secret is masked once', async () => {
  const login = (type) => echo('login', { args: { user: type, key: type } });
  const { session, run, store } = shell([login(t.string())], { userAliases: true });
  await run('alias in login ana abc');
  store.replace(login(t.string().secret()));
  expect(session.inspect('/in').masked).toBe('/***');
});
