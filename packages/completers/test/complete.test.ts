import { t } from '@virgule/schema';
import { command, createStore, group, mode, route, setting } from '@virgule/store';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { applyCompletion, complete } from '../src/index.js';

const echo = (name, more = {}) => command({ name, run: (values) => values, ...more });
const open = (commands, options = {}) =>
  createStore({ name: 'app', commands, chaining: true, expressions: true, ...options }).session();

/** `‸` marks the cursor; without it, the cursor is at the end. */
async function at(session, marked) {
  const line = marked.replace('‸', '');
  const found = await complete(session, line, {
    cursor: marked.includes('‸') ? marked.indexOf('‸') : undefined,
  });
  const applied = found.items[0] && applyCompletion(line, found, found.items[0]);
  const first = applied && `${applied.line.slice(0, applied.cursor)}‸${applied.line.slice(applied.cursor)}`;
  return { values: found.items.map(({ value }) => value), items: found.items, first };
}

const commands = [
  echo('user invite', {
    aliases: ['inv'],
    summary: 'Invite someone',
    args: {
      name: t.string().complete(['Ann Lee', 'bob']),
      role: t.choice(['viewer', 'admin']).default('viewer'),
    },
    flags: { resend: t.boolean().describe('Send it again'), tags: t.list(t.choice(['red', 'sky blue'])) },
  }),
  echo('user list'),
  echo('vm <id> start', { args: { id: t.choice(['web', 'mail']) } }),
  echo('note', { args: { text: t.text() }, flags: { priority: t.choice(['low', 'high']).optional() } }),
  echo('zod', { args: z.object({ level: z.enum(['quiet', 'loud']) }) }),
  echo('login', { args: { password: t.choice(['hunter2']).secret() } }),
  echo('egg', { hidden: true }),
  group({
    name: 'db',
    flags: { dry: t.boolean() },
    commands: [echo('query'), echo('drop', { when: () => false })],
  }),
  mode({
    name: 'edit',
    commands: [echo('undo'), setting({ name: 'wrap', type: t.boolean(), initial: true })],
  }),
  route({ name: 'team', allow: ['user invite'] }),
];

describe('what is offered', () => {
  const session = open(commands);
  test.each([
    ['/', ['user', 'vm', 'note', 'zod', 'login', 'db', 'edit', 'team', 'help', 'exit']],
    ['/user ', ['invite', 'list']],
    ['/inv', ['inv']],
    ['/vm ', ['web', 'mail']],
    ['/vm web ', ['start']],
    ['/db ', ['query']],
    ['@', ['@team']],
    ['@team ', ['user']],
    ['@team user ', ['invite']],
    ['/inv bob ', ['viewer', 'admin']],
    ['/inv bob -', ['--role', '--resend', '--tags', '--help']],
    ['/inv bob admin --resend --tags red --', ['--tags', '--help']],
    ['/inv bob admin ', ['--resend', '--tags']],
    ['/inv bob --no', ['--no-resend']],
    ['/inv bob ro', ['role=']],
    ['/inv -- -', []],
    ['/zod ', ['quiet', 'loud']],
    ['/login ', []],
    ['/edit set wrap ', ['true', 'false']],
    ['/help user ', ['invite', 'list']],
    ['/nope ', []],
  ])('at %j', async (line, values) => {
    expect((await at(session, line)).values).toEqual(values);
  });

  test('an item has its summary and matched positions', async () => {
    expect((await at(session, '/user ivt')).items).toEqual([
      { value: 'invite', summary: 'Invite someone', matches: [0, 2, 4] },
    ]);
  });

  test('argv completes its last word, with no quotes', async () => {
    expect(await complete(session, ['inv', '--name=A'])).toEqual({
      from: 11,
      to: 12,
      items: [{ value: 'Ann Lee', matches: [0] }],
    });
  });
});

