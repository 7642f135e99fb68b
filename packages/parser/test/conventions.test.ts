import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { createSignature, readLine } from '../src/index.js';
import { binder } from './binder.js';

const words = t.rest(t.string());
const bindingOf = (options, input, bindOptions?) =>
  createSignature(options).bind(readLine(input), bindOptions);

/** Each row is a line, and the values that it must give or its first problem. */
function table(title, bind, rows) {
  test.each(rows)(`${title}: %j`, (line, expected) => {
    if (typeof expected === 'string') expect(bind(line)).toBe(expected);
    else expect(bind(line)).toMatchObject(expected);
  });
}

table(
  'passThrough',
  binder(
    { passThrough: true, args: { program: t.string(), words }, flags: { quiet: t.boolean().short('q') } },
    { chaining: true },
    { outer: [createSignature({ flags: { version: t.boolean() }, flagKind: 'global-flag' })] },
  ),
  [
    ['node --version', { program: 'node', words: ['--version'] }],
    [
      '-q node -q -h -- program=x a, quiet: b',
      { quiet: true, words: ['-q', '-h', '--', 'program=x', 'a,', 'quiet:', 'b'] },
    ],
    ['-- -x y', { program: '-x', words: ['y'] }],
    ['ls -l && other', { words: ['-l'] }],
    ['-x node', 'unknown-argument: -x'],
  ],
);

table(
  'a count',
  binder({ flags: { verbose: t.count({ max: 4 }).short('v'), all: t.boolean().short('a') } }),
  [
    ['', { verbose: 0 }],
    ['-vvv', { verbose: 3 }],
    ['-vav --verbose', { verbose: 3, all: true }],
    ['--verbose=2 -v', { verbose: 3 }],
    ['-vv --no-verbose', { verbose: 0 }],
    ['-vvvvv', 'invalid-value: v'],
  ],
);

const optionalValues = {
  color: t.choice(['auto', 'always', 'never']).default('auto').bare('always').short('c'),
  sign: t.string().optional().bare(),
};
table('an optional value', binder({ args: { words }, flags: optionalValues }), [
  ['', { color: 'auto' }],
  ['--color', { color: 'always' }],
  ['--color never', { color: 'always', words: ['never'] }],
  ['--color=never --sign', { color: 'never', sign: true }],
  ['-cnever --sign=', { color: 'never', sign: '' }],
]);
table('an optional value, with no argument to take the word', binder({ flags: optionalValues }), [
  ['--color never', { color: 'never' }],
  ['--color --sign me', { color: 'always', sign: 'me' }],
  ['--sign --typo', 'unknown-argument: --typo'],
]);

table(
  'a variadic flag',
  binder({ args: { words }, flags: { ports: t.list(t.int()).variadic().short('p'), all: t.boolean() } }),
  [
    ['--ports 80 443 -1 --all x', { ports: [80, 443, -1], words: ['x'] }],
    ['-p 1,2 3 -p 4 -- x', { ports: [1, 2, 3, 4], words: ['x'] }],
    ['--ports=80 443', { ports: [80], words: ['443'] }],
    ['--ports 80 x 1', 'invalid-value: x'],
    ['--ports --all', 'missing-argument: --ports'],
  ],
);

table(
  'digits',
  binder({
    args: { n: t.number().optional() },
    flags: { four: t.boolean().short('4'), six: t.boolean().short('6'), by: t.int().optional() },
  }),
  [
    ['-4', { four: true }],
    ['-46', { four: true, six: true }],
    ['-42', { four: false, n: -42 }],
    ['-4.5 --by -4', { four: false, n: -4.5, by: -4 }],
  ],
);

const bound = t.union(t.number(), t.choice(['-inf', 'inf']));
table(
  'a dashed choice',
  binder({ args: { from: bound }, flags: { to: bound.optional(), i: t.boolean().short('i') } }),
  [
    ['-inf --to -inf -i', { from: '-inf', to: '-inf', i: true }],
    ['1 --to -i', 'missing-argument: --to'],
  ],
);

table(
  'arguments after a rest',
  binder({ args: { from: t.rest(t.path(), { min: 1 }), to: t.path() }, flags: { all: t.boolean() } }),
  [
    ['a b dest', { from: ['a', 'b'], to: 'dest' }],
    ['a --all dest', { from: ['a'], to: 'dest' }],
    ['a b --to dest', { from: ['a', 'b'], to: 'dest' }],
    ['a', 'missing-argument: '],
  ],
);
table('arguments after a rest that may be empty', binder({ args: { words, a: t.int(), b: t.int() } }), [
  ['1 2', { words: [], a: 1, b: 2 }],
  ['x 1 2', { words: ['x'], a: 1, b: 2 }],
]);

test('only required arguments can follow a rest', () => {
  expect(() => createSignature({ args: { words, to: t.path().optional() } })).toThrow(
    'unless it is required',
  );
});

