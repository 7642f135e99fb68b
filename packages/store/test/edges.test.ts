import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  collection,
  command,
  createRecordingUi,
  createStore,
  failure,
  group,
  mode,
  route,
  setting,
  toolsOf,
} from '../src/index.js';
import { echo, shell } from './shell.js';

const login = echo('login', { args: { key: t.string().secret() } });

test.each([
  ['exit', []],
  ['  quit  ', []],
  ['exit now', ['chat']],
  ['exits', ['chat']],
  ['please exit', ['chat']],
])('in a mode that takes text, %j leaves the scopes %j', async (line, scopes) => {
  const texts = [];
  const { session, run } = shell([mode({ name: 'chat', onText: (text) => void texts.push(text) })]);
  await run('chat');
  await run(line);
  expect([session.scopes, texts]).toEqual([scopes, scopes.map(() => line)]);
});

test.each([
  ['alias a = lgoin hunter2', 'alias ***'],
  ['alias a = help ls', 'alias ***'],
  ['alias a = ls', 'alias a = ls'],
  ['help lgoin', 'help lgoin'],
  ['help', 'help'],
])('a line within %j is masked as %j', (line, masked) => {
  expect(shell([login, echo('ls')], { userAliases: true }).session.inspect(line).masked).toBe(masked);
});

test('the command event masks a secret, a line that holds one, and nothing that was left out', async () => {
  const maybe = echo('maybe', { args: { user: t.string(), key: t.string().secret().optional() } });
  const { session, run } = shell([login, maybe]);
  const told = [];
  session.on('command', ({ values }) => told.push(values));
  for (const line of ['maybe ann', 'maybe ann-key1 key1', 'help login hunter2', 'help login'])
    await run(line);
  expect(told).toEqual([
    { user: 'ann' },
    { user: 'ann-***', key: '***' },
    { topic: '***' },
    { topic: ['login'] },
  ]);
});

test('a secret number is masked behind a getter, in a subclass of Map or Set, and in an error', async () => {
  class Card {
    get pin() {
      return 4821;
    }
    get broken() {
      throw new Error('Not now.');
    }
  }
  class Table extends Map {}
  class Bag extends Set {}
  const run = ({ pin }) => [
    new Card(),
    new Table([['a', pin]]),
    new Bag([pin]),
    { error: new RangeError(`${pin}!`) },
    48,
  ];
  const { session } = shell([command({ name: 'pay', args: { pin: t.int().secret() }, run })]);
  const told = [];
  session.on('executed', ({ outcome }) => told.push(...outcome.value));
  await session.execute('pay 4821');
  expect(told.slice(0, 3)).toEqual([{ pin: '***' }, new Map([['a', '***']]), new Set(['***'])]);
  expect([told[3].error.name, told[3].error.message, told[4]]).toEqual(['RangeError', '***!', 48]);
});

test('a dotted name is whole unless the cursor is in a later piece', () => {
  const { session } = shell([group({ name: 'db', commands: [echo('user add', { args: { n: t.int() } })] })]);
  const stretchAt = (cursor) => {
    const { from, to } = session.expected('db.user.add 1', cursor);
    return [from, to];
  };
  expect([1, 3, 7, 8, 13].map(stretchAt)).toEqual([
    [0, 11],
    [3, 7],
    [3, 7],
    [8, 11],
    [12, 13],
  ]);
  expect(session.inspect('db.user.add 1', 1).command.name).toBe('db user add');
});

test('an object schema is given only its own values', async () => {
  const args = z.strictObject({ from: z.number(), to: z.number().optional() });
  const { run } = shell([echo('range', { args, flags: { fast: t.boolean() } })]);
  expect(await run('range 1 --fast')).toEqual({ ran: 'range', from: 1, fast: true });
});

test('a configuration that does not load fails execute with its reason, and shows nothing', async () => {
  const config = { fields: {}, load: () => Promise.reject(failure('Broken.')) };
  const { session, error, ui } = shell([echo('go')], { config });
  expect([(await error('go')).message, ui.text]).toEqual(['Broken.', '']);
  await session.start();
  expect(ui.text).toBe('Broken.');
});

test('a warning is not shown below the log level, but is heard', async () => {
  const config = { fields: {}, load: async () => ({ values: {}, sources: {}, warnings: ['Odd.'] }) };
  const { session, ui } = shell([], { config });
  const heard = [];
  session.on('log', (record) => heard.push(record));
  session.logLevel = 'error';
  await session.start();
  expect([ui.text, heard]).toEqual(['', [{ level: 'warn', message: 'Odd.' }]]);
});

test('a setting that lives elsewhere is read from there each time, and is not saved', async () => {
  const kept = {};
  const savedSettings = {
    all: () => kept,
    set: (key, value) => Object.assign(kept, { [key]: value }),
    delete() {},
  };
  const level = setting({
    name: 'level',
    type: t.int(),
    read: ({ state }) => state.level,
    onChange: (value, { state }) => void Object.assign(state, { level: value * 2 }),
  });
  const { session, run } = shell([level], { state: { level: 1 }, savedSettings });
  expect([session.setting(level), await run('set level 2'), session.setting(level), kept]).toEqual([
    1,
    4,
    4,
    {},
  ]);
});

