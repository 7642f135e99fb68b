import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { command, createRecordingUi, mode, route } from '../src/index.js';
import { echo, shell } from './shell.js';

const serve = echo('serve', {
  flags: {
    verbose: t.count().short('v'),
    color: t.choice(['auto', 'always'], { ignoreCase: true }).default('auto').bare('always'),
    ports: t.list(t.int()).variadic(),
    token: t.string().env('TOKEN'),
    debug: t.boolean().hidden(),
    old: t.boolean().deprecated('Use --color.'),
    cache: t.boolean().default(true).describe('Use the cache'),
  },
  conflicts: [['old', 'color']],
  implies: { old: { verbose: 1 } },
});
const serving = (env = { TOKEN: 'abc' }) => shell([serve], {}, { env });
const plain = (text) =>
  [text]
    .flat()
    .map((piece) => piece.text ?? piece)
    .join('');
const rowsOf = ({ blocks }, title) =>
  blocks.find((block) => block.title === title)?.entries.map((row) => row.map(plain).join(': '));

describe('a command that uses the conventions', () => {
  test('has them all in its help', async () => {
    const { run, ui } = serving();
    const { topic } = await run('serve --token --help');
    expect(topic.usage).toBe(
      '/serve [--verbose…] [--color[=auto|always]] [--ports <ports>…] --token <token> [--old] [--no-cache]',
    );
    expect(rowsOf(ui, 'Flags')).toEqual([
      '-v, --verbose…: (repeat it for more)',
      '--color[=auto|always]: (any case; default: auto; alone: always)',
      '--ports <ports>…: (list of integer)',
      '--token <token>: (required, or env: TOKEN)',
      '--old: (deprecated: Use --color.)',
      '--cache: Use the cache (on by default; --no-cache turns it off)',
    ]);
    expect(topic.rules).toEqual([
      'Give at most one of: --old, --color.',
      '--old sets --verbose to 1, unless that is given.',
    ]);
  });

  test('has them in its tool schema', () => {
    const schemaWith = (env?) =>
      serving(env)
        .session.commands()
        .find(({ name }) => name === 'serve')
        .jsonSchema();
    const { properties, required } = schemaWith();
    expect([required, schemaWith({}).required, properties.debug]).toEqual([undefined, ['token'], undefined]);
    expect(properties).toMatchObject({
      verbose: { type: 'integer', minimum: 0, default: 0 },
      token: { description: 'If left out, it is read from the variable TOKEN.' },
      color: { description: 'Give at most one of: old, color.' },
      old: { deprecated: true, description: expect.stringContaining('old sets verbose to 1') },
    });
  });

  test('treats a line and invoke alike', async () => {
    const { run, session, ui } = serving();
    const expected = {
      ran: 'serve',
      verbose: 1,
      color: 'auto',
      ports: [],
      token: 'abc',
      debug: true,
      old: true,
      cache: true,
    };
    expect(await run('serve --old --debug')).toEqual(expected);
    expect((await session.invoke('serve', { old: true, debug: true })).value).toEqual(expected);
    expect(ui.text).toMatch(/--old is deprecated. Use --color.\n.*"old" is deprecated/);
    expect((await session.invoke('serve', { old: true, color: 'AUTO' })).error.message).toBe(
      '"old" cannot be used with "color".',
    );
    expect((await serving({}).session.invoke('serve', {})).error.message).toBe('"token" is missing.');
  });

  test('is checked and hinted without being run', async () => {
    const { session } = serving();
    const { problems, warnings } = await session.rehearse()('serve --old --color');
    expect([problems[0].message, warnings]).toEqual([
      '--color cannot be used with --old.',
      [{ message: '--old is deprecated. Use --color.', span: { start: 6, end: 11 } }],
    ]);
    expect(session.inspect('serve --ports 80 ').parameter.usage).toBe('[--ports <ports>…]');
  });

  test('offers what is neither hidden, deprecated nor ruled out', () => {
    const names = (line) =>
      serving()
        .session.expected(line)
        .offers.flatMap(({ candidates = [] }) => candidates.map(({ value }) => value));
    expect(names('serve -v -')).toEqual([
      '--verbose',
      '--color',
      '--ports',
      '--token',
      '--cache',
      '--no-cache',
      '--help',
    ]);
    expect([names('serve --o').includes('--old'), names('serve --color --o').includes('--old')]).toEqual([
      true,
      false,
    ]);
  });
});

