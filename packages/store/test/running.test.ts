import { t } from '@virgule/schema';
import { describe, expect, test, vi } from 'vitest';
import { command, createStore, failure, route, setting } from '../src/index.js';
import { aborted, echo, shell } from './shell.js';

const add = command({ name: 'add', args: { n: t.int() }, run: ({ n }, { input }) => (input ?? 0) + n });
const fail = command({ name: 'fail', run: () => Promise.reject(failure('No.')) });

test('middleware wraps in order, and can change or stop the call', async () => {
  const seen = [];
  const outer = async ({ name, line, session }, next) => {
    seen.push(`${session.store.name} ${name} ${line}`);
    return (await next()) * 10;
  };
  const { store, run } = shell([add, fail], { middleware: [outer] });
  const stop = store.use(({ values }, next) => (values.n === 0 ? -1 : next({ n: values.n + 1 })));
  expect([await run('/add 1'), await run('add 0'), await run('fail')]).toEqual([20, -10, 'failed']);
  stop();
  expect([await run('add 1'), seen[0]]).toEqual([10, 'app add /add 1']);
});

describe('events', () => {
  test('they come in order, for failures too, and each listener is waited for', async () => {
    const { store, session, run } = shell([command({ name: 'hi', run: (_, { ui }) => ui.print('Hi') })]);
    const heard = [];
    for (const name of [
      'start',
      'input',
      'command',
      'output',
      'executed',
      'error',
      'interrupt',
      'exit',
      'resize',
      'focus',
      'blur',
      'mine',
    ]) {
      store.on(name, () => new Promise((resolve) => setTimeout(resolve)).then(() => heard.push(name)));
    }
    session.on('executed', ({ outcome }) => heard.push(outcome.ok));
    await session.start();
    await run('hi');
    await run('nope');
    for (const name of ['resize', 'focus', 'blur', 'mine']) await session.emit(name);
    session.interrupt();
    await session.close();
    await session.close();
    expect(heard.join(' ')).toBe(
      'start input command output executed true input error executed false resize focus blur mine interrupt exit',
    );
  });

  test('a listener that throws breaks nothing, and each can be removed', async () => {
    const { session, ui, run } = shell([add]);
    const later = vi.fn();
    const stop = session.on('command', () => {
      throw new Error('Bad listener');
    });
    session.on('error', () => Promise.reject(new Error('Worse')));
    session.on('command', later);
    expect([await run('add 1'), ui.text]).toEqual([1, 'Bad listener']);
    stop();
    expect([await run('add 2'), ui.text, later.mock.calls.length]).toEqual([2, 'Bad listener', 2]);
  });
});

describe('cancelling', () => {
  const wait = command({ name: 'wait', run: (_, { signal }) => aborted(signal) });

  test('an interrupt or a signal cancels the command and the rest of its line', async () => {
    const { session } = shell([wait, add], { chaining: true });
    const interrupted = session.execute('wait || add 1');
    expect(session.interrupt()).toBe(true);
    expect((await interrupted).error).toMatchObject({ code: 'cancelled', exitCode: 130 });
    const controller = new AbortController();
    const invoked = session.invoke('wait', {}, { signal: controller.signal });
    controller.abort();
    expect([(await invoked).error.code, session.interrupt()]).toEqual(['cancelled', false]);
  });

  test('a handler that ignores its signal is left behind', async () => {
    const { session } = shell([command({ name: 'stuck', run: () => new Promise(() => {}) })]);
    const outcome = session.execute('stuck');
    await session.close();
    expect((await outcome).error.code).toBe('cancelled');
  });

  test('background tasks are cancelled and waited for at exit, and a failure is reported', async () => {
    const { session, ui, run } = shell([]);
    const order = [];
    await session.background(() => Promise.reject(new Error('Task failed'))).done;
    session.background(async (signal) => {
      await aborted(signal);
      await new Promise((resolve) => setTimeout(resolve));
      order.push('task');
    });
    session.on('exit', () => order.push('exit'));
    await run('exit');
    await session.close();
    expect([order, ui.text]).toEqual([['task', 'exit'], 'Task failed']);
  });
});

test('in chat style, only prefixed lines and routes are commands', async () => {
  const { session, run } = shell([add, route({ name: 'db' })], { onText: (text) => `said ${text}` });
  expect(
    await Promise.all(
      ['add 1', '/add 1', '/usr/bin is "odd', '@db add 2', '@sam hi', '/nope', ['add', '3']].map(run),
    ),
  ).toEqual(['said add 1', 1, 'said /usr/bin is "odd', 2, 'said @sam hi', 'unknown-command', 3]);
  expect(session.inspect('it\'s "fine')).toMatchObject({ words: [{ role: 'text' }], problems: [] });
});

