import { t } from '@virgule/schema';
import { describe, expect, test, vi } from 'vitest';
import { collection, command, group, mode, route, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const data = (name, more = {}) => command({ name, run: (_, ctx) => ctx.data, ...more });

describe('groups', () => {
  const flags = command({ name: 'flags', args: { text: t.text().optional() }, run: (_, ctx) => ctx.flags });
  const { run, error, session } = shell([
    group({
      name: 'cloud',
      flags: { region: t.string().default('eu') },
      commands: [
        group({ name: 'db', flags: { dry: t.boolean() }, run: (values) => values, commands: [flags] }),
      ],
    }),
    command({ name: 'cloud where', aliases: ['where'], run: (_, ctx) => ctx.flags.region }),
  ]);

  test.each([
    'cloud --region us db --dry flags',
    'cloud db flags some text --dry --region us',
    '@cloud.db.flags --region=us --dry',
  ])('all their commands read their flags: %s', async (line) => {
    expect(await run(line)).toEqual({ region: 'us', dry: true });
  });

  test('a command that is declared apart belongs to the group on its path', async () => {
    expect([await run('where'), (await session.invoke('cloud where', { region: 'us' })).value]).toEqual([
      'eu',
      'us',
    ]);
  });

  test('one may have a handler of its own', async () => {
    expect([await run('cloud db --dry'), await run('cloud')]).toEqual([
      { region: 'eu', dry: true },
      'missing-argument',
    ]);
    expect(await error('cloud db flgas')).toMatchObject({
      code: 'unknown-command',
      hint: 'Did you mean "/cloud db flags"?',
    });
  });
});

describe('modes', () => {
  const router = () =>
    shell([
      echo('reload'),
      data('show', { always: true }),
      mode({
        name: 'configure',
        data: { changes: 0 },
        commands: [
          command({ name: 'change', run: (_, ctx) => ++ctx.data.changes }),
          mode({
            name: 'interface',
            args: { port: t.choice(['eth0', 'eth1']) },
            always: true,
            data: ({ values }) => values.port,
            prompt: ({ data: port }) => `(${port})# `,
            commands: [data('shutdown')],
          }),
        ],
      }),
    ]);

  test('they stack, each with its prompt, data and commands, and exit leaves one at a time', async () => {
    const { session, run } = router();
    await run('configure');
    expect([session.prompt, await run('change'), await run('change')]).toEqual(['app configure> ', 1, 2]);
    await run('interface eth0');
    expect([session.prompt, session.scopes, await run('shutdown')]).toEqual([
      '(eth0)# ',
      ['configure', 'configure interface'],
      'eth0',
    ]);
    await run('interface eth1');
    expect([session.scopes.length, await run('shutdown')]).toEqual([2, 'eth1']);
    await run('q');
    expect(await run('change')).toBe(3);
    await run('/quit');
    expect([session.prompt, session.ended]).toEqual(['app> ', false]);
    await run('exit');
    expect([session.ended, await run('reload')]).toEqual([true, 'cancelled']);
  });

  test('outer commands are hidden inside one unless marked always', async () => {
    const { session, run, error } = router();
    await run('configure');
    expect(await error('reload')).toMatchObject({
      code: 'unknown-command',
      message: '/reload is outside the configure mode.',
    });
    expect(await run('show')).toEqual({ changes: 0 });
    expect(session.help().commands.map(({ usage }) => usage)).toEqual([
      '/change',
      '/interface <port>',
      '/show',
      '/help [topic…]',
      '/exit',
    ]);
  });

  test('one is reached by prefix too, with fresh data each time, unless it needs arguments', async () => {
    const { session, run } = router();
    expect([await run('configure change'), await run('configure.change'), session.scopes]).toEqual([
      1,
      1,
      [],
    ]);
    expect(await run('configure interface shutdown')).toBe('invalid-value');
  });

  test('one may take text, and is still left by a bare exit; a setting may stay within reach', async () => {
    const rows = setting({ name: 'rows', type: t.int(), initial: 1, always: true });
    const { session, run, error } = shell([rows, mode({ name: 'sql', onText: (text) => text })]);
    expect((await error('sql select')).hint).toBe('Enter it first, with a line of its own.');
    await run('sql');
    expect([await run('exit now'), await run('/set rows 2'), await run('exit'), session.scopes]).toEqual([
      'exit now',
      2,
      undefined,
      [],
    ]);
    expect((await error('set colour')).message).toBe('There is no setting "colour".');
  });

  test('a look into one leaves no stale data for a later visit', async () => {
    const count = command({ name: 'count', run: (_, { state }) => ++state.n });
    const { session, run } = shell(
      [count, mode({ name: 'm', data: ({ state }) => state.n, commands: [data('show')] })],
      { state: { n: 0 } },
    );
    session.inspect('m show');
    expect([await run('count'), await run('m show')]).toEqual([1, 1]);
  });

  test('a handler may enter one with data of its own, and a failing mode is not entered', async () => {
    const { session, run } = shell([
      command({ name: 'open', run: (_, { enter }) => enter('file', 'a.txt') }),
      mode({ name: 'file', hidden: true, commands: [data('name')] }),
      mode({ name: 'locked', run: () => Promise.reject(new Error('No')) }),
    ]);
    expect([await run('locked'), session.scopes]).toEqual(['failed', []]);
    await run('open');
    expect([await run('name'), session.help().commands[0].name]).toEqual(['a.txt', 'file name']);
  });
});

describe('routes', () => {
  const routed = () =>
    shell(
      [
        data('query'),
        data('drop', { aliases: ['zap'] }),
        command({
          name: 'nested',
          run: (_, ctx) => ctx.session.execute('drop').then(({ error }) => error.code),
        }),
        route({
          name: 'db',
          data: 'main',
          allow: ['query', 'tables', 'nested'],
          commands: [data('tables'), data('secret')],
        }),
        route({ name: 'log', data: 'logs' }),
      ],
      { chaining: true, abbreviations: true, userAliases: true },
    );

  test("a command runs with the route's data", async () => {
    const { run } = routed();
    expect([
      await run('@db query'),
      await run('@log query'),
      await run('/db.tables'),
      await run('query'),
    ]).toEqual(['main', 'logs', 'main', undefined]);
  });

  test('the allow-list holds however a command is reached', async () => {
    const { session, run } = routed();
    await run('alias d = drop');
    for (const line of [
      '@db drop',
      '@db zap',
      '@db dr',
      '@db d',
      'db.drop',
      '@db secret',
      'query | @db drop',
      '@db query | query | drop',
      '@db @log query',
      '@db nested',
    ]) {
      expect([line, await run(line)]).toEqual([line, 'not-allowed']);
    }
    expect([await run('@db query | @log drop'), await run('@db query; drop')]).toEqual(['logs', undefined]);
    expect((await session.invoke('@db drop')).error).toMatchObject({
      code: 'not-allowed',
      message: '/drop is not allowed in @db.',
    });
    await run('@db');
    expect([session.prompt, await run('query'), await run('query | drop'), await run('d')]).toEqual([
      'app @db> ',
      'main',
      'not-allowed',
      'not-allowed',
    ]);
    expect((await session.invoke('drop')).error.code).toBe('not-allowed');
    await run('exit');
    expect(await run('drop')).toBeUndefined();
  });

  test("overlapping callbacks do not see each other's route, nor leave their own", async () => {
    const { session } = routed();
    const ask = (name) =>
      session.withRoute(name, async (derived) => {
        await new Promise((resolve) => setTimeout(resolve));
        return (await derived.execute('exit; query')).value;
      });
    expect([await Promise.all([ask('db'), ask('@log')]), session.scopes, session.ended]).toEqual([
      ['main', 'logs'],
      [],
      false,
    ]);
    expect(() => session.withRoute('nope', () => {})).toThrow('There is no scope named "nope".');
  });
});

describe('computed children', () => {
  const lamp = (name) =>
    group({
      name,
      data: { level: 0 },
      commands: [command({ name: 'set', args: { level: t.int() }, run: ({ level }) => `${name} ${level}` })],
    });

  test('they are cached until invalidated', async () => {
    const children = vi.fn(({ state }) => state.lamps.map(lamp));
    const { session, run } = shell([collection({ children })], { state: { lamps: [] } });
    expect(await run('lamp.set 3')).toBe('unknown-command');
    session.state.lamps.push('lamp');
    expect(await run('lamp.set 3')).toBe('unknown-command');
    session.invalidate();
    expect([await run('lamp.set 3'), await run('lamp set 4'), children.mock.calls.length]).toEqual([
      'lamp 3',
      'lamp 4',
      2,
    ]);
  });

  test('a new revision has them worked out again, even within a line', async () => {
    const add = command({ name: 'add', run: (_, { state }) => state.push('desk') });
    const home = group({
      name: 'home',
      children: ({ state }) => state.map(lamp),
      revision: ({ state }) => state.length,
    });
    const { session, run } = shell([add, home], { state: [], chaining: true });
    expect(session.inspect('add; home.desk.set 1')).toMatchObject({ problems: [], pending: true });
    expect(await run('add; home.desk.set 1')).toBe('desk 1');
  });

  test('clashes of flat children are reported, naming both', async () => {
    const plugin = (name) => collection({ name, commands: [echo('hello'), echo(name)] });
    const { ui, run, error } = shell([
      echo('one'),
      collection({ children: () => [plugin('one'), plugin('two')] }),
    ]);
    expect((await error('one')).message).toBe('This fits several commands equally: one, one (from one).');
    expect(ui.text).toBe(
      'Both the command "hello" from "one" and the command "hello" from "two" answer to "hello".',
    );
    expect(await run('hello')).toEqual({ ran: 'hello' });
  });

  test('a cycle hangs neither help nor a long path', async () => {
    const object = {};
    const loop = () =>
      group({ name: 'next', data: () => object, commands: [echo('ping')], children: () => [loop()] });
    const { session, run } = shell([loop()]);
    expect(session.commands().map(({ name }) => name)).toEqual(['help', 'exit', 'next ping']);
    expect([await run('next.next.next.ping'), await run(`${'next '.repeat(99)}ping`)]).toEqual([
      { ran: 'ping' },
      'limit',
    ]);
  });
});

test('a missing context is a clear error before the handler runs', async () => {
  const handler = vi.fn((_, { contexts }) => contexts.db);
  const { session, run, error } = shell([command({ name: 'query', needs: ['db'], run: handler })]);
  const events = [];
  for (const name of ['context-added', 'context-removed'])
    session.on(name, ({ key }) => events.push(`${name} ${key}`));
  expect(await error('query')).toMatchObject({
    code: 'missing-context',
    message: '"query" needs the context "db", which this session does not have.',
  });
  expect(handler).not.toHaveBeenCalled();
  session.setContext('db', 'main');
  expect(await run('query')).toBe('main');
  session.setContext('db', undefined);
  expect([await run('query'), events]).toEqual([
    'missing-context',
    ['context-added db', 'context-removed db'],
  ]);
});

describe('settings', () => {
  const volume = setting({
    name: 'volume',
    type: t.int().default(1),
    initial: 5,
    onChange(value, { ui }, previous) {
      if (value < 0) throw new Error('Too low.');
      if (value === 0) ui.print('Muted once.');
      return value === 0 ? previous : Math.min(value, 11);
    },
  });
  const token = setting({ name: 'token', type: t.string().secret().optional() });
  const read = command({ name: 'read', run: (_, ctx) => ctx.setting(volume) });

  test('set lists, shows and changes them, for one session', async () => {
    const { store, run, error } = shell([volume, token, read]);
    expect([await run('set'), await run('set volume'), await run('set volume 7'), await run('read')]).toEqual(
      [{ volume: 5, token: null }, 5, 7, 7],
    );
    expect([await run('set volume loud'), (await error('set volum 1')).hint]).toEqual([
      'invalid-value',
      'Did you mean "/set volume"?',
    ]);
    expect(store.session().setting(volume)).toBe(5);
  });

  test('the hook may refuse, rewrite, or act without storing', async () => {
    const { ui, run } = shell([volume, read]);
    expect([
      await run('set volume -1'),
      await run('set volume 99'),
      await run('set volume 0'),
      await run('read'),
    ]).toEqual(['failed', 11, 11, 11]);
    expect(ui.text).toContain('Muted once.');
  });

  test('a memory keeps them, but for secrets, and a bad saved value is passed over', async () => {
    const kept = {};
    const savedSettings = {
      all: () => kept,
      set: (key, value) => Object.assign(kept, { [key]: value }),
      delete() {},
    };
    const { store, ui, run } = shell([volume, token], { savedSettings });
    await run('set volume 8');
    await run('set token hunter2');
    expect([kept, store.session().setting(volume), await run('set')]).toEqual([
      { volume: '8' },
      8,
      { volume: 8, token: '***' },
    ]);
    kept.volume = 'loud';
    expect(store.session({ ui }).setting(volume)).toBe(5);
    expect(ui.text).toContain('The saved setting "volume" is passed over.');
  });

  test('a value is saved though the session had it already, and a broken memory is reported once and tried again', async () => {
    let kept = null;
    const all = () => kept ?? JSON.parse('broken');
    const memory = { all, set: (key, value) => Object.assign(all(), { [key]: value }), delete() {} };
    const { ui, run } = shell([volume, token, read], { savedSettings: memory, userAliases: memory });
    expect([await run('set'), await run('set volume 5')]).toEqual([{ volume: 5, token: null }, 'failed']);
    expect(ui.blocks.filter(({ type }) => type === 'error')).toHaveLength(1);
    kept = { volume: '7', r: 'read' };
    expect(await run('r')).toBe(7);
    kept.volume = '9';
    await run('set volume 7');
    expect(kept.volume).toBe('7');
  });

  test('an initial value that fails its type throws', () => {
    expect(() => shell([setting({ name: 'n', type: t.int(), initial: 0.5 })])).toThrow(
      'The setting "n" cannot be declared.',
    );
  });
});
