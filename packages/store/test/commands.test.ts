import { t } from '@virgule/schema';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { collection, command, createStore, failure, group } from '../src/index.js';
import { echo, shell } from './shell.js';

const invite = echo('user invite', {
  aliases: ['inv'],
  args: { email: t.string({ format: 'email' }), role: t.choice(['viewer', 'admin']).default('viewer') },
  flags: { resend: t.boolean().short('r') },
});
const invited = { ran: 'user invite', email: 'a@example.com', role: 'viewer', resend: true };

describe('running a command', () => {
  const { session, run, error } = shell([invite, echo('user list')]);

  test.each(
    [
      '/user invite a@example.com -r',
      'user invite a@example.com -r',
      '  /USER Invite a@example.com -r ',
      '/user.invite a@example.com -r',
      '/inv a@example.com -r',
      [['user', 'invite', 'a@example.com', '-r']],
      [['/inv', '-r', '--email', 'a@example.com']],
    ].map((line) => (typeof line === 'string' ? [line] : line)),
  )('%j', async (line) => {
    expect(await session.execute(line)).toEqual({ ok: true, value: invited });
  });

  test('an empty line does nothing', async () => {
    for (const line of ['', '  ', '/', []])
      expect(await session.execute(line)).toEqual({ ok: true, value: undefined });
  });

  test('a wrong value says what, where and what to do', async () => {
    expect(await error('/user invite a@example.com --role admn')).toEqual({
      code: 'invalid-value',
      exitCode: 2,
      message: '"admn" is not a role.',
      hint: 'Did you mean "admin"? Choices: viewer, admin.',
      span: { start: 34, end: 38 },
      details: {
        parameter: 'role',
        choices: ['viewer', 'admin'],
        candidates: ['admin'],
        usage: '/user invite <email> [role] [--resend]',
      },
    });
    expect((await error(['inv', 'nope'])).span).toEqual({ start: 4, end: 8, word: 1 });
  });

  test('a near miss is suggested, never run', async () => {
    expect(await error('/usre list')).toMatchObject({
      code: 'unknown-command',
      hint: 'Did you mean "/user"?',
      span: { start: 1, end: 5 },
    });
    expect((await error('/user lsit')).hint).toBe('Did you mean "/user list"?');
    expect((await error('/user.lsit')).span).toEqual({ start: 6, end: 10 });
    expect((await error('/list')).details.candidates).toEqual(['user list']);
    expect((await error('/inv a@example.com --resnd')).hint).toBe('Did you mean "--resend"?');
    expect(await run('/us list')).toBe('unknown-command');
    expect(await error(['/usre', 'list'])).toMatchObject({
      code: 'unknown-command',
      span: { start: 1, end: 5, word: 0 },
    });
  });

  test('half a name lists how it could go on', async () => {
    expect(await error('/user')).toMatchObject({
      code: 'missing-argument',
      details: { choices: ['invite', 'list'] },
    });
  });

  test('invoke takes JSON, and refuses it by the same codes', async () => {
    const code = async (name, values) => (await session.invoke(name, values)).error.code;
    expect((await session.invoke('user invite', { email: 'a@example.com', resend: true })).value).toEqual(
      invited,
    );
    expect([
      await code('user nope', {}),
      await code('user invite', {}),
      await code('user invite', { email: 5 }),
      await code('user invite', { email: 'a@example.com', rol: 'admin' }),
      await code('user invite', null),
    ]).toEqual(['unknown-command', 'missing-argument', 'invalid-value', 'unknown-argument', 'invalid-value']);
  });

  test('names of Object.prototype are no commands or flags', async () => {
    expect([
      await run('/__proto__'),
      await run('/constructor'),
      await run('/user list --__proto__ x'),
    ]).toEqual(['unknown-command', 'unknown-command', 'unknown-argument']);
  });
});

test('invoke reads the JSON form of each type', async () => {
  const { session } = shell([
    echo('put', { args: { big: t.bigint(), data: t.bytes(), level: t.choice({ high: 9 }) } }),
  ]);
  expect((await session.invoke('put', { big: '12', data: 'AAE=', level: 'high' })).value).toEqual({
    ran: 'put',
    big: 12n,
    data: new Uint8Array([0, 1]),
    level: 9,
  });
});

test('case is ignored only where that is unambiguous', async () => {
  const { run } = shell([echo('Go'), echo('GO')]);
  expect([await run('GO'), await run('go')]).toEqual([{ ran: 'GO' }, 'ambiguous-command']);
});

test('unique abbreviations are opt-in', async () => {
  const { run, error } = shell([echo('show version'), echo('show vlan')], { abbreviations: true });
  expect(await run('sh ver')).toEqual({ ran: 'show version' });
  expect(await error('show v')).toMatchObject({
    code: 'ambiguous-command',
    details: { candidates: ['show version', 'show vlan'] },
  });
});

