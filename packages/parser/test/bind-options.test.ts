import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { createSignature, readLine } from '../src/index.js';
import { binder } from './binder.js';

const words = t.rest(t.string());

describe('flags around a command', () => {
  const own = createSignature({ args: { words }, flags: { all: t.boolean() } });
  const outer = [
    createSignature({ flags: { db: t.string().default('main'), all: t.boolean() }, flagKind: 'scope-flag' }),
    createSignature({ flags: { log: t.string(), quiet: t.boolean() }, flagKind: 'global-flag' }),
  ];

  test('each kind has its own values, the innermost wins a name, and a global one needs its dashes', () => {
    const { values, scopeFlags, globalFlags, problems } = own.bind(readLine('--all db=x --log y log=z'), {
      outer,
    });
    expect([values, scopeFlags, globalFlags, problems]).toEqual([
      { all: true, words: ['log=z'] },
      { db: 'x', all: false },
      { log: 'y' },
      [],
    ]);
  });

  test("an unknown flag's hint lists all but the global ones", () => {
    expect(own.bind(readLine('--zzz'), { outer }).problems[0].hint).toMatch(
      /^Flags: --all, --db(, --all)?\. /,
    );
  });

  test('slots and earlier flags are taken from where they stood', () => {
    const options = {
      args: { id: t.int(), words },
      slots: ['id'],
      flags: { ids: t.list(t.int()).variadic() },
    };
    const line = readLine('--ids 1 7 go id=8');
    const given = { from: 12, earlier: [line.wordAt(0)], slots: [['id', line.wordAt(7)]] };
    expect(createSignature(options).bind(line, given).values).toEqual({ id: 7, ids: [1], words: ['id=8'] });
  });

  test.each([
    ['--db x go', 6],
    ['--all go', 5],
    ['--zzz go', undefined],
    ['go', undefined],
  ])('after the flag that opens %j, the line goes on at %s', (text, next) => {
    const line = readLine(text);
    expect(outer[0].skipFlag(line, line.wordAt(0))).toBe(next);
  });
});

test.each([
  ['--a 1 -b --c=x --no-d w', { options: { a: '1', b: 'true', c: 'x', 'no-d': 'w' }, words: [] }],
  ['w --a -5 --words x', { options: { a: '-5', words: 'x' }, words: ['w'] }],
])('a catch-all flag gathers %j', (line, values) => {
  expect(binder({ args: { words }, flags: { options: t.pairs() }, gather: 'options' })(line)).toEqual(values);
});

test.each([
  ['--out-file x', { to: 'x' }],
  ['--to --zzz', { to: '--zzz' }],
  ['--to "--"', { to: '--' }],
  ['--to -12.5e+10', { to: '-12.5e+10' }],
  ['--to -- x', 'missing-argument: --to'],
  ['--to && x', 'missing-argument: --to'],
  ['--to -T', 'missing-argument: --to'],
  ['-1t x', { one: true, to: 'x' }],
  ['-1=no -T', { one: false, tall: true }],
  ['--no_tall', { tall: false }],
  ['--no-tall=1', 'unknown-argument: --no-tall=1'],
  ['--_x', 'unknown-argument: --_x'],
  ['--- --.x -. --"to" -"t"', { words: ['---', '--.x', '-.', '--to', '-t'] }],
  [['--to x', '-z y'], { words: ['--to x', '-z y'] }],
  ['to"="x "to": y', { words: ['to=x', 'to:', 'y'] }],
  ['to: && x', { words: ['to:'] }],
  ['--tags a, "b c", d,', { tags: ['a', 'b c', 'd'] }],
  ['--tags "a",""', { tags: ['a', ''] }],
  ['--tags a," b"', { tags: ['a', ' b'] }],
  ['--tags a, -1x', { tags: ['a', '-1x'] }],
  ['--tags a, -T', { tags: ['a'], tall: true }],
  ['--tags a, "-T"', { tags: ['a', '-T'] }],
  ['--tags a, && b', { tags: ['a'] }],
  ['--env a=1,b=2 --env c=3,4', { env: { a: '1', b: '2', c: '3,4' } }],
])('%j gives %j', (line, expected) => {
  const flags = {
    to: t.string().optional().short('t'),
    one: t.boolean().short('1'),
    tall: t.boolean().short('T'),
    tags: t.list(t.string()),
    env: t.pairs(),
  };
  const bound = binder({ args: { words }, flags, aliases: { to: ['outFile'] } }, { chaining: true })(line);
  expect(bound).toEqual(typeof expected === 'string' ? expected : expect.objectContaining(expected));
});

