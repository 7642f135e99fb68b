import { t } from '@virgule/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSignature, quote, readLine } from '../src/index.js';
import { binder } from './binder.js';
import { lines, texts } from './generated.js';

describe('by name', () => {
  const flags = {
    dryRun: t.boolean().short('d'),
    verbose: t.boolean().short('v'),
    n: t.int().short('n').optional(),
  };
  const bind = binder({ args: { name: t.string(), size: t.int().default(1) }, flags });
  const usual = { name: 'x', size: 1, dryRun: false, verbose: false };

  test.each([
    ['x', {}],
    ['x 2', { size: 2 }],
    ['--name x', {}],
    ['--size=2 x', { size: 2 }],
    ['2 --name x', { size: 2 }],
    ['x -n 3', { n: 3 }],
    ['x -n3', { n: 3 }],
    ['x -n=3', { n: 3 }],
    ['x -dvn 3', { dryRun: true, verbose: true, n: 3 }],
    ['x --dry-run', { dryRun: true }],
    ['x --dry_run', { dryRun: true }],
    ['x --dryRun', { dryRun: true }],
    ['x --no-dry-run', {}],
    ['x --verbose=on', { verbose: true }],
    ['size=2 name=x', { size: 2 }],
    ['size: 2, name: x', { size: 2 }],
    ['name: a, 2', { name: 'a,', size: 2 }],
    ['name: "a b", size: 2', { name: 'a b', size: 2 }],
    ['other=1', { name: 'other=1' }],
    ['"size=2"', { name: 'size=2' }],
    ['size=2', { name: 'size=2' }],
    ['size:', { name: 'size:' }],
    ['-- --verbose', { name: '--verbose' }],
    ['"--verbose"', { name: '--verbose' }],
    ['- -7', { name: '-', size: -7 }],
    ['x -n -7', { n: -7 }],
    ['--name=', { name: '' }],
    ['--name=C:\\a\\ 2', { name: 'C:\\a\\', size: 2 }],
  ])('%s', (line, changed) => {
    expect(bind(line)).toEqual({ ...usual, ...changed });
  });

  test.each([
    ['', 'missing-argument: '],
    ['x --size', 'missing-argument: --size'],
    ['x --size --verbose', 'missing-argument: --size'],
    ['x 1 2', 'extra-argument: 2'],
    ['x 1.5', 'invalid-value: 1.5'],
    ['x --size=big', 'invalid-value: big'],
    ['x size=big', 'invalid-value: big'],
    ['x --verbos', 'unknown-argument: --verbos'],
    ['x -vz', 'unknown-argument: -vz'],
    ['x --no-size', 'unknown-argument: --no-size'],
    ['x -n 1 -n 2', 'duplicate-argument: -n'],
    ['x "2', 'syntax: "'],
  ])('%j is refused', (line, problem) => {
    expect(bind(line)).toBe(problem);
  });

  test('a stray false after a boolean flag earns a hint', () => {
    const signature = createSignature({ args: { size: t.int().default(1) }, flags });
    for (const line of ['--verbose false', '1 -v false']) {
      expect(signature.bind(readLine(line)).problems[0].hint).toContain('--verbose=false');
    }
  });

  test('argv can be read from inside a word', () => {
    const signature = createSignature({ args: { words: t.rest(t.string()) } });
    expect(signature.bind(readLine(['/a b', '']), { from: 1 }).values).toEqual({ words: ['a b', ''] });
  });

  test('argv words are never split again, and a span names its word', () => {
    expect(bind(['a "b', '--size=2'])).toEqual({ ...usual, name: 'a "b', size: 2 });
    expect(bind([''])).toEqual({ ...usual, name: '' });
    const line = readLine(['a b', 'big']);
    const { problems } = createSignature({ args: { a: t.string(), b: t.int() } }).bind(line);
    expect(line.locate(problems[0].span)).toEqual({ start: 4, end: 7, word: 1 });
  });
});

