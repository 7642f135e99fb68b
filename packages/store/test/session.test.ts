import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  command,
  createRecordingUi,
  createStore,
  failure,
  group,
  mode,
  route,
  setting,
} from '../src/index.js';
import { aborted, echo, shell } from './shell.js';

const does = (name, run, more = {}) => command({ name, run: (_, context) => run(context), ...more });

function heard(session, ...names) {
  const events = [];
  for (const name of names) session.on(name, (payload) => events.push([name, payload]));
  return events;
}

describe('the log', () => {
  test('shows records from its level up, with their data, and listeners hear them all', () => {
    const { session, ui } = shell([]);
    const events = heard(session, 'log');
    const cycle = {};
    cycle.self = cycle;
    session.log.debug('a');
    session.log.info('b', { n: 1n });
    session.log.warn('c', cycle);
    session.logLevel = 'error';
    session.log.warn('d');
    session.log.error('e', { stack: 'trace' });
    expect(ui.blocks).toEqual([
      { type: 'text', text: 'b {"n":"1"}', tone: 'info' },
      { type: 'text', text: 'c (data with a cycle)', tone: 'warning' },
      { type: 'text', text: 'e trace', tone: 'error' },
    ]);
    expect(events.map(([, { level }]) => level)).toEqual(['debug', 'info', 'warn', 'warn', 'error']);
  });

  test('masks the secrets of settings and of earlier commands, unless those are very short', async () => {
    const token = setting({ name: 'token', type: t.string().secret(), initial: 'abc' });
    const { session, ui, run } = shell([token, echo('login', { args: { key: t.string().secret() } })]);
    session.setting(token);
    for (const key of ['xyz', 'long', 'longer', `'say "hi"'`]) await run(`login ${key}`);
    session.log.info('abc xyz longer long say \\"hi\\" 100%25');
    expect(ui.text).toBe('*** xyz *** *** *** 100%25');
  });
});

describe('output', () => {
  function recorded(extra) {
    const calls = [];
    const note =
      (name) =>
      (...given) =>
        void calls.push([name, ...given]);
    const ui = { show: note('show'), status: note('status'), clear: note('clear'), ...extra(note) };
    return { calls, ui };
  }

  test('reaches the Ui with its tone and region, and errors and logs are marked as diagnostic', async () => {
    const { calls, ui } = recorded(() => ({}));
    const act = ({ ui, log }) => {
      ui.print(5, { tone: 'info', region: 'side' });
      ui.show({ type: 'json', value: 1 });
      ui.status({ left: 'l' });
      ui.clear();
      log.info('note');
      throw failure('No.');
    };
    await shell([does('act', act)]).session.submit('act', { ui, origin: 'a.txt:3' });
    expect(calls).toEqual([
      ['show', { type: 'text', text: '5', tone: 'info' }, { region: 'side' }],
      ['show', { type: 'json', value: 1 }, {}],
      ['status', { left: 'l' }],
      ['clear', {}],
      ['show', { type: 'text', text: 'note', tone: 'info' }, { diagnostic: true }],
      [
        'show',
        { type: 'error', error: { code: 'failed', message: 'No.', exitCode: 1 }, origin: 'a.txt:3:1' },
        { diagnostic: true },
      ],
    ]);
  });

  test('progress counts up, and is ended once', async () => {
    const { calls, ui } = recorded((note) => ({
      progress(block) {
        note('start')(block);
        return { update: ({ label, done }) => note('update')(label, done), end: note('end') };
      },
    }));
    const work = ({ ui }) => {
      const bar = ui.progress('Copy', { total: 5 });
      bar.advance();
      bar.advance(2);
      bar.update({ label: 'Check' });
      bar.end();
      bar.advance();
    };
    await shell([does('work', work)]).session.execute('work', { ui });
    expect(calls).toEqual([
      ['start', { type: 'progress', label: 'Copy', total: 5, done: 0, startedAt: expect.any(Number) }],
      ['update', 'Copy', 1],
      ['update', 'Copy', 3],
      ['update', 'Check', 3],
      ['end'],
    ]);
  });

  test("a stream goes to the Ui's own, listeners hear its lines, and late text is shown as a block", async () => {
    const { calls, ui } = recorded((note) => ({
      stream: () => ({ write: note('write'), end: note('end') }),
    }));
    let stream = null;
    const tail = (context) => {
      stream = context.ui.stream({ tone: 'muted' });
      stream.write('a\r\nb');
      return 'not shown';
    };
    const { session } = shell([does('tail', tail)]);
    const events = heard(session, 'output');
    await session.submit('tail', { ui });
    stream.write('late\n');
    expect(calls).toEqual([
      ['write', 'a\r\nb'],
      ['end'],
      ['show', { type: 'text', text: 'late', tone: 'muted' }, {}],
    ]);
    expect(events.map(([, { block }]) => block.text)).toEqual(['a', 'b', 'late']);
  });

  test('in a pipe, what a command prints is kept if it returns nothing or is diagnostic', async () => {
    const talk =
      (value) =>
      ({ ui }) => {
        ui.print('said');
        ui.show({ type: 'text', text: 'warned' }, { diagnostic: true });
        return value;
      };
    const commands = [
      does('gives', talk(1)),
      does('silent', talk(undefined)),
      does('take', ({ input }) => [input]),
    ];
    const { session, ui } = shell(commands, { chaining: true });
    await session.submit('gives | take; silent | take; take');
    expect(ui.blocks.map(({ text, value }) => text ?? value)).toEqual([
      'warned',
      [1],
      'said',
      'warned',
      [null],
      [null],
    ]);
  });

  test('the latest attached Ui takes it, until it is detached', () => {
    const { session, ui } = shell([]);
    const [second, third] = [createRecordingUi(), createRecordingUi()];
    const [detachSecond, detachThird] = [session.attach(second), session.attach(third)];
    detachSecond();
    session.ui.print('a');
    detachThird();
    session.ui.print('b');
    expect([ui.text, second.text, third.text]).toEqual(['b', '', 'a']);
  });

  test("an error's span and column are placed in the masked line", async () => {
    const login = echo('login', { args: { key: t.string().secret() } });
    const { session, ui } = shell([login, echo('add', { args: { n: t.int() } })], { chaining: true });
    await session.submit('login hunter2; add x', { origin: 'f:1' });
    expect(ui.blocks.at(-1)).toMatchObject({
      line: 'login ***; add x',
      error: { span: { start: 15, end: 16 } },
      origin: 'f:1:20',
    });
  });

  test('a value that cannot be shown fails its command', async () => {
    const cycle = {};
    cycle.self = cycle;
    const { session, ui } = shell([does('loop', () => cycle)]);
    expect(await session.submit('loop')).toMatchObject({ ok: false, error: { code: 'failed', exitCode: 1 } });
    expect(ui.text).toMatch(/^The result cannot be shown: /);
  });
});

