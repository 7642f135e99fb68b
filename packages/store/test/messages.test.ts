import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import {
  collection,
  command,
  createStore,
  errorOf,
  failure,
  group,
  mode,
  route,
  setting,
} from '../src/index.js';
import { echo, shell } from './shell.js';

const letters = [...'abcdefghijklmn'];
const commands = [
  echo('status'),
  echo('start', { aliases: ['begin'] }),
  echo('user invite', { args: { email: t.string() } }),
  echo('user remove', { aliases: ['user delete'] }),
  echo('vm <id> stop', { args: { id: t.int() } }),
  echo('off', { when: () => false }),
  group({ name: 'shut', commands: [echo('door', { when: () => false })] }),
  group({ name: 'many', commands: letters.map((letter) => echo(letter.repeat(3))) }),
  mode({ name: 'edit', commands: [echo('undo')] }),
  mode({ name: 'port', args: { name: t.string() }, commands: [echo('show')] }),
  route({ name: 'replica', allow: ['status', 'lag'], commands: [echo('lag')] }),
  route({ name: 'sealed', allow: [] }),
  setting({ name: 'volume', type: t.int(), initial: 1 }),
];
const app = () =>
  shell(commands, { abbreviations: true, chaining: true }, { globalFlags: { out: t.string().optional() } });

describe('a line that is refused says what, where and what to do', () => {
  test.each([
    ['zzz', 'unknown-command', 'There is no command "zzz".', 'zzz', '/help lists the commands.'],
    [['zzz'], 'unknown-command', 'There is no command "zzz".', 'zzz', 'app --help lists the commands.'],
    [
      'key=hunter2',
      'unknown-command',
      'There is no command "key=…".',
      'key=hunter2',
      '/help lists the commands.',
    ],
    ['invite', 'unknown-command', 'There is no command "invite".', 'invite', 'Did you mean "/user invite"?'],
    ['replika', 'unknown-command', 'There is no command "replika".', 'replika', 'Did you mean "@replica"?'],
    [
      ['replika'],
      'unknown-command',
      'There is no command "replika".',
      'replika',
      'Did you mean "app @replica"?',
    ],
    ['user zzz', 'unknown-command', '/user has no command "zzz".', 'zzz', 'Choices: invite, remove.'],
    [
      'user.invit3',
      'unknown-command',
      '/user has no command "invit3".',
      'invit3',
      'Did you mean "/user invite"?',
    ],
    ['vm 7 zzz', 'unknown-command', '/vm … has no command "zzz".', 'zzz', 'Choices: stop.'],
    ['set zzz', 'unknown-command', 'There is no setting "zzz".', 'zzz', 'Choices: volume.'],
    ['user', 'missing-argument', '/user needs one of: invite, remove.', '', undefined],
    ['vm', 'missing-argument', '/vm needs <id>.', '', undefined],
    ['shut', 'not-allowed', '/shut has no command that can be used now.', 'shut', undefined],
    ['sta', 'ambiguous-command', '"sta" could mean any of: status, start.', 'sta', undefined],
    ['off', 'not-allowed', '/off is not available now.', 'off', undefined],
    [
      '@replica start',
      'not-allowed',
      '/start is not allowed in @replica.',
      '@replica start',
      'It allows: status, lag.',
    ],
    ['@sealed start', 'not-allowed', '/start is not allowed in @sealed.', '@sealed start', undefined],
    ['| status', 'syntax', '"|" needs a command before it.', '|', undefined],
    ['status &&', 'syntax', '"&&" needs a command after it.', '&&', undefined],
    ['status ; ; status', 'syntax', '";" needs a command before it.', ';', undefined],
  ])('%j', async (line, code, message, marked, hint) => {
    const error = await app().error(line);
    const text = [line].flat().join(' ');
    expect([error.code, error.message, text.slice(error.span.start, error.span.end), error.hint]).toEqual([
      code,
      message,
      marked,
      hint,
    ]);
    expect(error.exitCode).toBe(2);
  });

  test.each([
    ['user', { choices: ['invite', 'remove'], candidates: ['user invite', 'user remove'] }],
    ['user zzz', { choices: ['invite', 'remove'], candidates: [] }],
    ['statsu', { candidates: ['status'] }],
    ['sta', { candidates: ['status', 'start'] }],
    ['@replica start', { choices: ['status', 'lag'] }],
    ['user invite', { parameter: 'email', usage: '/user invite <email>' }],
    ['@replica lag x', { usage: '@replica lag' }],
  ])('the details of %j', async (line, details) => {
    expect((await app().error(line)).details).toEqual(details);
  });

  test('a long list of choices is cut short', async () => {
    expect((await app().error('many')).message).toBe(
      '/many needs one of: aaa, bbb, ccc, ddd, eee, fff, ggg, hhh, iii, jjj, kkk, lll and 2 more.',
    );
  });

  test('a mode says how to get in and out', async () => {
    const { error, run } = app();
    expect((await error('port a show')).hint).toBe('Enter it first, with a line of its own.');
    await run('edit');
    expect(await error('status')).toMatchObject({
      code: 'unknown-command',
      message: '/status is outside the edit mode.',
      hint: '/exit leaves it.',
    });
    expect((await error('undo x')).details.usage).toBe('/undo');
  });

  test('a global flag at a prompt says where it belongs', async () => {
    const { error } = app();
    const hint = 'It is given when app is started, not at its prompt or in a script.';
    expect((await error('status --out=a')).hint).toBe(hint);
    expect((await error('status --other')).hint).not.toBe(hint);
  });

  test('a flag with no command is judged alone', async () => {
    const { error, run } = app();
    expect([await run(['--out']), await run(['--zzz']), await run(['--out', 'a'])]).toEqual([
      'missing-argument',
      'unknown-argument',
      undefined,
    ]);
    expect((await error(['--out', 'a', 'user'])).message).toBe('app user needs one of: invite, remove.');
  });

  test('a name may have as many words as the nesting limit, and no more', async () => {
    const { run, error } = shell([echo('a b'), echo('x y z')], { limits: { nesting: 2 } });
    expect([await run('a b'), await run('a.b')]).toEqual([{ ran: 'a b' }, { ran: 'a b' }]);
    expect(await error('x y z')).toMatchObject({
      code: 'limit',
      message: "The command's name goes past the nesting limit of 2.",
    });
    expect(await run('x.y.z')).toBe('unknown-command');
  });

  test('argv counts towards the line limit with a space between its words', async () => {
    const { run, error } = shell([echo('say', { args: { word: t.string() } })], { limits: { line: 6 } });
    expect(await run(['say', 'ab'])).toEqual({ ran: 'say', word: 'ab' });
    expect((await error(['say', 'abc'])).message).toBe(
      'The line has 7 characters, which is past the line limit of 6.',
    );
  });

  test('a tie names the collections that the commands came from', async () => {
    const computed = collection({ name: 'disk', children: () => [echo('go')] });
    const { session, error } = shell([echo('go'), computed]);
    const expected = {
      code: 'ambiguous-command',
      message: 'This fits several commands equally: go, go (from disk).',
    };
    expect(await error('go')).toMatchObject({ ...expected, details: { candidates: ['go', 'go'] } });
    expect((await session.invoke('go')).error).toMatchObject(expected);
  });
});