test('children that give nothing, or a member that is wrong, cost only that', async () => {
  const children = () => [echo('a'), 'oops', echo('b')];
  const { ui, run } = shell([collection({ children }), group({ name: 'g', children: () => {} })]);
  expect([await run('b'), await run('g x')]).toEqual([{ ran: 'b' }, 'unknown-command']);
  expect(ui.text.split('\n')[0]).toBe('oops is not a command, scope or setting.');
});

test('a Ui that throws, or a listener to errors that does, breaks nothing', async () => {
  const store = createStore({ name: 'app' });
  const broken = () => {
    throw new Error('Broken.');
  };
  const heard = [];
  store.on('error', ({ error }) => heard.push(error.message));
  store.on('error', broken);
  store.on('command-added', broken);
  await store.session({ ui: { show: broken } }).background(() => Promise.reject(failure('Lost.'))).done;
  store.add(echo('a'));
  await expect.poll(() => heard).toEqual(['Lost.', 'Broken.']);
});

test('a cancelled background task is no fault, unless it fails in some other way', async () => {
  const { session, ui } = shell([]);
  const until = (signal, reason) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(reason ?? signal.reason)));
  const tasks = [undefined, failure('Half done.')].map((reason) =>
    session.background((signal) => until(signal, reason)),
  );
  for (const task of tasks) task.cancel();
  await Promise.all(tasks.map(({ done }) => done));
  await session.close();
  let wasAborted = false;
  await session.background((signal) => {
    wasAborted = signal.aborted;
  }).done;
  expect([ui.text, wasAborted]).toEqual(['Half done.', true]);
});

test('only so many faults wait for a Ui', async () => {
  const session = createStore({ name: 'app' }).session();
  for (let count = 0; count < 25; count++) await session.background(() => Promise.reject(count)).done;
  const ui = createRecordingUi();
  session.attach(ui);
  expect(ui.blocks).toHaveLength(20);
});

test('removing a scope frees its name and aliases, and leaves what was declared apart', async () => {
  const { store, run } = shell([
    group({ name: 'db', aliases: ['d'], commands: [echo('in')] }),
    echo('db apart'),
    echo('vm <id>', { args: { id: t.int() } }),
  ]);
  expect([store.remove('d'), store.remove('db'), store.remove('vm <id>')]).toEqual([false, true, true]);
  store.add(route({ name: 'd' }), echo('vm'));
  expect([await run('db apart'), await run('db in'), await run('d apart'), await run('vm 1')]).toEqual([
    { ran: 'db apart' },
    'unknown-command',
    'unknown-command',
    'extra-argument',
  ]);
});

test('a tool is described by its summary, description and rules, and a call says what is wrong', async () => {
  const validators = ['One.', 'Two.'].map((description) => ({ description, check: () => true }));
  const add = echo('todo add', {
    tool: true,
    summary: 'Add',
    description: 'At length.',
    validators,
    args: { größe: t.int() },
    when: ({ state }) => state.isOn,
  });
  const { session } = shell([add, echo('ping', { tool: true })], { state: { isOn: true } });
  const tools = toolsOf(session);
  const described = Object.fromEntries(tools.list().map(({ name, description }) => [name, description]));
  expect(described).toEqual({ todo_add: 'Add\n\nAt length.\n\n- One.\n- Two.', ping: undefined });
  expect((await tools.call('todo_add', {})).error).toMatchObject({
    hint: 'Expected: integer. This tool takes "größe" as "grosse".',
    details: { parameter: 'grosse' },
  });
  expect((await tools.call('ping', '{')).error).toMatchObject({
    code: 'invalid-value',
    message: 'The values are not valid JSON.',
  });
  session.state.isOn = false;
  expect((await tools.call('todo_add')).error.code).toBe('not-allowed');
  expect((await tools.call('zzz')).error).toMatchObject({
    code: 'unknown-command',
    message: 'There is no tool named "zzz".',
    hint: 'The tools are: ping.',
    details: { candidates: ['ping'] },
  });
});

test("a tool's schema has the listed names wherever it names a property", () => {
  const schemaWith = (name, title) => {
    const one = { type: 'object', properties: { [name]: { ...title, type: 'integer' } }, required: [name] };
    const sample = { [name]: 1 };
    const inPlace = { allOf: [one], anyOf: [one], oneOf: [one], if: one, else: one };
    const samples = { const: sample, enum: [sample], examples: [sample] };
    const dependent = { dependentRequired: { [name]: [name] }, dependentSchemas: { [name]: one } };
    return {
      ...one,
      ...inPlace,
      ...samples,
      ...dependent,
      additionalProperties: one,
      patternProperties: { '^x': one },
    };
  };
  const { session } = shell([echo('go', { tool: true, args: { it: t.json(schemaWith('æœøłđ')) } })]);
  expect(toolsOf(session).list()[0].inputSchema.properties.it).toMatchObject(
    schemaWith('aeoeold', { title: 'æœøłđ' }),
  );
});