describe('questions', () => {
  test.each([
    [t.string(), 'a', { type: 'text', message: 'it' }, 'a'],
    [t.int(), '2', { type: 'text', message: 'it (integer)' }, 2],
    [t.int().describe('How many'), '2', { type: 'text', message: 'How many' }, 2],
    [t.boolean(), true, { type: 'confirm', message: 'it (boolean)' }, true],
    [t.choice([...'abcdefgh']), 'a', { type: 'select', message: 'it', choices: [...'abcdefgh'] }, 'a'],
    [t.choice([...'abcdefghi']), 'a', { type: 'fuzzy' }, 'a'],
    [t.choice(['a']).secret(), 'a', { type: 'secret' }, 'a'],
  ])('a missing value is asked for as its type suggests (%#)', async (it, answer, question, value) => {
    const { session, ui } = shell(
      [echo('go', { args: { it } })],
      { askForMissing: true },
      { answers: [answer] },
    );
    expect(await session.submit('go')).toEqual({ ok: true, value: { ran: 'go', it: value } });
    expect(ui.questions).toMatchObject([question]);
  });

  test('only a typed line asks, and a bad answer is refused with its reason', async () => {
    const { session, ui } = shell(
      [echo('go', { args: { n: t.int() } })],
      { askForMissing: true },
      { answers: [] },
    );
    const outcomes = [
      session.execute('go'),
      session.submit(['go']),
      session.submit('go', { origin: 'f:1' }),
      session.submit('go'),
    ];
    expect((await Promise.all(outcomes)).map(({ error }) => error.code)).toEqual([
      ...Array(3).fill('missing-argument'),
      'cancelled',
    ]);
    const [{ validate }] = ui.questions;
    expect([await validate(''), await validate('x')]).toEqual([
      'Type a value, or press Escape to cancel.',
      '"x" is not an integer.',
    ]);
  });

  test("a number's bounds come before its own validation, and a choice needs choices", async () => {
    const { session } = shell([], {}, { answers: [0, 2, 3] });
    const validate = (n) => (n === 2 ? 'Not 2.' : undefined);
    expect(await session.ui.ask({ type: 'number', message: 'N?', min: 1, validate })).toBe(3);
    await expect(session.ui.ask({ type: 'select', message: 'Which?', choices: [] })).rejects.toThrow(
      '"Which?" has nothing to choose from.',
    );
  });
});