describe('ctx.call', () => {
  const log = command({
    name: 'log',
    args: { words: t.rest(t.string()) },
    flags: { key: t.string().secret().optional() },
    run: (_, { call }) => call,
  });
  const { run, session } = shell([log], { chaining: true });

  test('says where -- stood', async () => {
    expect(await run('log main -- "a file"')).toEqual({
      name: 'log',
      line: 'log main -- "a file"',
      words: ['main', '--', 'a file'],
      valuesBeforeDashes: 1,
    });
    expect(await run('log a ; log main file ;')).toMatchObject({
      words: ['main', 'file'],
      valuesBeforeDashes: undefined,
    });
    expect((await session.invoke('log', {})).value).toEqual({ name: 'log', words: [] });
  });

  test('masks secrets', async () => {
    expect(await run('log --key="a b" x')).toMatchObject({
      line: 'log --key=*** x',
      words: ['--key=***', 'x'],
    });
    expect((await run(['log', '--key', 'a b'])).words).toEqual(['--key', '***']);
  });
});

describe('ctx.ui.write', () => {
  const euro = new TextEncoder().encode('€\r\nend');
  const write = command({
    name: 'write',
    run(_, { ui }) {
      ui.write(euro.slice(0, 1));
      ui.write(euro.slice(1));
    },
  });

  test('hands data to a Ui that takes it, even from before a pipe, and tells listeners', async () => {
    const [written, heard] = [[], []];
    const ui = { ...createRecordingUi(), write: (data) => written.push(...data) > 0 };
    const { session } = shell([write, echo('next')], { chaining: true }, { ui });
    session.on('output', ({ block }) => heard.push(block.text));
    await session.execute('write | next');
    expect([written, heard, ui.blocks]).toEqual([[...euro], ['€', 'end'], []]);
  });

  test('is text for any other', async () => {
    const { run, ui } = shell([write]);
    await run('write');
    expect(ui.text).toBe('€\nend');
  });
});

test('passThrough takes global flags for values, once a positional has come', async () => {
  const exec = echo('exec', { passThrough: true, args: { program: t.string(), words: t.rest(t.string()) } });
  const { run, session } = shell([exec], {}, { globalFlags: { version: t.boolean() } });
  expect(await run(['exec', 'node', '--version'])).toEqual({
    ran: 'exec',
    program: 'node',
    words: ['--version'],
  });
  expect(session.inspect(['exec', '--version', 'node']).globals).toEqual({ version: true });
  expect(session.expected('exec node -').offers.flatMap(({ candidates = [] }) => candidates)).toEqual([]);
});

describe('commands that share a slot', () => {
  const use = (key, type) => echo(`use <${key}>`, { args: { [key]: type } });

  test('name all their choices', async () => {
    const { error } = shell([use('x', t.choice(['a', 'b'])), use('y', t.choice(['c', 'd']))]);
    expect(await error('use k')).toMatchObject({
      hint: 'Choices: a, b, c, d.',
      details: { choices: ['a', 'b', 'c', 'd'] },
    });
  });

  test('take a dashed choice, and an abbreviated one unless another takes the word as it is', async () => {
    const colors = use('x', t.choice(['crimson', 'cyan', '-inf']));
    const { run, error } = shell([colors, use('y', t.choice(['cy']))], { abbreviations: true });
    expect([(await run('use -inf')).x, (await run('use cr')).x, (await run('use cy')).y]).toEqual([
      '-inf',
      'crimson',
      'cy',
    ]);
    expect(await shell([colors]).run('use cr')).toBe('invalid-value');
    expect((await shell([colors], { abbreviations: true }).error('use c')).message).toBe(
      '"c" could mean any of: crimson, cyan.',
    );
    expect((await error('use k')).code).toBe('invalid-value');
  });
});

test('an error names all that is missing', async () => {
  const { error, session } = shell([echo('plus', { args: { a: t.int(), b: t.int() } })]);
  expect((await error('plus')).message).toBe('<a> and <b> are missing.');
  expect((await session.invoke('plus', {})).error.message).toBe('"a" and "b" are missing.');
});

test('a command that is typed outside its mode or route says where it lives', async () => {
  const { error } = shell([
    echo('quer'),
    route({ name: 'db', commands: [echo('query'), echo('egg', { hidden: true })] }),
    mode({ name: 'edit', args: { file: t.path() }, commands: [echo('undo')] }),
  ]);
  expect(await error('query')).toMatchObject({
    message: 'There is no command "query" here. It is in the route @db.',
    hint: 'Type @db query.',
  });
  expect(await error('undo')).toMatchObject({
    message: 'There is no command "undo" here. It is in the edit mode.',
    hint: 'Enter it first: /edit <file>',
  });
  expect((await error('egg')).message).toBe('There is no command "egg".');
});

test("a command's help in argv shows the configuration's flags, and no other global one", async () => {
  const fields = { host: t.string().default('a').describe('Where') };
  const config = { fields, load: async () => ({ values: {}, sources: {}, warnings: [] }) };
  const { run, ui } = shell([echo('go')], { config }, { globalFlags: { ...fields, json: t.boolean() } });
  await run(['go', '--help']);
  expect(rowsOf(ui, 'Configuration flags')).toEqual(['--host <host>: Where (default: a)']);
});