describe('slots', () => {
  const { session, run, error } = shell([
    echo('vm <id> start', { args: { id: t.int() }, aliases: ['up <id>'] }),
    echo('vm <name> start', { args: { name: t.choice(['web', '7']) } }),
    echo('vm <id>', { args: { id: t.string() } }),
    echo('vm list'),
    echo('paint <color> wall', { args: { color: t.choice(['red', 'blue']) } }),
    echo('paint <size> wall', { args: { size: t.choice(['big', 'small']) } }),
  ]);

  test('the values tell commands apart', async () => {
    expect(await run('vm 3 start')).toEqual({ ran: 'vm <id> start', id: 3 });
    expect(await run('vm web start')).toEqual({ ran: 'vm <name> start', name: 'web' });
    expect(await run('up 3')).toEqual({ ran: 'vm <id> start', id: 3 });
    expect((await session.invoke('vm <id> start', { id: 7 })).value).toEqual({ ran: 'vm <id> start', id: 7 });
  });

  test('a keyword beats a slot, unless it is quoted', async () => {
    expect([await run('vm list'), await run('vm "list"')]).toEqual([
      { ran: 'vm list' },
      { ran: 'vm <id>', id: 'list' },
    ]);
  });

  test('the best match is blamed for a bad value, with its choices', async () => {
    expect(await error('paint smal wall')).toMatchObject({
      code: 'invalid-value',
      details: { choices: ['big', 'small'] },
    });
    expect((await error('vm 3 strat')).hint).toBe('Did you mean "/vm … start"?');
  });

  test('a true tie lists the candidates', async () => {
    expect(await error('vm 7 start')).toMatchObject({
      code: 'ambiguous-command',
      details: { candidates: ['vm <id> start', 'vm <name> start'] },
    });
  });
});

test('a raw command takes strings', async () => {
  const { run } = shell([
    command.raw({ name: 'raw', run: (positionals, options) => [positionals, options] }),
  ]);
  expect(await run('raw 007 "a b" --size 2 --tags=a,b x=y --force')).toEqual([
    ['007', 'a b', 'x=y'],
    { size: '2', tags: 'a,b', force: 'true' },
  ]);
});

test('a lazy command imports its handler once, at its first run', async () => {
  const load = vi.fn(() => import('data:text/javascript,export default ({ n }) => n * 2'));
  const { session, run } = shell([command({ name: 'double', args: { n: t.int() }, load })]);
  session.help('double');
  expect([await run('double x'), load.mock.calls.length]).toEqual(['invalid-value', 0]);
  expect([await run('double 2'), await run('double 3'), load.mock.calls.length]).toEqual([4, 6, 1]);
});

test('a condition hides and refuses alike, and a hidden command still runs', async () => {
  const { session, run } = shell(
    [echo('drop', { when: ({ state }) => state.isAdmin }), echo('egg', { hidden: true })],
    {
      state: { isAdmin: false },
    },
  );
  const names = () => session.help().commands.map(({ name }) => name);
  expect([names(), await run('drop'), await run('egg')]).toEqual([
    ['help', 'exit'],
    'not-allowed',
    { ran: 'egg' },
  ]);
  expect((await session.invoke('drop')).error.code).toBe('not-allowed');
  session.state.isAdmin = true;
  expect([names()[0], await run('drop')]).toEqual(['drop', { ran: 'drop' }]);
});

test('validators see all values and the state, in order, and appear in help', async () => {
  const validators = [
    { name: 'order', description: 'From must come before to.', check: ({ from, to }) => from < to },
    {
      description: 'It must fit the quota.',
      check: async ({ to }, { state }) => to <= state.quota || `${to} is over the quota.`,
    },
  ];
  const { session, run, error } = shell(
    [echo('range', { args: { from: t.int(), to: t.int() }, validators })],
    { state: { quota: 5 } },
  );
  expect(await error('range 9 8')).toMatchObject({
    message: 'From must come before to.',
    exitCode: 2,
    details: { validator: 'order' },
  });
  expect((await error('range 1 8')).message).toBe('8 is over the quota.');
  expect(await run('range 1 5')).toMatchObject({ to: 5 });
  expect(session.help('range').topic.rules).toEqual(['From must come before to.', 'It must fit the quota.']);
});