describe('a session', () => {
  test('starts and ends once, and then runs nothing', async () => {
    const { session, error } = shell([does('bye', ({ exit }) => exit()), echo('more')], { chaining: true });
    const events = heard(session, 'start', 'command', 'exit');
    await Promise.all([session.start(), session.start()]);
    expect([session.ended, session.signal.aborted, session.interrupt()]).toEqual([false, false, false]);
    await session.execute('bye; more');
    await session.close();
    expect(events).toEqual([
      ['start', undefined],
      ['command', { name: 'bye', values: {} }],
      ['exit', undefined],
    ]);
    expect([session.ended, session.signal.aborted]).toEqual([true, true]);
    expect(await error('more')).toEqual({
      code: 'cancelled',
      message: 'The session has ended.',
      exitCode: 130,
    });
  });

  test('closing cancels a command, and waits for it', async () => {
    const order = [];
    const { session, run } = shell([
      does('wait', ({ signal }) => aborted(signal).then(() => order.push('ended'))),
    ]);
    session.on('exit', () => order.push('exit'));
    const waiting = run('wait');
    await session.close();
    expect([await waiting, order]).toEqual(['cancelled', ['ended', 'exit']]);
  });

  test('runs nothing with a signal that is aborted already', async () => {
    const { session } = shell([echo('go')]);
    const events = heard(session, 'input');
    expect((await session.execute('go', { signal: AbortSignal.abort() })).error.message).toBe('Cancelled.');
    expect(events).toEqual([]);
  });

  test('tells of its own commands and contexts, and of changes to the store until it closes', async () => {
    const { store, session, run } = shell(
      [does('db', ({ contexts }) => contexts)],
      { contexts: { a: 1 } },
      { contexts: { b: 2 } },
    );
    const events = heard(session, 'command-added', 'command-removed', 'context-added', 'context-removed');
    session.add(echo('own'))();
    session.setContext('c', 3);
    session.setContext('a', undefined);
    session.setContext('never', undefined);
    store.add(echo('shared'));
    expect(await run('db')).toEqual({ b: 2, c: 3 });
    await session.close();
    store.remove('shared');
    expect(events).toEqual([
      ['command-added', { name: 'own' }],
      ['command-removed', { name: 'own' }],
      ['context-added', { key: 'c' }],
      ['context-removed', { key: 'a' }],
      ['command-added', { name: 'shared' }],
    ]);
  });

  test("its own commands are within reach in a mode, and give way to the store's", async () => {
    const { session, run } = shell([echo('go'), mode({ name: 'edit' })]);
    session.add(does('go', () => 'own'));
    expect([await run('go'), await run('edit'), await run('go')]).toEqual([{ ran: 'go' }, undefined, 'own']);
  });

  test('stops hearing an event, and says whether anyone listens', () => {
    const { store, session } = shell([]);
    const stops = [session.on('focus', () => {}), session.on('focus', () => {}), store.on('blur', () => {})];
    stops[0]();
    expect(['focus', 'blur', 'resize'].map((name) => session.listens(name))).toEqual([true, true, false]);
    for (const stop of stops) stop();
    expect(['focus', 'blur'].map((name) => session.listens(name))).toEqual([false, false]);
  });

  test('reads standard input only where it has some', async () => {
    const read = does('read', ({ stdin }) => stdin());
    expect(await shell([read], {}, { stdin: async () => 'text' }).run('read')).toBe('text');
    expect((await shell([read]).error('read')).message).toBe(
      'This command reads standard input, but there is none here.',
    );
  });

  test('has the defaults of its configuration until that loads, and tries again if it fails', async () => {
    let loads = 0;
    const load = async () => {
      if (++loads === 1) throw failure('Broken.');
      return { values: { key: 'hunter2' }, sources: {}, warnings: ['Odd: hunter2'] };
    };
    const config = { fields: { key: t.string().default('none').secret() }, load };
    const { store, session, ui, run } = shell([does('key', (context) => context.config.key)], { config });
    expect(session.config).toEqual({ key: 'none' });
    await session.submit('key');
    expect([await run('key'), await run('key'), ui.text]).toEqual([
      'hunter2',
      'hunter2',
      'Broken.\nOdd: ***',
    ]);
    expect(await store.session({ config: { key: 'given' } }).execute('key')).toEqual({
      ok: true,
      value: 'given',
    });
    expect(loads).toBe(2);
  });

  test('reports a history that fails, and runs the line all the same', async () => {
    const { session, ui } = shell([does('go', () => 1)]);
    const history = { add: () => Promise.reject(failure('Full.')) };
    expect([await session.submit('go', { history }), ui.text]).toEqual([{ ok: true, value: 1 }, 'Full.']);
  });

  test('tells listeners only the first word of a line that it does not know', async () => {
    const { session } = shell([]);
    const events = heard(session, 'input');
    await session.execute('  lgoin ann hunter2');
    expect(events).toEqual([['input', { line: '  lgoin ***' }]]);
  });

  test('copies Maps, Sets and cycles in its state', () => {
    const state = { map: new Map([['a', [1]]]), set: new Set([{ n: 1 }]) };
    state.self = state;
    const own = createStore({ name: 'app', state }).session().state;
    expect(own).toEqual(state);
    expect([
      own.self === own,
      own.map.get('a') === state.map.get('a'),
      own.set.has([...state.set][0]),
    ]).toEqual([true, false, false]);
  });
});