describe('invoke', () => {
  test.each([
    ['user invite', [], 'invalid-value', 'The values must be an object, by their keys.', undefined],
    ['user invite', null, 'invalid-value', 'The values must be an object, by their keys.', undefined],
    [
      'user invite',
      { emial: 'a' },
      'unknown-argument',
      '"user invite" has no argument "emial".',
      'Did you mean "email"?',
    ],
    [
      'user invite',
      { zzz: 1 },
      'unknown-argument',
      '"user invite" has no argument "zzz".',
      'It takes: email.',
    ],
    ['status', { zzz: 1 }, 'unknown-argument', '"status" has no argument "zzz".', 'It takes none.'],
    ['vm <id> stop', { id: undefined }, 'missing-argument', '"id" is missing.', 'Expected: integer.'],
    ['vm 7 stop', { id: 7 }, 'duplicate-argument', '"id" is given twice.', undefined],
    ['user', {}, 'unknown-command', '/user needs one of: invite, remove.', undefined],
    ['sta', {}, 'ambiguous-command', '"sta" could mean any of: status, start.', undefined],
    ['off', {}, 'not-allowed', '/off is not available now.', undefined],
  ])('refuses %s with %j', async (name, values, code, message, hint) => {
    const { error } = await app().session.invoke(name, values);
    expect([error.code, error.message, error.hint, error.span]).toEqual([code, message, hint, undefined]);
  });

  test('takes a slot from the name or from the values, but only under its own key', async () => {
    const { session } = app();
    const stopped = { ok: true, value: { ran: 'vm <id> stop', id: 7 } };
    expect([await session.invoke('vm 7 stop'), await session.invoke('vm <id> stop', { id: 7 })]).toEqual([
      stopped,
      stopped,
    ]);
    expect((await session.invoke('vm <other> stop', { id: 7 })).ok).toBe(false);
  });

  test('names the value that is wrong, with its choices', async () => {
    const { session } = shell([echo('paint', { args: { color: t.choice(['red', 'blue']) } })]);
    expect((await session.invoke('paint', { color: 'rde' })).error).toMatchObject({
      code: 'invalid-value',
      message: expect.stringMatching(/^color: /),
      details: { parameter: 'color', choices: ['red', 'blue'] },
    });
  });
});