test.each([
  [
    'JSON Schema',
    {
      type: 'object',
      required: ['n'],
      properties: {
        n: { type: 'integer', multipleOf: 2 },
        mode: { enum: ['a', 'b'], default: 'a', description: 'How' },
      },
    },
  ],
  [
    'a Zod object',
    z.object({ n: z.int().multipleOf(2), mode: z.enum(['a', 'b']).default('a').describe('How') }),
  ],
  ['Zod fields', { n: z.int().multipleOf(2), mode: z.enum(['a', 'b']).default('a').describe('How') }],
])('arguments declared as %s are checked and described alike', async (_, args) => {
  const { session, run, error } = shell([echo('go', { args })]);
  expect(await run('go 4')).toEqual({ ran: 'go', n: 4, mode: 'a' });
  expect(await error('go 3')).toMatchObject({ code: 'invalid-value', span: { start: 3, end: 4 } });
  expect((await session.invoke('go', { n: 3 })).error.code).toBe('invalid-value');
  expect(session.inspect('go 3')).toMatchObject({ pending: true, problems: [] });
  expect(session.help('go').topic.parameters[1]).toMatchObject({
    default: 'a',
    description: 'How',
    choices: ['a', 'b'],
  });
});

test('a handler fails with a code of its own, and an unexpected error keeps its cause', async () => {
  const cause = new RangeError('Boom');
  const { error } = shell([
    command({
      name: 'expected',
      run: () => Promise.reject(failure('No luck.', { exitCode: 7, hint: 'Retry.' })),
    }),
    command({ name: 'unexpected', run: () => Promise.reject(cause) }),
  ]);
  expect(await error('expected')).toEqual({
    code: 'failed',
    message: 'No luck.',
    exitCode: 7,
    hint: 'Retry.',
  });
  expect(await error('unexpected')).toEqual({ code: 'failed', message: 'Boom', exitCode: 1, cause });
});

test('a line past the limit is refused by name', async () => {
  const { error } = shell([echo('say', { args: { text: t.text() } })], { limits: { line: 10 } });
  expect(await error('say 1234567')).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('line limit of 10'),
  });
});

test('the prefix can be changed or dropped', async () => {
  expect(await shell([echo('go')], { prefix: '::' }).run('::go')).toEqual({ ran: 'go' });
  expect(await shell([echo('go')], { prefix: '' }).run('/go')).toBe('unknown-command');
});

test('a default command takes what names no other', async () => {
  const { run } = shell([
    echo('open', { default: true, args: { file: t.string().optional() } }),
    echo('list'),
  ]);
  expect([await run([]), await run(['a.txt']), await run(['list']), await run('')]).toEqual([
    { ran: 'open' },
    { ran: 'open', file: 'a.txt' },
    { ran: 'list' },
    undefined,
  ]);
});

describe("an author's mistake throws at definition", () => {
  const store =
    (...commands) =>
    () =>
      createStore({ name: 'app', commands });
  test.each([
    [
      store(echo('a', { summary: 'First' }), echo('a', { summary: 'Second' })),
      'Both the command "a" (First) and the command "a" (Second) answer to "a".',
    ],
    [
      store(echo('a'), echo('b', { aliases: ['a'] })),
      'Both the command "a" and an alias of the command "b" answer to "a".',
    ],
    [
      store(echo('a x'), group({ name: 'b', aliases: ['a'] })),
      'Both the command "a x" and an alias of the group "b"',
    ],
    [store(group({ name: 'db', commands: [echo('q')] }), echo('db q')), 'answer to "db q"'],
    [() => echo('vm <id>'), 'The slot <id> is not among its args.'],
    [() => echo('/go'), 'Leave out the prefix.'],
    [() => command({ name: 'idle' }), 'It needs either run or load.'],
    [store(undefined), 'undefined is not a command'],
  ])('%#', (declare, message) => {
    expect(declare).toThrow(message);
  });
});

test('commands are added, replaced and removed while running, and help follows', async () => {
  const { store, session, run } = shell([echo('a')]);
  const changes = [];
  session.on('command-added', ({ name }) => changes.push(`+${name}`));
  session.on('command-removed', ({ name }) => changes.push(`-${name}`));
  const names = () =>
    session
      .commands()
      .map(({ name }) => name)
      .filter((name) => name !== 'help' && name !== 'exit');

  const unplug = store.add(
    collection({
      commands: [
        echo('b', { aliases: ['bee'] }),
        group({ name: 'g', aliases: ['h'], commands: [echo('c')] }),
      ],
    }),
  );
  expect([names(), await run('h c')]).toEqual([['a', 'b', 'g c'], { ran: 'c' }]);
  expect(() => store.add(collection({ name: 'plugin', commands: [echo('d'), echo('a')] }))).toThrow(
    'the command "a" from "plugin"',
  );
  expect(() => store.replace(echo('a', { aliases: ['b'] }))).toThrow('answer to "b"');
  expect([await run('d'), await run('a')]).toEqual(['unknown-command', { ran: 'a' }]);
  store.replace(command({ name: 'a', run: () => 'new' }));
  expect([await run('a'), store.remove('g c'), store.remove('g c')]).toEqual(['new', true, false]);
  unplug();
  expect([names(), await run('bee'), await run('h')]).toEqual([['a'], 'unknown-command', 'unknown-command']);
  expect(changes).toEqual(['+b', '+g', '+g c', '-a', '+a', '-g c', '-b', '-g']);
});