describe('the prompt', () => {
  const scopes = [
    mode({ name: 'db', commands: [mode({ name: 'admin' }), route({ name: 'far' })] }),
    mode({ name: 'own', prompt: '$ ' }),
    mode({ name: 'broken', prompt: ({ data }) => data.missing }),
  ];
  test.each([
    [[], 'app top> '],
    [['db admin'], 'app db admin> '],
    [['db', 'far'], 'app db @far> '],
    [['own'], '$ '],
    [['broken'], 'app broken> '],
  ])('in %j is %j', (entered, prompt) => {
    const { session } = shell(scopes, { prompt: ({ store }) => `${store.name} top> ` });
    for (const name of entered) session.enter(name);
    expect(session.prompt).toBe(prompt);
  });
});

test('exit says when a scope cannot be left', async () => {
  const { session } = shell([route({ name: 'far' })]);
  expect((await session.withRoute('far', (inside) => inside.execute('exit'))).error).toMatchObject({
    code: 'not-allowed',
    message: '"far" cannot be left here.',
  });
});

test("a scope's validator sees the scope's own data, and its name is in the error", async () => {
  const validators = [{ name: 'outer', description: 'Rule.', check: (_, { data }) => `Saw ${data}.` }];
  const inner = group({ name: 'b', data: 'inner', commands: [echo('c')] });
  expect(
    await shell([group({ name: 'a', data: 'outer', validators, commands: [inner] })]).error('a b c'),
  ).toEqual({
    code: 'invalid-value',
    message: 'Saw outer.',
    exitCode: 2,
    details: { validator: 'outer' },
  });
});

test('an object schema checks values together, in a line, a call and a rehearsal', async () => {
  const args = z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from < to, { message: 'Too low.', path: ['to'] });
  const { session, run, error } = shell([echo('range', { args })]);
  const problem = {
    code: 'invalid-value',
    message: expect.stringMatching(/^to: Too low/),
    details: { parameter: 'to' },
  };
  const located = { ...problem, span: { start: 8, end: 9 } };
  expect(await run('range 1 2')).toEqual({ ran: 'range', from: 1, to: 2 });
  expect(await error('range 2 1')).toMatchObject(located);
  expect((await session.invoke('range', { from: 2, to: 1 })).error).toMatchObject(problem);
  expect((await session.rehearse()('range 2 1')).problems).toMatchObject([located]);
});

describe('aliases', () => {
  const app = () =>
    shell([echo('ls', { flags: { all: t.boolean() } })], { userAliases: true, chaining: true });

  test('are defined with or without a prefix and quotes, shown, listed and removed', async () => {
    const { run, ui, error } = app();
    expect([await run('alias'), ui.text]).toEqual([{}, 'There are no aliases.']);
    expect((await error('alias ll')).hint).toBe('Define one with: alias name = line');
    expect([await run('alias /ll="/ls --all"'), await run('alias é ls')]).toEqual([
      { ll: 'ls --all' },
      { é: 'ls' },
    ]);
    expect([await run('alias ll'), await run('alias')]).toEqual(['ls --all', { ll: 'ls --all', é: 'ls' }]);
    expect(await error('unalias zz')).toMatchObject({
      code: 'invalid-value',
      message: 'There is no alias "zz".',
      hint: 'Aliases: ll, é.',
      details: { choices: ['ll', 'é'] },
    });
    expect([await run('unalias ll'), await run('ll')]).toEqual([undefined, 'unknown-command']);
  });

  test.each([
    ['alias a.b = ls', '"a.b" cannot name an alias.'],
    ['alias LS = ls', 'The alias "LS" would shadow the command "ls".'],
    ['alias a = a', 'The alias "a" would lead back to itself.'],
  ])('%s is refused, in a rehearsal too', async (line, message) => {
    const { session, error } = app();
    expect((await error(line)).message).toBe(message);
    expect((await session.rehearse()(line)).problems).toMatchObject([
      { message, span: { start: 6, end: line.length } },
    ]);
  });

  test('a rehearsal follows their removal', async () => {
    const rehearse = app().session.rehearse();
    const codes = [];
    for (const line of ['alias l = ls', 'l', 'unalias l', 'l', 'unalias l'])
      codes.push((await rehearse(line)).problems[0]?.code);
    expect(codes).toEqual([undefined, undefined, undefined, 'unknown-command', 'invalid-value']);
  });
});