describe('values of several parts', () => {
  const bind = binder({
    args: { ids: t.list(t.int()).optional() },
    flags: { tags: t.list(t.string()), doc: t.json().optional() },
  });
  test.each([
    ['[1, 2]', { ids: [1, 2] }],
    ['1,2', { ids: [1, 2] }],
    ['1, 2 --tags a', { ids: [1, 2], tags: ['a'] }],
    ['"[1, 2]"', { ids: [1, 2] }],
    ['[]', { ids: [] }],
    ['--tags a --tags b,c', { tags: ['a', 'b', 'c'] }],
    ['--tags "a,b",c', { tags: ['a,b', 'c'] }],
    ['--tags ["a ]", \'b\']', { tags: ['a ]', 'b'] }],
    ['ids: [1, 2], tags: x', { ids: [1, 2], tags: ['x'] }],
    ['--doc {"a": [1, "} x"]} 3', { ids: [3], doc: { a: [1, '} x'] } }],
    ['--doc={"a": 1}', { doc: { a: 1 } }],
    ['--doc "hi"', { doc: 'hi' }],
  ])('%s', (line, values) => {
    expect(bind(line)).toEqual({ tags: [], ...values });
  });

  test('an unclosed or too deep bracket is pointed at', () => {
    expect(bind('--doc {"a": 1')).toBe('syntax: {');
    expect(bind(`--doc ${'['.repeat(65)}`)).toBe('limit: [');
  });

  test('rest takes all remaining words, and a bad one is blamed by itself', () => {
    const sum = binder({ args: { terms: t.rest(t.int()) }, flags: { hex: t.boolean() } });
    expect([sum('1 --hex 2'), sum(''), sum('1 x 3')]).toEqual([
      { terms: [1, 2], hex: true },
      { terms: [], hex: false },
      'invalid-value: x',
    ]);
  });

  test('pairs take free key=value words wherever they stand', () => {
    const run = binder({ args: { script: t.string(), env: t.pairs() } });
    expect(run('A=1 build B="x, y"')).toEqual({ script: 'build', env: { A: '1', B: 'x, y' } });
    expect(run('build oops')).toBe('invalid-value: oops');
  });

  test('bytes run over hexadecimal words, unless a number comes next', () => {
    expect(binder({ args: { data: t.bytes(), to: t.string() } })('0x00 0x01 lamp').data).toEqual(
      new Uint8Array([0, 1]),
    );
    expect(binder({ args: { data: t.bytes(), at: t.int() } })('0x01 0x10').at).toBe(16);
  });

  test('expressions are worked out in lists and after names', () => {
    const withSums = binder({ args: { ids: t.list(t.int()), n: t.int() } }, { expressions: true });
    expect(withSums('[$(1 + 1), 3] n=$(0 - 4)')).toEqual({ ids: [2, 3], n: -4 });
  });
});

describe('text', () => {
  const options = {
    args: { text: t.text() },
    flags: { priority: t.choice(['low', 'high']).optional(), loud: t.boolean().short('l') },
  };
  const bind = binder(options, { chaining: true, expressions: true });
  test.each([
    ["we're sure  she's in", "we're sure  she's in", {}],
    ['a 5" nail | b; $(c', 'a 5" nail | b; $(c', {}],
    ['buy milk --priority high', 'buy milk', { priority: 'high' }],
    ['-l buy milk --priority=low ', 'buy milk', { priority: 'low', loud: true }],
    ['a 5" nail -l --priority "high"', 'a 5" nail', { priority: 'high', loud: true }],
    ['use --priority high sparingly', 'use --priority high sparingly', {}],
    ['--force it --hard', '--force it --hard', {}],
    ['priority: high is wrong priority=low', 'priority: high is wrong priority=low', {}],
    ['explain -h', 'explain -h', {}],
    ['-h means help', '-h means help', {}],
    ['"buy  milk"', 'buy  milk', {}],
    ["'not --priority high'", 'not --priority high', {}],
    ['"a" and "b"', '"a" and "b"', {}],
    ['-- -l x -l', '-l x -l', {}],
    [['two  words', '"q"', '--priority', 'high'], 'two  words "q"', { priority: 'high' }],
    [['a --loud'], 'a --loud', {}],
  ])('%j', (line, text, flags) => {
    expect(bind(line)).toEqual({ text, loud: false, ...flags });
  });

  test('a bad flag at its end is refused rather than kept as text', () => {
    expect([bind('milk --priority hgih'), bind('milk --priority')]).toEqual([
      'invalid-value: hgih',
      'missing-argument: --priority',
    ]);
  });

  test('-h counts when it is the whole text', () => {
    expect(createSignature(options).bind(readLine('-h')).help).toMatchObject({ value: '-h' });
  });
});