describe('what the first item does to the line', () => {
  const session = open(commands, { userAliases: true });
  test.each([
    ['/us', '/user ‸'],
    ['/us‸ list', '/user ‸list'],
    ['/u‸sr list', '/user ‸list'],
    ['/inv A', '/inv "Ann Lee" ‸'],
    ['/inv "Ann L', '/inv "Ann Lee" ‸'],
    ['/inv "A‸x" admin', '/inv "Ann Lee" ‸admin'],
    ['/inv "A‸ admin', '/inv "Ann Lee" ‸admin'],
    ['/inv bob ‸ --resend', '/inv bob viewer ‸--resend'],
    ['/inv bob --role a', '/inv bob --role admin ‸'],
    ['/inv bob --role=a', '/inv bob --role=admin ‸'],
    ['/inv bob role=', '/inv bob role=viewer ‸'],
    ['/inv bob role:', '/inv bob role: viewer ‸'],
    ['/inv role: a‸, name: bob', '/inv role: admin‸, name: bob'],
    ['/inv bob --tags red,s', '/inv bob --tags red,"sky blue" ‸'],
    ['/inv bob --tags [red, s‸]', '/inv bob --tags [red, sky blue‸]'],
    ['/inv bob --tags ‸[red, red]', '/inv bob --tags [red‸, red]'],
    ['/inv name: bob, ', '/inv name: bob, role: ‸'],
    ['/inv name: bob, ta', '/inv name: bob, tags: ‸'],
    ['/user.inv', '/user.invite ‸'],
    ['/user.', '/user.invite ‸'],
    ['@te', '@team ‸'],
    ['@team inv bob a', '@team inv bob admin ‸'],
    ['/user list | inv b', '/user list | inv bob ‸'],
    ['/edit; un', '/edit; undo ‸'],
    ['/note buy milk --pr', '/note buy milk --priority ‸'],
    ['/note buy milk --priority h', '/note buy milk --priority high ‸'],
    ['/hire a', '/hire admin ‸'],
    ['/hir', '/hire ‸'],
  ])('%s', async (line, first) => {
    await session.execute('alias hire = user invite bob');
    expect((await at(session, line)).first).toBe(first);
  });
});

test('inside a mode, its own commands are offered', async () => {
  const session = open(commands);
  await session.execute('edit');
  expect((await at(session, '')).values).toEqual(['undo', 'set', 'help', 'exit']);
});

test('in chat style, text is not completed, and a command gets its prefix', async () => {
  const session = open(commands, { onText() {} });
  expect([(await at(session, 'us')).values, (await at(session, '')).first]).toEqual([[], '/user ‸']);
});

test('a completer is given the session and the arguments so far; one may serve a command, or be attached later', async () => {
  const tables = ({ values, session, state, name }) => [
    `${values.db}.${session.store.name}.${state}.${name}`,
  ];
  const session = open([echo('q', { args: { db: t.string(), table: t.string() }, complete: tables })], {
    state: 's',
  });
  const detach = session.store.complete('q', () => ['late'], 'table');
  expect((await at(session, 'q main ')).values).toEqual(['late', 'main.app.s.table']);
  detach();
  expect((await at(session, 'q main ')).values).toEqual(['main.app.s.table']);
  expect(() => session.store.complete('q', () => [], 'tabel')).toThrow('Did you mean "table"?');
});

test('free text completes word by word, with the configuration and contexts at hand', async () => {
  const completeText = ({ config, contexts, values }) => [`${config.db}.${contexts.table}`, values.text];
  const session = createStore({
    name: 'app',
    onText() {},
    completeText,
    contexts: { table: 'users' },
  }).session({ config: { db: 'main' } });
  expect((await at(session, 'select * from ma‸ limit 1')).first).toBe('select * from main.users ‸limit 1');
});

test('a list item that looks like a name is quoted, and so is an item that was not offered', async () => {
  const session = open([echo('many', { args: { x: t.list(t.string().complete(["x=b'b'"])) } })]);
  expect((await at(session, 'many ')).first).toBe(`many "x=b'b'" ‸`);
  expect(applyCompletion('many ', await complete(session, 'many '), { value: 'a b' }).line).toBe(
    'many "a b" ',
  );
});

test('every command that shares a slot offers its own candidates there', async () => {
  const vm = (verb, name) => echo(`vm <id> ${verb}`, { args: { id: t.string() }, complete: () => [name] });
  expect((await at(open([vm('start', 'idle'), vm('stop', 'busy')]), 'vm ')).values).toEqual(['idle', 'busy']);
});