const curl = {
  args: { words },
  flags: {
    header: t.list(t.string()).short('H'),
    force: t.boolean(),
    n: t.int().optional(),
    env: t.pairs().short('e'),
  },
};
table('gnu argv', binder(curl, { argv: 'gnu' }), [
  [['force=1', 'n:', '2'], { words: ['force=1', 'n:', '2'], force: false }],
  [['-H', 'Accept: a, b', '-H', '[x],', 'url'], { header: ['Accept: a, b', '[x],'], words: ['url'] }],
  [['--n', '1', '--n=2', '--force', '--no-force'], { n: 2, force: false }],
  [['-e', 'A=1,B=2', '-e', 'C=1', '-e', 'C=2'], { env: { A: '1,B=2', C: '2' } }],
  [['-H', '--force', 'url'], { header: ['--force'], force: false, words: ['url'] }],
  [['-H', '--', '--force'], { header: ['--'], force: true }],
  ['-H --force', 'missing-argument: -H'],
  ['force=1 -H a,b', { force: true, header: ['a', 'b'] }],
]);

table(
  'commas between names',
  binder({ args: { who: t.string(), n: t.int().default(0) }, flags: { role: t.string().optional() } }),
  [
    ['ada, role: admin', { who: 'ada', role: 'admin' }],
    ['who: a , n: 3', { who: 'a', n: 3 }],
    ['ada , role: admin', { who: 'ada', role: 'admin' }],
    ['"ada," role: admin', { who: 'ada,' }],
    [', role: admin', { who: ',' }],
    ['ada, 2', { who: 'ada,' }],
  ],
);

table('bytes in brackets', binder({ args: { data: t.bytes(), at: t.int() } }), [
  ['[0x0a, 0x0b] 1', { data: new Uint8Array([10, 11]), at: 1 }],
]);

const paint = {
  args: {
    color: t.choice(['crimson', 'cyan', 'c']),
    other: t.union(t.choice(['red']), t.string()).optional(),
  },
};
table('abbreviations', binder(paint, {}, { abbreviations: true }), [
  ['cr r', { color: 'crimson', other: 'r' }],
  ['c', { color: 'c' }],
  ['x', 'invalid-value: x'],
]);

test('-h after a flag that needs a value asks for help, unless it is quoted or follows =', () => {
  const deploy = { flags: { tag: t.string() } };
  const asks = (line) => bindingOf(deploy, line).help !== undefined;
  expect(['--tag --help', '--tag -h', '--tag "--help"', '--tag=--help'].map(asks)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('the first problem names all that is missing', () => {
  const { problems } = bindingOf({ args: { a: t.int(), b: t.int() }, flags: { c: t.int() } }, '');
  expect(problems.map(({ message }) => message)).toEqual([
    '<a>, <b> and --c are missing.',
    '<b> is missing.',
    '--c is missing.',
  ]);
});

describe('an environment variable', () => {
  const serve = { flags: { port: t.int().default(80).env('PORT'), host: t.string().env('HOST') } };

  test('comes after the line and before the default', () => {
    const port = (line, PORT) => bindingOf(serve, line, { env: { PORT, HOST: 'a' } }).values.port;
    expect([port('--port 1', '2'), port('', '2'), port('', ''), port('', undefined)]).toEqual([1, 2, 80, 80]);
  });

  test('is named when it is wrong, and when it could help', () => {
    const [wrong, missing] = bindingOf(serve, '', { env: { PORT: 'x' } }).problems;
    expect(wrong.message).toBe('The variable PORT: "x" is not an integer.');
    expect(missing.hint).toBe('Expected: string. It can also be set in HOST.');
  });
});

describe('conflicts and implies', () => {
  const options = {
    flags: {
      json: t.boolean().env('JSON'),
      color: t.boolean().default(true),
      quick: t.boolean(),
      level: t.int(),
    },
    conflicts: [['json', 'color', 'quick']],
    implies: { quick: { level: 1 } },
  };
  table('a line', binder(options), [
    ['--quick', { level: 1 }],
    ['--quick --level 5', { level: 5 }],
    ['--no-quick', 'missing-argument: '],
    ['--quick --json', 'invalid-value: --json'],
    ['--quick --no-json', { level: 1 }],
    ['--quick --color', 'invalid-value: --color'],
  ]);

  test('a conflict names both sides as they were given', () => {
    expect(bindingOf(options, '--no-color', { env: { JSON: '1' } }).problems[0].message).toBe(
      '--no-color cannot be used with --json (set in JSON).',
    );
  });

  test('a wrong key or value throws at definition', () => {
    expect(() => createSignature({ ...options, conflicts: [['json', 'colour']] })).toThrow(
      'Did you mean "color"?',
    );
    expect(() => createSignature({ ...options, implies: { quick: { level: 'x' } } })).toThrow(
      '"level" does not fit',
    );
  });
});

test('a hidden flag is accepted, and neither suggested nor offered', () => {
  const options = { flags: { debug: t.boolean().hidden(), dry: t.boolean() } };
  expect(bindingOf(options, '--debug').values.debug).toBe(true);
  expect(JSON.stringify(bindingOf(options, '--debu').problems)).not.toContain('--debug');
  const { names } = createSignature(options)
    .bind(readLine('--d', { cursor: 3 }))
    .focus();
  expect(names.map(({ flag }) => flag)).toEqual(['--dry']);
});
