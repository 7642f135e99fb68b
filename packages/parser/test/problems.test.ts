import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { createSignature, readLine, tokenize } from '../src/index.js';

const problemsOf = (options, input, bindOptions?) =>
  createSignature(options).bind(readLine(input, { expressions: true }), bindOptions).problems;
const said = ({ message, hint }) => [message, hint].filter(Boolean).join(' ');

const copy = {
  args: { name: t.string() },
  flags: {
    all: t.boolean(),
    size: t.int().optional(),
    verbose: t.count(),
    color: t.string().optional().bare(),
  },
  aliases: { all: ['everything'] },
};
const login = { args: { token: t.string().secret() }, flags: { all: t.boolean() } };
const dashes = 'For a value that starts with a dash, put -- before it.';
const quotes = 'Put quotes round a value that has spaces.';
const switches = (count) =>
  Object.fromEntries([...'abcdefghijklm'.slice(0, count)].map((key) => [key, t.boolean()]));

test.each([
  [copy, 'a --szie=1', 'There is no flag "--szie". Did you mean "--size"?'],
  [copy, 'a --everythin', 'There is no flag "--everythin". Did you mean "--everything"?'],
  [copy, 'a -z=1', `There is no flag "-z". Flags: --all, --size, --verbose, --color. ${dashes}`],
  [{}, '--zzz', `There is no flag "--zzz". ${dashes}`],
  [{ flags: switches(13) }, '--zzz', `There is no flag "--zzz". ${dashes}`],
  [{}, 'a', '"a" is one word too many. It takes no arguments.'],
  [copy, 'a b c', `"b" is the first of 2 words too many. ${quotes}`],
  [copy, 'a --size 1 b', `"b" is one word too many. ${quotes}`],
  [copy, '--name a b', '"b" is one word too many. <name> is already given by name.'],
  [copy, 'a --color b', '"b" is one word too many. --color takes a value only with "=".'],
  [
    copy,
    '--size 1 a --all NO',
    '"NO" is one word too many. --all takes a value only with "=": write --all=NO, or --no-all to turn it off.',
  ],
  [copy, 'a --all nope', `"nope" is one word too many. ${quotes}`],
  [copy, 'a --all 10', `"10" is one word too many. ${quotes}`],
  [copy, 'a --no-all no', `"no" is one word too many. ${quotes}`],
  [copy, 'a --verbose no', `"no" is one word too many. ${quotes}`],
  [copy, '--all a no', `"no" is one word too many. ${quotes}`],
  [copy, 'a --size', '--size needs a value. Expected: integer.'],
  [copy, 'a --all --all', '--all is given twice.'],
  [copy, '"a', 'This quote is never closed. Add the closing "'],
  [copy, "a 'b", "This quote is never closed. Add the closing '"],
  [copy, 'a --zzz="b', 'This quote is never closed. Add the closing "'],
  [{ args: { doc: t.json() } }, '[1, {}', 'This bracket is never closed. Add the closing ]'],
  [{ args: { doc: t.json() } }, '{"a": 1', 'This bracket is never closed. Add the closing }'],
  [{ args: { doc: t.json() } }, '["a\\"]', 'This quote is never closed. Add the closing "'],
  [login, 'a b', `This is one word too many. ${quotes}`],
  [login, 'a --zzz', `There is no such flag. Flags: --all. ${dashes}`],
  [login, '$(hunter)', 'This expression cannot be worked out.'],
  [login, '$(1', 'This expression is never closed. Add the closing )'],
  [login, '', '<token> is missing. It is secret.'],
  [
    { args: { n: t.int().describe('How many. At most.') } },
    '',
    '<n> is missing. How many. At most. Expected: integer.',
  ],
  [
    { args: { c: t.choice([...'abcdefghijkl']) } },
    '',
    '<c> is missing. Choices: a, b, c, d, e, f, g, h, i, j, k, l.',
  ],
  [
    { args: { c: t.choice([...'abcdefghijklm']) } },
    '',
    '<c> is missing. Choices: a, b, c, d, e, f, g, h, i, j, k, l, …',
  ],
  [
    { ...copy, conflicts: [['all', 'name']] },
    '--all a',
    '<name> cannot be used with --all. Give only one of them.',
  ],
])('row %#: a problem says what is wrong and what to do', (options, line, expected) => {
  expect(said(problemsOf(options, line)[0])).toBe(expected);
});

test.each([
  ['a --szie', { candidates: ['--size'] }],
  ['a --all --all', { parameter: 'all' }],
  ['a --size', { parameter: 'size' }],
  ['a --size x', { parameter: 'size' }],
  ['a --level', { parameter: 'level', choices: ['low', 'high'] }],
  ['a --level hihg', { parameter: 'level', choices: ['low', 'high'], candidates: ['high'] }],
  ['a --size 1 --all', { parameter: 'all' }],
])('the problem of %j has the details %j', (line, details) => {
  const flags = { ...copy.flags, level: t.choice(['low', 'high']).optional() };
  expect(problemsOf({ ...copy, flags, conflicts: [['all', 'size']] }, line)[0].details).toEqual(details);
});

