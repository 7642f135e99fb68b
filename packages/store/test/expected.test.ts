import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { group, mode, route } from '../src/index.js';
import { echo, shell } from './shell.js';

const ids = t.string().complete(['web', 'list']);
const commands = [
  echo('status', { summary: 'How it goes', aliases: ['st'] }),
  echo('paint', {
    args: { color: t.choice(['red', 'blue']), coats: t.int().optional().describe('How many') },
    flags: { dry: t.boolean().short('d'), gloss: t.boolean().default(true) },
    flagAliases: { dry: ['test'] },
  }),
  echo('vm list'),
  echo('vm <id> start', { args: { id: ids } }),
  echo('vm <id> stop', { args: { id: ids } }),
  echo('login', { args: { password: t.string().secret().complete(['hunter2']) } }),
  echo('hush', { hidden: true }),
  group({
    name: 'db',
    summary: 'Data',
    data: 'the data',
    commands: [echo('query', { args: { table: ids } })],
  }),
  route({ name: 'far', commands: [echo('ping')], allow: ['ping', 'status'] }),
];

/** All that is offered at the `|`, or at the end, as it would be written. */
async function offered(session, marked) {
  const cursor = marked.includes('|') ? marked.indexOf('|') : undefined;
  const { offers, context, text } = session.expected(marked.replace('|', ''), cursor);
  const values = [];
  for (const { candidates, completer, write } of offers)
    for (const one of candidates ?? (await completer?.({ ...context, text })) ?? [])
      values.push(write(one.value ?? one));
  return values;
}

describe('what could be typed next', () => {
  const top = ['status', 'paint', 'vm', 'login', 'db'];
  test.each([
    ['', [...top, '@far', 'help', 'exit']],
    ['/', [...top, 'far', 'help', 'exit']],
    ['/S', ['status', 'st', 'paint', 'vm', 'login', 'db', 'far', 'help', 'exit']],
    ['@', ['@far']],
    ['@far ', ['ping', 'status']],
    ['@far he', ['ping', 'status', 'help']],
    ['db ', ['query']],
    ['db.q', ['query']],
    ['vm ', ['list', 'web', '"list"']],
    ['vm web ', ['start', 'stop']],
    ['paint ', ['red', 'blue', 'color=', 'coats=']],
    ['paint |red 2', ['red', 'blue']],
    ['paint red ', ['--dry', '--gloss']],
    ['paint red co', ['coats=']],
    ['paint red -d', ['--coats', '--dry', '--test', '-d', '--gloss', '--no-gloss', '--help']],
    ['paint red --no', ['--coats', '--dry', '--test', '--no-dry', '--gloss', '--no-gloss', '--help']],
    ['login ', []],
    ['@far paint ', []],
    ['help db ', ['query']],
  ])('at %j', async (line, values) => {
    expect(await offered(shell(commands).session, line)).toEqual(values);
  });

  test('a word is summed up by its command, or by the words that follow it', () => {
    const { session } = shell(commands);
    expect(session.expected('').offers[0].candidates.slice(0, 5)).toEqual([
      { value: 'status', summary: 'How it goes' },
      { value: 'paint' },
      { value: 'vm', summary: 'list, <id>' },
      { value: 'login' },
      { value: 'db', summary: 'Data' },
    ]);
    expect(session.expected('paint red co').offers.at(-1).candidates).toEqual([
      { value: 'coats=', summary: 'How many', partial: true },
    ]);
    expect(session.expected('paint --').offers.at(-1).candidates.slice(0, 3)).toEqual([
      { value: '--color', summary: 'red|blue' },
      { value: '--coats', summary: 'How many' },
      { value: '--dry' },
    ]);
  });

  test.each([
    ['/stat', undefined, { from: 1, to: 5, text: 'stat' }],
    ['/status', 3, { from: 1, to: 7, text: 'st' }],
    ['db.query', 5, { from: 3, to: 8, text: 'qu' }],
    ['paint "re', 99, { from: 6, to: 9, text: 're' }],
    ['status; pa', Number.NaN, { from: 8, to: 10, text: 'pa' }],
    ['sta; paint', 2, { from: 0, to: 3, text: 'st' }],
    [[], undefined, { from: 0, to: 0, text: '' }],
  ])('the stretch to replace in %j at %s', (line, cursor, stretch) => {
    expect(shell(commands, { chaining: true }).session.expected(line, cursor)).toMatchObject(stretch);
  });

  test("a completer sees the values so far and the scope's data", () => {
    const { session } = shell(commands, { state: 5 });
    expect(session.expected('paint red ').context).toMatchObject({ state: 5, values: { color: 'red' } });
    expect(session.expected('db query ').context.data).toBe('the data');
  });

  test("the store's and the command's completers come after the type's, until they are removed", async () => {
    const own = echo('mix', { args: { a: ids, b: t.string() }, complete: () => ['own'] });
    const { store, session } = shell([own, ...commands]);
    const remove = store.complete('mix', () => ['for a'], 'a');
    store.complete('mix', () => ['all']);
    store.complete('paint', () => ['other']);
    expect(await offered(session, 'mix z')).toEqual(['web', 'list', '"for a"', 'all', 'own']);
    expect(await offered(session, 'mix x z')).toEqual(['all', 'own']);
    remove();
    expect(await offered(session, 'mix z')).toEqual(['web', 'list', 'all', 'own']);
  });

  test("each of a union's members is asked, and a path is left to its type", () => {
    const where = t.union(t.choice(['here']), t.path(), t.int());
    const { offers } = shell([echo('go', { args: { where } })]).session.expected('go ');
    expect(offers.flatMap(({ type, name }) => (type ? `${name}: ${type.info.kind}` : []))).toEqual([
      'where: choice',
      'where: path',
    ]);
  });

  test("the user's aliases are offered at the start, and complete as what they stand for", async () => {
    const { session, run } = shell(commands, { userAliases: true });
    await run('alias p = paint');
    expect(session.expected('').offers[0].candidates.at(-1)).toEqual({ value: 'p', summary: 'paint' });
    expect([await offered(session, 'p r'), await offered(session, 'db ')]).toEqual([
      ['red', 'blue'],
      ['query'],
    ]);
    expect(session.expected('p r')).toMatchObject({ from: 2, to: 3 });
    const { offers, context } = session.expected('unalias ');
    expect(offers.flatMap(({ completer }) => completer?.(context) ?? [])).toEqual([
      { value: 'p', summary: 'paint' },
    ]);
  });

  test('in a chat, a command gets its prefix, and free text has a completer of its own', async () => {
    const completeText = ({ values }) => [`in ${values.text}`];
    const { session } = shell([echo('go'), route({ name: 'far' })], { onText() {}, completeText });
    expect(await offered(session, '')).toEqual(['/go', '@far', '/help', '/exit']);
    expect(await offered(session, '/')).toEqual(['go', 'far', 'help', 'exit']);
    expect(await offered(session, 'ask a|nn now')).toEqual(['in ask ann now']);
    expect(session.expected('ask ann now', 5)).toMatchObject({ from: 4, to: 7, text: 'a' });
  });

  test('a later command of a chain is completed in the mode that an earlier one enters', async () => {
    const { session } = shell([echo('go'), mode({ name: 'edit', commands: [echo('undo')] })], {
      chaining: true,
    });
    expect(await offered(session, 'edit; ')).toEqual(['undo', 'help', 'exit']);
    expect(await offered(session, 'edit; exit; ')).toEqual(['go', 'edit', 'help', 'exit']);
    expect(session.scopes).toEqual([]);
  });
});

