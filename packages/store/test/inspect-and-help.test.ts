import { t } from '@virgule/schema';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { collection, command, group, mode, route, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const handler = vi.fn();
const commands = [
  command({
    name: 'user invite',
    aliases: ['inv'],
    summary: 'Invite someone',
    description: 'Sends a letter by post.',
    category: 'People',
    examples: ['user invite a@example.com'],
    args: {
      email: t.string({ format: 'email' }),
      role: t.choice(['viewer', 'admin']).default('viewer').describe('What they may do'),
    },
    flags: { resend: t.boolean().short('r') },
    tool: true,
    run: handler,
  }),
  echo('user list', { usage: 'user list (no arguments)' }),
  echo('vm <id> start', { args: { id: t.int() } }),
  echo('say', { args: { text: t.text() } }),
  group({
    name: 'db',
    summary: 'Databases',
    flags: { dry: t.boolean() },
    commands: [echo('query', { args: { ids: t.list(t.int()) } })],
  }),
  mode({ name: 'edit', commands: [echo('undo'), setting({ name: 'tabs', type: t.int(), initial: 2 })] }),
  route({ name: 'log', allow: ['say'] }),
  collection({ children: () => [echo('lamp on')] }),
];
const options = { chaining: true, expressions: true, userAliases: true, abbreviations: true };

describe('inspect', () => {
  const { session } = shell(commands, options, { globalFlags: { json: t.boolean(), port: t.int() } });
  const roles = (line) =>
    session.inspect(line).words.map(({ start, end, role }) => `${role} ${line.slice(start, end)}`);

  test('while typing, it guesses at every unknown name but one that ends at the cursor', () => {
    const problemAt = (cursor) => session.inspect('/sya hi', cursor, { isTyping: true }).problems[0];
    expect(problemAt(4)).toEqual({
      code: 'unknown-command',
      message: 'There is no command "sya".',
      span: { start: 1, end: 4 },
      exitCode: 2,
    });
    expect(problemAt(7)?.hint).toBe('Did you mean "/say"?');
    expect(session.inspect('/sya hi', 4).problems[0]?.hint).toBe('Did you mean "/say"?');
  });

  test('it gives each word its role, and runs nothing', () => {
    expect(roles('/user invite a@b.c --role=admin -r | vm 3 start x')).toEqual([
      'command /user',
      'command invite',
      'value a@b.c',
      'flag --role=',
      'value admin',
      'flag -r',
      'operator |',
      'command vm',
      'value 3',
      'command start',
      'unknown x',
    ]);
    expect([roles('/nope'), roles('db --dry query [1, 2]')]).toEqual([
      ['unknown /nope'],
      ['command db', 'flag --dry', 'command query', 'value [1, 2]'],
    ]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('it names the command and parameter at the cursor, and the problems', () => {
    expect(session.inspect('/user invite a@', 15)).toMatchObject({
      command: { name: 'user invite' },
      parameter: { key: 'email', type: 'email' },
      problems: [{ code: 'invalid-value', span: { start: 13, end: 15 } }],
    });
    const at = (line, cursor?) => session.inspect(line, cursor).parameter?.key;
    expect([at('/inv a@b.c '), at('/inv --role '), at('/inv a@b.c admin', 6), at('/inv')]).toEqual([
      'role',
      'role',
      'email',
      undefined,
    ]);
    expect(session.inspect('inv a@b.c; say x').command.name).toBe('say');
  });

  test('global flags count in argv alone, before, among and after the words', async () => {
    const argv = ['--port', '1', 'say', 'a', 'b', '--json'];
    expect(session.inspect(argv)).toMatchObject({
      globals: { port: 1, json: true },
      calls: [{ values: { text: 'a b' } }],
    });
    expect(session.inspect(['user', '--json', 'nope']).globals).toEqual({ json: true });
    expect(session.inspect(['--port', 'x']).problems).toMatchObject([{ code: 'invalid-value' }]);
    expect(session.inspect(['--prot', 'say']).problems).toMatchObject([{ code: 'unknown-argument' }]);
    expect(session.inspect('say a --json').calls).toEqual([{ name: 'say', values: { text: 'a --json' } }]);
  });

  test('a rehearsal follows modes and aliases, and changes nothing', async () => {
    const rehearse = session.rehearse();
    const codes = [];
    for (const line of [
      'undo',
      'edit',
      'undo',
      'say x',
      'exit',
      'alias s = say',
      's',
      'alias say = s',
      'unalias z',
    ])
      codes.push((await rehearse(line)).problems[0]?.code);
    expect(codes).toEqual([
      'unknown-command',
      undefined,
      undefined,
      'unknown-command',
      undefined,
      undefined,
      'missing-argument',
      'invalid-value',
      'invalid-value',
    ]);
    expect([session.scopes, session.aliases.size]).toEqual([[], 0]);
  });

  test('whatever is typed, nothing throws, spans are in range, and a line with a problem does not run well', async () => {
    const pieces = fc.constantFrom(
      ...'/ @ . user inv invite vm 3 start say db query --dry edit set tabs log lamp on alias s = help -h | ; && " \' [ ] , $( ) -- x role: --port /s unalias exit'.split(
        ' ',
      ),
      ' ',
      ' ',
      ' ',
      ' ',
      ' ',
      ' ',
    );
    const lines = fc
      .array(fc.tuple(pieces, fc.constantFrom(' ', ' ', '')), { maxLength: 10, size: 'max' })
      .map((parts) => parts.flat().join(''));
    await fc.assert(
      fc.asyncProperty(lines, fc.boolean(), fc.nat(), async (line, isArgv, at) => {
        const { session: fresh, run } = shell(commands, options, { globalFlags: { port: t.int() } });
        await run('alias s = db query');
        const input = isArgv ? line.split(' ') : line;
        const cursor = at % (line.length + 1);
        const { words, problems } = fresh.inspect(input, cursor);
        const { from, to } = fresh.expected(input, cursor);
        const { error } = await fresh.execute(input);
        for (const { start, end } of [
          ...words,
          ...problems.flatMap(({ span }) => span ?? []),
          error?.span ?? { start: 0, end: 0 },
          { start: from, end: to },
        ]) {
          expect(0 <= start && start <= end && end <= line.length).toBe(true);
        }
        expect(error?.cause).toBeUndefined();
        if (!/[;|&]/.test(line) && problems[0]) expect(error.code).toBe(problems[0].code);
      }),
    );
  });
});

describe('help', () => {
  const { session, run } = shell(commands, options);
  const names = (query) => session.help(query).commands.map(({ name }) => name);

  test('the overview lists what is at hand, by category', async () => {
    expect(names()).toEqual([
      'user invite',
      'user list',
      'vm <id> start',
      'say',
      'db',
      'db query',
      'edit',
      'log',
      'lamp on',
      'help',
      'exit',
      'alias',
      'unalias',
    ]);
    const fresh = shell(commands);
    await fresh.run('help');
    expect(fresh.ui.blocks.flatMap(({ title }) => title ?? [])).toEqual(['Commands', 'People', 'Built in']);
  });

  test('a command is described as data', () => {
    expect(session.help('/inv').topic).toMatchObject({
      name: 'user invite',
      aliases: ['inv'],
      usage: '/user invite <email> [role] [--resend]',
      description: 'Sends a letter by post.',
      examples: ['user invite a@example.com'],
      parameters: [
        { required: true },
        { default: 'viewer', choices: ['viewer', 'admin'] },
        { flag: '--resend', short: 'r' },
      ],
    });
    expect(session.help('user list').topic.usage).toBe('user list (no arguments)');
  });

  test('it answers for a scope, a prefix and a search', async () => {
    expect([
      session.help('db').topic.summary,
      names('db'),
      names('edit'),
      names('edit set'),
      names('@log'),
    ]).toEqual(['Databases', ['db query'], ['edit undo', 'edit set'], ['edit set tabs'], ['say']]);
    expect([names('user'), names('letter post'), await run('help zebra')]).toEqual([
      ['user invite', 'user list'],
      ['user invite'],
      'unknown-command',
    ]);
    expect(shell(commands).session.help('user i').commands).toMatchObject([{ name: 'user invite' }]);
  });

  test.each([
    ['/user invite nonsense -h', 'user invite'],
    ['--help user invite', 'user invite'],
    ['db -h', 'db'],
    ['edit --help', 'edit'],
    ['say -h', 'say'],
    ['user -h', undefined],
    ['-h', undefined],
  ])('%s shows help and runs nothing', async (line, name) => {
    const help = await run(line);
    expect([help.topic?.name, Array.isArray(help.commands), session.scopes]).toEqual([name, true, []]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('a listing has the JSON Schema that invoke takes', () => {
    const [tool, ...others] = session.commands().filter((listing) => listing.tool);
    expect([tool.name, others]).toEqual(['user invite', []]);
    expect(tool.jsonSchema()).toMatchObject({
      required: ['email'],
      additionalProperties: false,
      properties: { resend: { default: false } },
    });
  });
});