test('syntax comes first, then the order of the line, then what is missing', () => {
  const options = { flags: { a: t.int(), b: t.int(), c: t.int(), d: t.int() } };
  const problems = problemsOf(options, '--c x --zzz word --b y --d "1');
  expect(problems.map(({ code, span }) => `${code} ${span.start}`)).toEqual([
    'syntax 27',
    'invalid-value 4',
    'unknown-argument 6',
    'invalid-value 21',
    'missing-argument 29',
  ]);
});

test('twenty stray words are reported at most', () => {
  expect(problemsOf({}, '--zzz '.repeat(30))).toHaveLength(20);
  expect(problemsOf({}, '$(x) '.repeat(30)).filter(({ code }) => code === 'syntax')).toHaveLength(20);
});

test('what is missing is missing where the arguments end', () => {
  const { problems, operator } = createSignature(copy).bind(readLine('--all  && b', { chaining: true }));
  expect([problems[0].span, operator.value]).toEqual([{ start: 5, end: 5 }, '&&']);
});

test.each([
  ['--ids 1,2 --ids x --ids 3', 'x', /^"x"/],
  ['--ids x --ids 1', 'x', /^"x"/],
  ['--env a=1 --env b=x --env c=3', 'b=x', /^"x"/],
  ['--size=', '--size=', /^--size: /],
  ['--at {"x": {"y": "a"}}', '{"x": {"y": "a"}}', /^At x\.y: /],
])('in %j, the bad value is %j', (line, text, message) => {
  const at = t.object({ x: t.object({ y: t.int() }) }).optional();
  const flags = { ids: t.list(t.int()), env: t.pairs(t.int()), size: t.int().optional(), at };
  const [problem] = problemsOf({ flags }, line);
  expect(line.slice(problem.span.start, problem.span.end)).toBe(text);
  expect(problem.message).toMatch(message);
});

test("a variable's problem has its parameter and advice", () => {
  const options = { flags: { level: t.choice(['low', 'high']).env('LEVEL') } };
  expect(problemsOf(options, '', { env: { LEVEL: 'hihg' } })).toMatchObject([
    { code: 'invalid-value', hint: expect.stringContaining('"high"'), details: { parameter: 'level' } },
  ]);
});

test.each([
  [{ args: { a: t.text(), b: t.int() } }, '"a" takes the rest of the line, so "b" cannot come after it.'],
  [{ args: { a: t.rest(t.int()), b: t.text() } }, 'so "b" cannot come after it.'],
  [{ flags: copy.flags, passThrough: true }, 'passThrough needs an argument'],
  [{ ...copy, aliases: { al: ['x'] } }, 'There are other names for "al", but no such argument or flag.'],
  [{ ...copy, aliases: { size: ['x', 'all'] } }, 'Both the flag "all" and the flag "size" answer to --all.'],
  [{ ...copy, conflicts: [['all', 'all']] }, 'Each conflict is a list of two keys or more'],
  [{ ...copy, conflicts: ['all', 'size'] }, 'Each conflict is a list of two keys or more'],
  [
    { ...copy, implies: { zzz: {} } },
    /^"zzz" is named in conflicts or implies, but is no argument or flag\.$/,
  ],
])('row %#: a signature that cannot work is refused', (options, message) => {
  expect(() => createSignature(options)).toThrow(message);
});

describe('an expression', () => {
  test.each([
    ['$(2 ^ 3)', '^', 'Use ** for a power.'],
    ['$(2 3)', '3', undefined],
    ['$(1 + sqr(4))', 'sqr', 'Did you mean "sqrt"?'],
    ['$(zzzzz)', 'zzzzz', expect.stringMatching(/^It knows pi, e, abs, ceil, .* trunc\.$/)],
    ['$(abs(1, 2))', ',', undefined],
    ['$(abs 1)', '1', undefined],
    ['a$(1 / 0)b', '$(1 / 0)', undefined],
  ])('%s is faulted at %s', (line, text, hint) => {
    const [problem] = tokenize(line, { expressions: true }).problems;
    expect([line.slice(problem.span.start, problem.span.end), problem.hint]).toEqual([text, hint]);
  });

  test.each([
    ['$(2 ** 60 & 1)', '"&" needs integers that can be held exactly, not 1152921504606847000.'],
    ['$(1 >> -1)', '">>" needs a count of 0 or more, not -1.'],
    ['$(((((1)))))', 'This nests deeper than the nesting limit of 3.'],
    ['$(----1)', 'This nests deeper than the nesting limit of 3.'],
    ['$(abs(abs(abs(abs(1)))))', 'This nests deeper than the nesting limit of 3.'],
  ])('%s is refused', (line, message) => {
    expect(tokenize(line, { expressions: true, nesting: 3 }).problems).toMatchObject([{ message }]);
  });
});