describe('chains', () => {
  test.each([
    ['/add 1 | add 2 | /add $(2 * 3)', 9],
    ['add 1 && add 2', 2],
    ['fail && add 2', 'failed'],
    ['fail || add 2', 2],
    ['add 1 || add 2 | add 3', 1],
    ['fail | add 1 || add 5', 5],
    ['fail; add 2;', 2],
    ['add 1 |', 'syntax'],
    ['&& add 1', 'syntax'],
    ['add 1 "|" add 2', 'extra-argument'],
    [['add', '1', '|', 'add', '2'], 'extra-argument'],
  ])('%j gives %j', async (line, result) => {
    expect(await shell([add, fail], { chaining: true, expressions: true }).run(line)).toBe(result);
  });

  test('they are opt-in, as expressions are', async () => {
    const { run } = shell([add]);
    expect([await run('add 1 | add 2'), await run('add $(1)')]).toEqual(['extra-argument', 'invalid-value']);
  });

  test('nothing runs when a later part is malformed, or a pipeline has a sure fault', async () => {
    const first = vi.fn();
    const { run } = shell([command({ name: 'first', run: first }), add], { chaining: true });
    expect([await run('first; add "1'), await run('first | ad 1'), first.mock.calls]).toEqual([
      'syntax',
      'unknown-command',
      [],
    ]);
  });

  test('what goes into a pipe is not printed as well', async () => {
    const loud = command({ name: 'loud', run: (_, { ui }) => ui.print('Table') ?? 1 });
    const { session, ui } = shell([loud, add], { chaining: true });
    await session.submit('loud | add 1; loud');
    expect(ui.blocks).toEqual([
      { type: 'value', value: 2 },
      { type: 'text', text: 'Table' },
    ]);
  });
});

describe("a user's aliases", () => {
  const login = echo('login', { args: { password: t.string().secret() } });
  const aliased = (userAliases = true) => shell([add, login], { userAliases, chaining: true });

  test('one stands for the start of a line, and can be stored', async () => {
    const kept = {};
    const memory = {
      all: () => kept,
      set: (key, line) => Object.assign(kept, { [key]: line }),
      delete: (key) => delete kept[key],
    };
    const { run } = aliased(memory);
    await run('/alias plus = /add');
    await run('alias both=plus 1 | plus');
    expect([kept, await run('/both 2'), await run(['both', '3'])]).toEqual([
      { plus: 'add', both: 'plus 1 | plus' },
      3,
      4,
    ]);
    expect([await aliased(memory).run('plus 5'), await aliased().run('plus 5')]).toEqual([
      5,
      'unknown-command',
    ]);
    await run('unalias both');
    expect([await run('alias'), await run('both 1')]).toEqual([{ plus: 'add' }, 'unknown-command']);
  });

  test('an error points into the line as it was typed', async () => {
    const { run, error } = aliased();
    await run('alias p = add');
    expect((await error('/p x')).span).toEqual({ start: 3, end: 4 });
    expect((await error(['p', 'x'])).span).toEqual({ start: 2, end: 3, word: 1 });
  });

  test('one cannot shadow a command, loop, or hold a secret', async () => {
    const { session, run, error } = aliased();
    await run('alias a = add 1');
    await run('alias b = a');
    expect((await error('alias ADD = a')).message).toBe('The alias "ADD" would shadow the command "add".');
    expect((await error('alias a = add 1; b')).message).toBe('The alias "a" would lead back to itself.');
    expect((await error('alias in = login hunter2')).message).toContain('cannot hold a secret');
    expect([session.inspect('alias in = login hunter2').masked, await run('b')]).toEqual(['alias ***', 1]);
  });

  test('a loop that was stored by hand ends in a limit', async () => {
    const { run } = aliased({ all: () => ({ a: 'b', b: 'a a' }) });
    expect(await run('a')).toBe('limit');
  });
});

test('a thousand sessions on one store share nothing', async () => {
  const push = command({
    name: 'push',
    args: { n: t.int() },
    run: async ({ n }, { state }) => state.items.push(n) && state.items,
  });
  const store = createStore({ name: 'app', state: { items: [] }, commands: [push] });
  const numbers = Array.from({ length: 1000 }, (_, n) => n);
  const outcomes = await Promise.all(numbers.map((n) => store.session().execute(`push ${n}`)));
  expect(outcomes.map(({ value }) => value)).toEqual(numbers.map((n) => [n]));
});

test("the store's configuration is loaded before the first command", async () => {
  const config = {
    fields: { port: t.int() },
    load: async () => ({ values: { port: 81 }, sources: {}, warnings: ['Odd key.'] }),
  };
  const { ui, run } = shell([command({ name: 'port', run: (_, ctx) => ctx.config.port })], { config });
  expect([await run('port'), await run('port'), ui.text]).toEqual([81, 81, 'Odd key.']);
});