test('a computed choice sees the values before it, even those that had to be waited for', async () => {
  const signature = createSignature({
    args: {
      db: t.choice(async () => ['main']),
      table: t.choice(({ values }) => (values.db === 'main' ? ['users'] : [])),
    },
  });
  const binding = signature.bind(readLine('main users'));
  expect([binding.pending, binding.problems]).toEqual([true, []]);
  expect((await binding.settle()).values).toEqual({ db: 'main', table: 'users' });
});

test('a clash of names or an impossible order throws, naming both sides', () => {
  expect(() => createSignature({ args: { dryRun: t.int() }, flags: { dry_run: t.int() } })).toThrow(
    'Both the argument "dryRun" and the flag "dry_run" answer to --dry-run.',
  );
  expect(() => createSignature({ flags: { a: t.int().short('x'), b: t.int().short('x') } })).toThrow(
    /"a".*"b".*-x/,
  );
  expect(() => createSignature({ args: { a: t.text(), b: t.int() } })).toThrow(/"a".*"b"/);
});

test('quoted values bind to themselves', () => {
  const bind = binder(
    { args: { name: t.string(), more: t.rest(t.string()) }, flags: { n: t.string() } },
    { chaining: true },
  );
  fc.assert(
    fc.property(texts, fc.array(texts, { maxLength: 3 }), texts, (name, more, n) => {
      const written = [name, ...more].map((value) => quote(value, { always: true })).join(' ');
      expect(bind(`${written} --n=${quote(n, { always: true })}`)).toEqual({ name, more, n });
    }),
  );
});

test('the binder makes sense of any line, with every span in range', () => {
  const flags = { n: t.int().short('n').optional(), v: t.boolean().short('v'), tags: t.list(t.string()) };
  const signatures = [
    { args: { name: t.string(), text: t.text() }, flags },
    { args: { name: t.json(), data: t.bytes(), env: t.pairs() }, flags },
    { args: { name: t.list(t.int()), more: t.rest(t.union(t.int(), t.json())) }, flags },
    { args: { words: t.rest(t.string()) }, flags: { options: t.pairs() }, gather: 'options' },
  ].map(createSignature);
  const inputs = fc.oneof(lines, fc.array(texts, { maxLength: 5 }));
  fc.assert(
    fc.property(
      fc.constantFrom(...signatures),
      inputs,
      fc.constantFrom('default', 'posix'),
      fc.option(fc.nat(30)),
      (signature, input, dialect, at) => {
        const { length } = readLine(input).text;
        const cursor = at === null ? undefined : at % (length + 1);
        const binding = signature.bind(
          readLine(input, { dialect, chaining: true, expressions: true, cursor }),
          { from: (at ?? 0) % 3 },
        );
        const spans = [
          ...binding.problems.map(({ span }) => span),
          ...binding.uses.flatMap(({ name, value }) => [name, value]),
          binding.focus(),
        ];
        for (const { start, end } of spans.filter(Boolean))
          expect(0 <= start && start <= end && end <= length).toBe(true);
      },
    ),
  );
});
