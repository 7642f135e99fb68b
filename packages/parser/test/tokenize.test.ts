import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { quote, tokenize } from '../src/index.js';
import { lines, texts } from './generated.js';

const words = (line, options?) => tokenize(line, options).tokens.map(({ value }) => value);

test('a token has its value and its span', () => {
  expect(tokenize('a "b c"').tokens).toEqual([
    { value: 'a', start: 0, end: 1 },
    { value: 'b c', start: 2, end: 7 },
  ]);
});

test.each([
  ['any Unicode space separates', 'a\u00a0b\u3000c\td\ne\u0085f', ['a', 'b', 'c', 'd', 'e', 'f']],
  [
    'signs inside a word are plain',
    'https://example.com/p?id=1&x=*$y#top #1',
    ['https://example.com/p?id=1&x=*$y#top', '#1'],
  ],
  ['double quotes group anywhere in a word', 'a"b c"d', ['ab cd']],
  ['double quotes have two escapes', String.raw`"a\"b\\c\nd"`, [String.raw`a"b\c\nd`]],
  ['single quotes have none', String.raw`'a\' b`, ['a\\', 'b']],
  [
    'an apostrophe inside a word is not a quote',
    "call O'Brien and José's",
    ['call', "O'Brien", 'and', "José's"],
  ],
  ['an apostrophe may end a word', "the dogs' bowls", ['the', "dogs'", 'bowls']],
  ['an apostrophe does not close a quote', "'it's fine'", ["it's fine"]],
  ['a quoted space is a value', "' ' --sep=' '", [' ', '--sep= ']],
  ['an opening b starts a quote', "b'raw text' x", ["b'raw text'", 'x']],
  ['paired curly quotes group', '“a b” ‘c d’', ['a b', 'c d']],
  ['a curly quote with no partner is plain', '“a it’s', ['“a', 'it’s']],
  ['empty quotes are a value', 'a "" b', ['a', '', 'b']],
  [
    'a backslash escapes only a space or a quote',
    String.raw`a\ b \"c d\ne \\`,
    ['a b', '"c', String.raw`d\ne`, '\\\\'],
  ],
  [
    'a Windows path keeps every backslash',
    String.raw`D:\new\ \\host\a\ ..\b\ x`,
    ['D:\\new\\', '\\\\host\\a\\', '..\\b\\', 'x'],
  ],
  [
    'and so does a quoted one',
    String.raw`"C:\Program Files\" --to="\\host\a b\"`,
    ['C:\\Program Files\\', '--to=\\\\host\\a b\\'],
  ],
  ['operators and expressions are plain unless asked for', 'a; $(1) |', ['a;', '$(1)', '|']],
])('%s', (_, line, expected) => {
  expect(words(line)).toEqual(expected);
  expect(tokenize(line).problems).toEqual([]);
});

test('an unclosed quote runs to the end, and its problem points at the quote', () => {
  expect(tokenize('view "half a')).toMatchObject({
    tokens: [{ value: 'view' }, { value: 'half a', end: 12 }],
    problems: [{ code: 'syntax', span: { start: 5, end: 6 } }],
  });
});

test('with chaining a semicolon may end a word, unless it is quoted', () => {
  expect(words('a; b";" c;d', { chaining: true })).toEqual(['a', ';', 'b;', 'c;d']);
});