describe('an author is told what cannot work', () => {
  const run = () => {};
  const args = { id: t.int() };
  test.each([
    [() => command({ name: ' ', run }), 'The command " " cannot be declared. It needs a name.'],
    [() => command({ run }), 'The command "" cannot be declared. It needs a name.'],
    [() => command({ name: '/go', run }), '"/go" cannot be a word of a name. Leave out the prefix.'],
    [() => command({ name: 'go -x', run }), /"-x" cannot be a word of a name\.$/],
    [() => command({ name: 'a"b', run }), 'cannot be a word of a name.'],
    [() => command({ name: 'go', run, load: run }), 'It needs either run or load.'],
    [() => command({ name: 'go <id>', run }), 'The slot <id> is not among its args.'],
    [() => command({ name: '<id> go <id>', args, run }), 'It has the slot <id> twice.'],
    [
      () => command({ name: 'go <id>', aliases: ['g o'], args, run }),
      'Its alias "g o" must have the same slots as its name.',
    ],
    [() => shell([group({ name: 'go <id>', args })]), "A group's name cannot have a slot. Give it args."],
    [() => shell([[echo('a')]]), 'A list is not a command, scope or setting.'],
    [() => shell([run]), 'A function is not a command, scope or setting.'],
    [() => shell([null]), 'null is not a command, scope or setting.'],
    [() => shell([setting({ name: 'n', type: t.int() })]), 'It needs an initial value.'],
    [() => createStore({}), 'A store needs a name.'],
    [() => createStore({ name: '' }), 'A store needs a name.'],
    [() => createStore({ name: 'a', prefix: '@' }), 'The prefix "@" has a space, a quote or an @ in it.'],
    [() => app().store.complete('zzz', run), 'There is no command "zzz" to complete.'],
    [
      () => app().store.complete('user invite', run, 'emial'),
      'has no argument or flag "emial". Did you mean "email"?',
    ],
    [() => app().session.enter('status'), 'There is no scope named "status".'],
    [
      () => shell([echo('a', { summary: 'First' }), echo('b', { aliases: ['a'] })]),
      'Both the command "a" (First) and an alias of the command "b" answer to "a".',
    ],
    [
      () => shell([echo('a', { default: true }), echo('b', { default: true })]),
      'Both the command "a" and the command "b" are the default.',
    ],
    [
      () => shell([echo('d b c'), group({ name: 'db', aliases: ['d'] })]),
      'Both the command "d b c" and an alias of the group "db" answer to "d".',
    ],
    [
      () => shell([group({ name: 'db', aliases: ['d'] }), echo('d b')]),
      '"d b" clashes with "d", an alias of the group "db".',
    ],
  ])('%#', (declare, message) => {
    expect(declare).toThrow(message);
  });
});

test.each([
  [failure('No.'), { code: 'failed', message: 'No.', exitCode: 1 }],
  [failure('No.', { code: 'cancelled' }), { code: 'cancelled', message: 'No.', exitCode: 130 }],
  [failure('No.', { code: 'missing-context' }), { code: 'missing-context', message: 'No.', exitCode: 1 }],
  [failure('No.', { exitCode: 255 }), { code: 'failed', message: 'No.', exitCode: 255 }],
  [
    failure('No.', { code: 'limit', hint: 'Less.', details: { n: 1 } }),
    { code: 'limit', message: 'No.', exitCode: 2, hint: 'Less.', details: { n: 1 } },
  ],
  [
    { message: 'No.', hint: 'Less.' },
    { code: 'failed', message: 'No.', exitCode: 1, hint: 'Less.' },
  ],
  ['text', { code: 'failed', message: 'text', exitCode: 1, cause: 'text' }],
  [new TypeError(''), { code: 'failed', message: 'TypeError', exitCode: 1, cause: new TypeError('') }],
  [
    Object.create(null),
    { code: 'failed', message: 'Something that is not an error was thrown.', exitCode: 1, cause: {} },
  ],
])('what is thrown becomes data (%#)', (thrown, error) => {
  expect(errorOf(thrown)).toEqual(error);
});

test('an alias with a secret is refused, with what to do instead', async () => {
  const { error } = shell([echo('login', { args: { key: t.string().secret() } })], { userAliases: true });
  expect(await error('alias in = login hunter2')).toMatchObject({
    message: 'An alias is stored as plain text, so it cannot hold a secret.',
    hint: 'Leave the secret out, and give it after the alias.',
  });
});