test('a completer that throws costs only its own items', async () => {
  const broken = () => Promise.reject(new Error('Down'));
  const session = open([echo('q', { args: { x: t.choice(['a']) }, complete: broken })]);
  expect((await at(session, 'q ')).values).toEqual(['a']);
});

test('a slow completer is aborted by the next request, or by a signal', async () => {
  const signals = [];
  const slow = ({ signal }) => new Promise(() => signals.push(signal));
  const session = open([echo('q', { args: { x: t.string().complete(slow) } })]);
  const controller = new AbortController();
  const first = complete(session, 'q a');
  const second = complete(session, 'q ab', { signal: controller.signal });
  expect([(await first).items, signals.map(({ aborted }) => aborted)]).toEqual([[], [true, false]]);
  controller.abort();
  expect([(await second).items, signals[1].aborted]).toEqual([[], true]);
});

test.each(['default', 'posix'])(
  'in the %s dialect, applying any completion gives a line that parses to its value, and leaves what follows',
  async (dialect) => {
    const pieces = fc.constantFrom(
      ...[
        'a',
        'b',
        ' ',
        '"',
        "'",
        '\\',
        'C:\\',
        '-',
        '--',
        '-h',
        '=',
        'x=',
        'x:',
        ',',
        '[',
        ']',
        '|',
        ';',
        '$(',
        ')',
        '“',
        '”',
        "b'",
        'é',
        '\n',
        'list',
        'LIST',
        '@',
        '.',
        '/',
      ],
    );
    const values = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
    const places = fc.constantFrom(
      ['go ‸', ({ x }) => x],
      ['go ‸ --last', ({ x }) => x],
      ['go --x ‸ --last', ({ x }) => x],
      ['go --x=‸ --last', ({ x }) => x],
      ['go x=‸ --last', ({ x }) => x],
      ['go x: ‸ --last', ({ x }) => x],
      ['go "‸" --last', ({ x }) => x],
      ["go '‸ --last", ({ x }) => x],
      ['go list; go ‸', ({ x }) => x],
      ['vm ‸ start', ({ x }) => x],
      ['many ‸', ({ x }) => x[0]],
      ['many first,‸', ({ x }) => x[1]],
      ['many [first, ‸]', ({ x }) => x[1]],
      ['rest first ‸ last', ({ x }) => x[1]],
      ['text ‸', ({ x }) => x],
    );
    await fc.assert(
      fc.asyncProperty(values, places, async (value, [marked, pick]) => {
        const x = t.string().complete([value]);
        const session = open(
          [
            echo('go', { args: { x }, flags: { last: t.boolean() } }),
            echo('go list'),
            echo('vm <x> start', { args: { x } }),
            echo('vm list start'),
            echo('many', { args: { x: t.list(x) } }),
            echo('rest', { args: { x: t.rest(x) } }),
            echo('text', { args: { x: t.text().complete([value]) } }),
          ],
          { dialect },
        );
        const [before, after] = marked.split('‸');
        const found = await complete(session, before + after, { cursor: before.length });
        const item = found.items.find((one) => one.value === value);
        fc.pre(item !== undefined && value !== 'list');
        const { line } = applyCompletion(before + after, found, item);
        expect(line.endsWith(after.replace(/^"/, ''))).toBe(true);
        const outcome = await session.execute(line);
        expect([line, outcome.ok ? pick(outcome.value) : outcome.error.message]).toEqual([line, value]);
      }),
    );
  },
);

test.each([
  ['plus -', ['--a', '--b', '--help']],
  ['plus ', ['1', 'a=', 'b=']],
  ['plus a: 5 , ', ['b:']],
  ['plus 5, b', ['b:']],
  ['plus a: 5 , b: ', ['2']],
])('%j offers values, then names', async (line, expected) => {
  const session = open([echo('plus', { args: { a: t.int().complete(['1']), b: t.int().complete(['2']) } })]);
  expect((await at(session, line)).values).toEqual(expected);
});
