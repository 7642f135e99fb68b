import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { collection, command, failure, group, mode, route, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const says = (name, value, more = {}) => command({ name, run: () => value, ...more });
const slow = (accepted) =>
  t.custom({
    name: 'thing',
    parse: async (text) => (text === accepted ? text : Promise.reject(new Error(`Not ${accepted}.`))),
  });

describe('when no command fits, the error is for the one that came closest', () => {
  const byId = echo('vm <id> size', { args: { id: t.int(), cpus: t.int(), disks: t.int() } });
  const byName = echo('vm <name> size', { args: { name: t.choice(['web']), cpus: t.int() } });

  test.each([
    ['vm 7 size x y', 'vm <id> size'],
    ['vm web size x y', 'vm <name> size'],
    ['vm wbe size 1', 'vm <name> size'],
    ['vm zzzzz size 1 2', 'vm <id> size'],
  ])('%s, in either order', async (line, name) => {
    for (const commands of [
      [byId, byName],
      [byName, byId],
    ])
      expect((await shell(commands).error(line)).details.usage).toContain(name);
  });

  test('of two that fail alike, it is the one with a suggestion, or else the first', async () => {
    const { error } = shell([
      echo('on <n>', { args: { n: t.int() } }),
      echo('on <day>', { args: { day: t.choice(['monday']) } }),
    ]);
    expect([(await error('on mondya')).details.usage, (await error('on zzz')).details.usage]).toEqual([
      '/on <day>',
      '/on <n>',
    ]);
  });

  test('a command that its keywords name is not passed over for a shorter one', async () => {
    const { run } = shell([
      echo('note', { args: { words: t.rest(t.string()) } }),
      echo('note delete', { args: { id: t.int() } }),
      echo('note <id> pin', { args: { id: t.int() } }),
    ]);
    expect(await run('note delete x')).toBe('invalid-value');
    expect(await run('note x pin')).toEqual({ ran: 'note', words: ['x', 'pin'] });
    expect((await run('note x pin -h')).topic.name).toBe('note <id> pin');
  });

  test('but it is for a longer one that fits', async () => {
    const { run } = shell([echo('vm list'), echo('vm <name> start', { args: { name: t.string() } })]);
    expect(await run('vm list start')).toEqual({ ran: 'vm <name> start', name: 'list' });
  });

  test('words that a command refuses are taken for more of a name, if one could follow', async () => {
    const { run } = shell([echo('db', { flags: { n: t.int().optional() } }), echo('db user add')]);
    expect(
      await Promise.all(['db zzz', 'db user', 'db user zzz', 'db --n x', 'db --n 1 zzz'].map(run)),
    ).toEqual(['unknown-command', 'missing-argument', 'unknown-command', 'invalid-value', 'extra-argument']);
  });
});

test('values that have to be waited for tell commands apart', async () => {
  const commands = [
    echo('open <a>', { args: { a: slow('a') } }),
    echo('open <b>', { args: { b: slow('b') } }),
  ];
  const { session, run } = shell(commands);
  expect(session.inspect('open b')).toMatchObject({ pending: true, problems: [] });
  expect([await run('open b'), await run('open c')]).toEqual([{ ran: 'open <b>', b: 'b' }, 'invalid-value']);
  expect((await session.rehearse()('open c')).problems).toMatchObject([{ code: 'invalid-value' }]);
});

describe('a word of a name', () => {
  const commands = [
    echo('list', { aliases: ['listing'] }),
    echo('Load'),
    echo('lock', { when: () => false }),
    echo('db query'),
    echo('db quit'),
    echo('v1.2'),
    echo('get <key>', { args: { key: t.string() } }),
    route({ name: 'far', allow: ['list'] }),
  ];
  test.each([
    ['lis', 'list'],
    ['lo', 'Load'],
    ['LOAD', 'Load'],
    ['"list"', 'list'],
    ['db "query"', 'db query'],
    ['@db query', 'db query'],
    ['D.QUE', 'db query'],
    ['v1.2', 'v1.2'],
    ['/ list', 'list'],
    ['get -1', 'get <key>'],
    ['get a-b', 'get <key>'],
    ['get "-x"', 'get <key>'],
    ['get -x', 'unknown-argument'],
    ['get --x', 'unknown-argument'],
    ['"db.query"', 'unknown-command'],
    ['db.qu', 'unknown-command'],
    ['db qu', 'ambiguous-command'],
    ['@', 'unknown-command'],
    ['@far l', 'ambiguous-command'],
  ])('%s is %s', async (line, expected) => {
    const result = await shell(commands, { abbreviations: true }).run(line);
    expect(result.ran ?? result).toBe(expected);
  });

  test('in quotes is a value where a command could take it', async () => {
    const { run } = shell([
      echo('say', { args: { word: t.string() } }),
      echo('say hello'),
      echo('say hello there'),
    ]);
    expect([await run('say hello'), await run('say "hello"')]).toEqual([
      { ran: 'say hello' },
      { ran: 'say', word: 'hello' },
    ]);
  });

  test('that is a whole keyword in another case is not taken for the start of a longer one', async () => {
    const { run } = shell([echo('go'), echo('gone'), echo('Up'), echo('UP'), echo('upload')], {
      abbreviations: true,
    });
    expect([await run('GO'), await run('up')]).toEqual([{ ran: 'go' }, 'ambiguous-command']);
  });
});

describe('of several commands with one name', () => {
  test("an entered scope's comes first, and outside a mode none is within reach", async () => {
    const inner = (kind, name) => kind({ name, commands: [says('show', name)] });
    const { session, run } = shell([
      says('show', 'top'),
      says('exit', 'own'),
      inner(route, 'far'),
      inner(mode, 'edit'),
    ]);
    expect([await run('show'), await run('@far show'), await run('exit')]).toEqual(['top', 'far', 'own']);
    await run('edit');
    expect(await run('show')).toBe('edit');
    expect(session.help().commands.map(({ name }) => name)).toEqual(['edit show', 'help', 'exit']);
    expect([await run('exit'), session.scopes]).toEqual([undefined, []]);
  });

  test('one that may not run gives way to a computed one that may', async () => {
    const { run } = shell([
      says('go', 'fixed', { when: () => false }),
      collection({ children: () => [says('go', 'computed')] }),
    ]);
    expect(await run('go')).toBe('computed');
  });

  test("a scope's own handler comes before its default, unless words are left", async () => {
    const find = echo('find', { default: true, args: { word: t.string().optional() } });
    const { session, run } = shell([group({ name: 'db', run: () => 'own', commands: [find] })]);
    expect([await run('db'), await run('db x'), await session.invoke('db')]).toEqual([
      'own',
      { ran: 'find', word: 'x' },
      { ok: true, value: 'own' },
    ]);
  });

  test("an app's own set comes before the one that lists the settings", async () => {
    const settings = ['a', 'b'].map((name) => setting({ name, type: t.int(), initial: 1 }));
    const { session, run } = shell([...settings, says('set', 'own', { summary: 'Own' })]);
    expect([await run('set'), await session.invoke('set'), await run('set a')]).toEqual([
      'own',
      { ok: true, value: 'own' },
      1,
    ]);
    expect([session.help('set').topic.summary, session.help().commands[0].summary]).toEqual(['Own', 'Own']);
    expect(await shell(settings).session.invoke('set')).toEqual({ ok: true, value: { a: 1, b: 1 } });
  });
});

describe('what a scope lets through', () => {
  test('a condition that is false or throws shuts all that is in it', async () => {
    const when = ({ state }) => state.is.open;
    const { session, run } = shell([group({ name: 'db', when, commands: [echo('query')] })], { state: {} });
    expect(await run('db query')).toBe('not-allowed');
    expect(() => session.enter('db')).toThrow('/db is not available now.');
    session.state.is = { open: true };
    session.enter('db');
    expect(await run('query')).toEqual({ ran: 'query' });
    session.state.is.open = false;
    expect([await run('query'), await run('exit'), session.scopes]).toEqual(['not-allowed', undefined, []]);
  });

  test('a hidden scope shows its commands once it is entered', async () => {
    const { session, run } = shell([mode({ name: 'debug', hidden: true, commands: [echo('dump')] })]);
    const listed = () => session.commands().map(({ name }) => name);
    expect([listed(), session.expected('debug ').offers[0].candidates]).toEqual([['help', 'exit'], []]);
    await run('debug');
    expect(listed()).toEqual(['debug dump', 'help', 'exit']);
  });

  test('a route is within reach in a mode only if it is marked always', async () => {
    const data = command({ name: 'data', always: true, run: (_, context) => context.data });
    const routes = [route({ name: 'a', data: 'a', always: true }), route({ name: 'b', data: 'b' })];
    const { run } = shell([data, ...routes, mode({ name: 'edit' })]);
    await run('edit');
    expect([await run('@a data'), await run('@b data')]).toEqual(['a', 'unknown-command']);
  });

  test('an allow-list names whole words, and a group on the way does not run its own handler', async () => {
    const db = group({ name: 'db', run: () => 'own', commands: [echo('query'), echo('drop')] });
    const { run } = shell([
      db,
      echo('dbx'),
      route({ name: 'a', allow: ['db  query'] }),
      route({ name: 'b', allow: ['db'] }),
    ]);
    expect(await Promise.all(['@a db query', '@a db', '@a db drop', '@b db', '@b dbx'].map(run))).toEqual([
      { ran: 'query' },
      'not-allowed',
      'not-allowed',
      'own',
      'not-allowed',
    ]);
  });

  test("a route's prefix covers its pipe, up to another route, and no other command", async () => {
    const add = command({
      name: 'add',
      run: (_, { input = '', data = '-', session }) => `${input}${data}${session.scopes}`,
    });
    const { run } = shell([add, route({ name: 'a', data: 'A' }), route({ name: 'b', data: 'B' })], {
      chaining: true,
    });
    expect(
      await Promise.all(['@a add | add | add', '@a add | @b add', '@a add && add', 'add | add'].map(run)),
    ).toEqual(['AaAaAa', 'AaBb', '-', '--']);
  });

  test('a scope that is entered again is there once', async () => {
    const { session } = shell([
      route({ name: 'a' }),
      route({ name: 'b' }),
      group({ name: 'g', commands: [mode({ name: 'm' })] }),
    ]);
    for (const name of ['a', 'a', 'b', 'g m']) session.enter(name);
    expect(session.scopes).toEqual(['a', 'b', 'g m']);
    expect([1, 2, 3, 4].map(() => session.leave())).toEqual([true, true, true, false]);
  });

  test('a data function that throws fails the line at its command, and nothing else', async () => {
    const data = () => {
      throw failure('No connection.');
    };
    const { session, error } = shell([group({ name: 'db', data, commands: [echo('query')] })], {
      chaining: true,
    });
    expect(await error('db query')).toMatchObject({ message: 'No connection.', span: { start: 0, end: 8 } });
    expect((await error('help; db query')).message).toBe('No connection.');
    expect(session.expected('db query ').context.data).toBeUndefined();
  });
});

describe('a command that does not get as far as its handler', () => {
  test('is cancelled by an interrupt while a listener or a validator is at work', async () => {
    let runs = 0;
    const check = (_, { session }) => void session.interrupt();
    const { session, run } = shell([
      command({ name: 'go', run: () => runs++ }),
      command({ name: 'checked', validators: [{ description: 'Rule.', check }], run: () => runs++ }),
    ]);
    const errors = [];
    session.on('error', ({ error }) => errors.push(error));
    expect(await run('checked')).toBe('cancelled');
    session.on('command', () => session.interrupt());
    expect([await run('go'), runs, errors]).toEqual(['cancelled', 0, []]);
  });

  test('is not entered, if it is a mode that middleware stops', async () => {
    const { session, run } = shell([mode({ name: 'edit' })], { middleware: [() => 'stopped'] });
    expect([await run('edit'), session.scopes]).toEqual(['stopped', []]);
  });

  test('says so if its module has no handler, and names a context that it lacks', async () => {
    const { error } = shell([
      command({ name: 'lazy', load: async () => ({}) }),
      echo('query', { needs: ['toString'] }),
    ]);
    expect((await error('lazy')).message).toBe(
      'The module that "lazy" loads has no function as its default export.',
    );
    expect(await error('query')).toMatchObject({ code: 'missing-context', details: { context: 'toString' } });
  });
});

test("middleware is told the name and masked line of commands and of text, and a scope's handler gets its flags", async () => {
  const calls = [];
  const note = ({ name, line, values }, next) => {
    calls.push([name, line, values]);
    return next();
  };
  const db = group({
    name: 'db',
    flags: { key: t.string().secret() },
    run: (values, { flags }) => [values, flags],
  });
  const { session, run } = shell([db], { middleware: [note], onText: (text) => text });
  const named = [];
  session.on('executed', ({ name, duration }) => named.push([name, duration >= 0 && duration < 60_000]));
  expect([await run('/db --key k'), await run('hello')]).toEqual([[{ key: 'k' }, { key: 'k' }], 'hello']);
  expect(calls).toEqual([
    ['db', '/db --key ***', { key: 'k' }],
    ['', 'hello', { text: 'hello' }],
  ]);
  expect(named).toEqual([
    ['db', true],
    ['', true],
  ]);
});

test('a command waits for those who listen to its output, and its error is told with no one listening for its end', async () => {
  const { session, run } = shell([command({ name: 'say', run: (_, { ui }) => ui.print('hi') })]);
  const heard = [];
  session.on('output', () =>
    new Promise((resolve) => setTimeout(resolve, 0)).then(() => heard.push('output')),
  );
  session.on('error', ({ error }) => heard.push(error.code));
  await run('say');
  await run('zzz');
  expect(heard).toEqual(['output', 'unknown-command']);
});

test('an alias cannot shadow a command outside the mode, or hold what is not a line', async () => {
  const { run, error } = shell([echo('ls'), mode({ name: 'edit', commands: [echo('undo')] })], {
    userAliases: true,
  });
  expect([await run('alias a = zzz'), await run('alias a = ls "b')]).toEqual(['unknown-command', 'syntax']);
  await run('edit');
  for (const name of ['ls', 'undo'])
    expect((await error(`alias ${name} = help`)).message).toContain('would shadow');
});

test("a setting's validators check a new value, and are not asked to show the old one", async () => {
  const validators = [{ description: 'Must be even.', check: ({ value }) => value % 2 === 0 }];
  const { run } = shell([setting({ name: 'n', type: t.int().default(1), validators })]);
  expect([await run('set n'), await run('set n 3'), await run('set n 4')]).toEqual([1, 'invalid-value', 4]);
});

test('an abbreviation that is tied is not handed to a default command', async () => {
  const other = echo('other', { default: true, args: { word: t.string() } });
  expect(await shell([other, echo('start'), echo('stop')], { abbreviations: true }).run('st')).toBe(
    'ambiguous-command',
  );
});

test('a mode that is cancelled on the way in is not entered', async () => {
  const { session, run } = shell([mode({ name: 'edit', run: (_, { session }) => void session.interrupt() })]);
  expect([await run('edit'), session.scopes]).toEqual(['cancelled', []]);
});

test('a short flag before a slot does not fill it', async () => {
  const start = echo('<id> start', { args: { id: t.string() } });
  expect((await shell([start]).error('-x start')).code).toBe('unknown-argument');
});