describe('questions and streams', () => {
  const asking = (question) => command({ name: 'ask', run: (_, { ui }) => ui.ask(question) });

  test('a question is asked until its answer is valid, and Escape cancels the command', async () => {
    const { run } = shell([asking({ type: 'number', message: 'Age?', min: 1 })], {}, { answers: [0, 3] });
    expect([await run('ask'), await run('ask')]).toEqual([3, 'cancelled']);
  });

  test('with no terminal it takes its default or fails by name', async () => {
    expect(await shell([asking({ type: 'confirm', message: 'Sure?', default: false })]).run('ask')).toBe(
      false,
    );
    expect((await shell([asking({ type: 'text', message: 'Name?' })]).error('ask')).message).toContain(
      '"Name?" needs an answer',
    );
  });

  test('a missing argument is asked for from its type', async () => {
    const args = { n: t.int(), role: t.choice(['a', 'b']), pin: t.string().secret() };
    const { session, ui } = shell(
      [echo('go', { args })],
      { askForMissing: true },
      { answers: ['x', '4', 'b', '12'] },
    );
    expect((await session.submit('go')).value).toEqual({ ran: 'go', n: 4, role: 'b', pin: '12' });
    expect(ui.questions.map(({ type }) => type)).toEqual(['text', 'select', 'secret']);
    expect((await session.submit(['go'])).error.code).toBe('missing-argument');
  });

  test('streams and progress end with their command', async () => {
    const ended = vi.fn();
    const talk = command({
      name: 'talk',
      run(_, { ui }) {
        const stream = ui.stream();
        for (const piece of ['on', 'e\ntw', 'o']) stream.write(piece);
        ui.progress('Working');
        ui.status({ left: 'Busy' });
      },
    });
    const { ui, run } = shell([talk]);
    ui.progress = () => ({ update() {}, end: ended });
    await run('talk');
    expect([ui.text, ended.mock.calls.length, ui.currentStatus]).toEqual(['one\ntwo', 1, { left: 'Busy' }]);
  });
});

describe('a secret', () => {
  const secret = t.string().secret();
  const later = command({
    name: 'later',
    args: { secret },
    run: (values, { session }) => session.background(() => Promise.reject(new Error(values.secret))).done,
  });
  const login = command({
    name: 'login',
    args: { user: t.string(), password: t.string().secret().default('swordfish') },
    run({ user, password }, { log, ui }) {
      log.info('Trying', { password });
      if (user === 'bad') throw Object.assign(new Error(`Refused ${password}`), { request: { password } });
      return ui.status({}) ?? { password };
    },
  });

  test.each([
    ['login ann hunter2', 'login ann ***'],
    ['login bad --password="hunter2"', 'login bad --password=***'],
    ['login password: hunter2, user: ann', 'login password: ***, user: ann'],
    ['login ann x hunter2', 'login *** *** ***'],
    ['login ann -hunter2', 'login *** ***'],
    ['login ann "hunter2', 'login *** ***'],
    ['help; login ann hunter2', 'help; login ann ***'],
    ['login ann $(hunter2)', 'login *** ***'],
    ['help login ann hunter2', 'help *** *** ***'],
    ['alias in = login ann hunter2', 'alias ***'],
    ['later hunter2', 'later ***'],
    ['lgoin ann hunter2', undefined],
    ['key hunter2', undefined],
    ['key hunter2 -h', undefined],
    ['set --token hunter2', undefined],
    ['set token=hunter2', undefined],
    ['add "1; login ann hunter2', undefined],
  ])('in %j reaches no history, log, event, error or help', async (line, stored) => {
    const seen = [];
    const { session, ui } = shell(
      [
        login,
        later,
        add,
        echo('key <k> use', { args: { k: secret } }),
        setting({ name: 'token', type: secret.optional() }),
      ],
      {
        chaining: true,
        expressions: true,
        userAliases: true,
        middleware: [(call, next) => seen.push(call.line) && next()],
      },
    );
    for (const name of ['input', 'command', 'executed', 'output', 'log', 'error'])
      session.on(name, (payload) => seen.push(payload));
    const history = [];
    const { error } = await session.submit(line, { history: { add: async (entry) => history.push(entry) } });
    const shown = stored ? ui.blocks.filter(({ type }) => type !== 'value') : [];
    expect(history).toEqual(stored ? [stored] : []);
    expect(JSON.stringify([seen, shown, error, error?.cause?.stack, session.help('login')])).not.toMatch(
      /hunter2|swordfish/,
    );
  });
});