test.each([
  [t.rest(t.json()), '[1, 2] {"a": 1}', [[1, 2], { a: 1 }]],
  [t.union(t.int(), t.list(t.int())), '[1, 2]', [1, 2]],
  [t.object({ a: t.int() }), '{"a": 1}', { a: 1 }],
  [t.bytes(), '0x0A, 0x0b', new Uint8Array([10, 11])],
  [t.list(t.choice(['-Inf'], { ignoreCase: true })), '-inf', ['-Inf']],
])('row %#: a value runs as far as its type takes it', (value, line, expected) => {
  expect(binder({ args: { value } })(line)).toEqual({ value: expected });
});

test('values are filled in after the line is parsed, so that what fills them is never syntax', () => {
  const fills = { $1: '--all a,b', $2: '2', $all: ['x', 'y'] };
  const options = {
    args: { one: t.string(), two: t.string(), words },
    flags: { tags: t.list(t.string()), all: t.boolean(), level: t.count() },
  };
  expect(
    binder(options, { fill: (text) => fills[text] ?? text })('$1 $all $all --tags $1 --level=$2'),
  ).toEqual({
    one: '--all a,b',
    two: 'x y',
    words: ['x', 'y'],
    tags: ['--all a,b'],
    all: false,
    level: 2,
  });
});

test('a count starts from its default, and a list may have a bare value', () => {
  const bind = binder({ flags: { level: t.count().default(2), only: t.list(t.string()).bare(['all']) } });
  expect([bind('--level --only'), bind('--only=a --only').only, bind('--level --level=x')]).toEqual([
    { level: 3, only: ['all'] },
    ['a'],
    'invalid-value: x',
  ]);
});

test('a custom type sees the context, its name and the values before it', () => {
  const context = { state: 1, config: 2, contexts: 3, data: 4, session: 5 };
  const seen = t.custom({ name: 'seen', parse: (_, given) => ({ ...given, values: { ...given.values } }) });
  const { lastOne } = binder({ args: { a: t.int(), lastOne: seen } }, {}, { context })('1 x');
  expect(lastOne).toMatchObject({ ...context, name: 'last-one', values: { a: 1 } });
});

test('a binding tells of its strays, its -- and its abbreviations', async () => {
  const bind = (type, line) =>
    createSignature({ args: { type } }).bind(readLine(line), { abbreviations: true });
  const color = t.choice(['red']);
  const { strays, namesEnd, isAbbreviated } = bind(color, 'red --zzz -- b');
  expect([strays.map(({ value }) => value), namesEnd, isAbbreviated]).toEqual([['b', '--zzz'], 10, false]);
  expect([bind(color, 'r').isAbbreviated, bind(t.int(), 'r').isAbbreviated]).toEqual([true, false]);
  const late = await bind(
    t.choice(async () => ['red']),
    'r',
  ).settle();
  expect([late.values, late.isAbbreviated, late.pending]).toEqual([{ type: 'red' }, true, false]);
});

test('name=value is a plain value if only that binds, even when it takes waiting to find out', async () => {
  const signature = createSignature({
    args: { words },
    flags: { color: t.choice(async () => ['red']).optional() },
  });
  const settled = async (line) => signature.bind(readLine(line)).settle();
  expect((await settled('color=red')).values).toEqual({ words: [], color: 'red' });
  expect((await settled('color=blue')).values).toEqual({ words: ['color=blue'] });
  expect((await settled('--color blue')).problems).toMatchObject([{ code: 'invalid-value' }]);
});

test('a value that is left out has no key, and __proto__ is a key like any other', () => {
  const values = binder({ flags: { ['__proto__']: t.json(), other: t.int().optional() } })(
    '--__proto__ {"a":1}',
  );
  expect(Object.getOwnPropertyDescriptors(values)).toEqual({
    ['__proto__']: { value: { a: 1 }, enumerable: true, writable: true, configurable: true },
  });
});

test('values from elsewhere than a line conflict and imply alike, but a count of 0 says nothing', () => {
  const signature = createSignature({
    flags: { verbose: t.count(), quiet: t.boolean(), level: t.int().optional() },
    conflicts: [['verbose', 'quiet']],
    implies: { verbose: { level: 1 } },
  });
  const [verbose, quiet, level] = signature.parameters;
  const relate = (count) => signature.relate(new Map().set(quiet, true).set(verbose, count));
  expect(relate(1)).toEqual({ conflict: [quiet, verbose], implied: new Map([[level, 1]]) });
  expect(relate(0)).toEqual({ conflict: undefined, implied: new Map() });
});