describe('expressions', () => {
  const read = (line) => tokenize(line, { expressions: true });
  test.each([
    ['$(2 * 3)', '6'],
    ['$(1 + 2 * 3 - 4 / 2)', '5'],
    ['$((1 + 2) * -3)', '-9'],
    ['$(2 ** 3 ** 2)', '512'],
    ['$(-2 ** 2)', '-4'],
    ['$(10 - 2 - 3)', '5'],
    ['$(0xff & 0x0f | 1 << 40)', '1099511627791'],
    ['$(max(1, 7, 3) + floor(pi))', '10'],
    ['$(max(1) + min(2))', '3'],
    ['n=$(7 % 4)px', 'n=3px'],
    ['$(2 ** 64)', '1.8446744073709552e+19'],
    ['"$(1)"', '$(1)'],
  ])('%s is %s', (line, value) => {
    expect(read(line)).toMatchObject({ tokens: [{ value }], problems: [] });
  });

  test.each([
    ['$(1 +)', 'The expression needs a number here, not ")".'],
    ['$(1 << 0.5)', '"<<" needs integers, not 0.5.'],
    ['$(1.5 | 1)', '"|" needs integers, not 1.5.'],
    ['$(1 << -1)', '"<<" needs a count of 0 or more, not -1.'],
    ['$(pow(2))', 'The expression needs "," here, not ")".'],
    ['$(1 / 0)', 'The expression has no finite result.'],
    ['$(process.exit(1))', 'An expression cannot use "process".'],
    ['$(constructor)', 'An expression cannot use "constructor".'],
    ['$(2 ^ 3)', 'The expression needs ")" here, not "^".'],
    ['$(1', 'This expression is never closed.'],
    [`$(${'('.repeat(99)}1${')'.repeat(99)})`, 'This nests deeper than the nesting limit of 64.'],
  ])('%s is refused', (line, message) => {
    expect(read(line).problems).toMatchObject([{ message }]);
  });

  test('any expression gives a number or a problem within the line', () => {
    const pieces = fc.constantFrom(
      ...'1 2.5 0x 0b2 1e ( ) + - * ** / % << | & , max abs pi e ^ " $( .'.split(' '),
      ' ',
    );
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        const line = `$(${parts.join('')})`;
        const { tokens, problems } = read(line);
        for (const { span } of problems)
          expect(0 <= span.start && span.start <= span.end && span.end <= line.length).toBe(true);
        if (problems.length === 0) expect(tokens[0].value).toMatch(/^-?\d/);
      }),
    );
  });
});

test('the posix dialect splits as a real sh does', () => {
  const cases = [String.raw`a\ b "c\$d\e\\" 'f\' g"h"'i' '' \" j\k`, 'a\\\nb "c\\\nd" \\\n e\u00a0f'];
  for (const line of cases) {
    const real = execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
    expect(words(line, { dialect: 'posix' })).toEqual(real.split('\0').slice(0, -1));
  }
  expect(words('$HOME * ~', { dialect: 'posix' })).toEqual(['$HOME', '*', '~']);
});

test.each([
  [String.raw`cp src\ dist\ `, ['cp', 'src\\', 'dist\\']],
  [String.raw`"my dir\" out --to="a b\"`, ['my dir\\', 'out', '--to=a b\\']],
  [String.raw`"say \"hi\" twice" "a\\"`, ['say "hi" twice', 'a\\']],
])('on Windows a word may end with a backslash: %s', (line, expected) => {
  expect(words(line, { dialect: 'windows' })).toEqual(expected);
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  const unnamed = words(line);
  vi.unstubAllGlobals();
  expect(unnamed).toEqual(expected);
});

describe.each(['default', 'posix', 'windows'])('in the %s dialect', (dialect) => {
  test('quoted words come back as they were, whatever is switched on', () => {
    fc.assert(
      fc.property(fc.array(texts, { maxLength: 4 }), fc.boolean(), fc.boolean(), (values, always, on) => {
        const line = values.map((value) => quote(value, { dialect, always })).join(' ');
        const { tokens, problems } = tokenize(line, { dialect, chaining: on, expressions: on });
        expect([tokens.map(({ value }) => value), problems]).toEqual([values, []]);
      }),
    );
  });

  test('any line gives tokens in order and spans in range', () => {
    fc.assert(
      fc.property(lines, fc.boolean(), (line, on) => {
        const { tokens, problems } = tokenize(line, { dialect, chaining: on, expressions: on });
        const bounds = [0, ...tokens.flatMap(({ start, end }) => [start, end]), line.length];
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
        for (const { span } of problems) expect(span.start >= 0 && span.end <= line.length).toBe(true);
      }),
    );
  });
});

test('a value is quoted as plainly as it can be', () => {
  expect(['a/b.txt', "O'Brien", 'a b', 'say "hi"', 'C:\\a b\\', ''].map((value) => quote(value))).toEqual([
    'a/b.txt',
    "O'Brien",
    '"a b"',
    `'say "hi"'`,
    '"C:\\a b\\"',
    '""',
  ]);
});