describe('the roles of words', () => {
  const roles = (line, options) =>
    shell(commands, { chaining: true, ...options })
      .session.inspect(line)
      .words.map(({ start, end, role, secret }) => `${line.slice(start, end)}:${role}${secret ? '!' : ''}`);

  test.each([
    ['/vm web start', ['/vm:command', 'web:value', 'start:command']],
    ['vm web', ['vm:command', 'web:value']],
    ['/zzz a', ['/zzz:unknown', 'a:unknown']],
    ['paint -- red', ['paint:command', '--:flag', 'red:value']],
    ['status -h; login x', ['status:command', '-h:flag', ';:operator', 'login:command', 'x:value!']],
  ])('%s', (line, expected) => {
    expect(roles(line)).toEqual(expected);
  });

  test('free text is one stretch', () => {
    expect(roles('  hi there ', { onText() {} })).toEqual(['hi there:text']);
  });
});

test('inspection is pending when a check waits for the run, or an earlier command could mend a problem', () => {
  const checked = echo('checked', { validators: [{ description: 'Rule.', check: () => true }] });
  const pick = echo('pick', { args: { one: t.choice(() => ['a']) } });
  const { session } = shell([...commands, checked, pick, echo('off', { when: () => false })], {
    chaining: true,
  });
  const of = (line) => {
    const { pending, problems } = session.inspect(line);
    return [pending, ...problems.map(({ code }) => code)];
  };
  expect(['status', 'checked', 'off', 'status; off', 'status; pick b'].map(of)).toEqual([
    [false],
    [true],
    [false, 'not-allowed'],
    [true],
    [true],
  ]);
  expect(['status; zzz', 'status; paint pink', 'status; @far login x'].map(of)).toEqual([
    [false, 'unknown-command'],
    [false, 'invalid-value'],
    [false, 'not-allowed'],
  ]);
});

test.each([
  ['status', true, true],
  ['zzz hunter2', false, false],
  ['vm', true, true],
  ['vm hunter2', true, false],
  ['status hunter2', true, false],
  ['paint "red', true, false],
  ['paint pink', true, true],
])('%j may be stored: %s, and in an app that takes secrets: %s', (line, without, withSecrets) => {
  const storable = (members) => shell(members).session.inspect(line).storable;
  const others = commands.filter(({ name }) => name !== 'login');
  expect([storable(others), storable(commands)]).toEqual([without, withSecrets]);
});

test('with abbreviations, a value that starts a keyword is quoted', async () => {
  const go = echo('go <to>', { args: { to: t.string().complete(['ho', 'me', 'HOME.x']) } });
  const written = (abbreviations) => offered(shell([go, echo('go home')], { abbreviations }).session, 'go ');
  expect([await written(true), await written(false)]).toEqual([
    ['home', '"ho"', 'me', '"HOME.x"'],
    ['home', 'ho', 'me', '"HOME.x"'],
  ]);
});

test('only an argument is offered as name=, and a dot alone offers what follows it', async () => {
  const { session } = shell(commands);
  expect([await offered(session, 'paint red dr'), await offered(session, 'db.|query')]).toEqual([
    [],
    ['query'],
  ]);
});
