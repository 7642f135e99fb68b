import { expect, test } from 'vitest';
import { quote, readLine, tokenize } from '../src/index.js';

/** A line's words, with each operator in angle brackets. */
function wordsOf(line) {
  const words = [];
  for (let word = line.wordAt(0); word; word = line.wordAt(word.next))
    words.push(word.isOperator ? `<${word.value}>` : word.value);
  return words;
}

test.each([
  ['| ; && || & > "|"', { chaining: true }, ['<|>', '<;>', '<&&>', '<||>', '&', '>', '|']],
  ['> >> >>> ">" && | a |  !b', { shell: true }, ['<>>', '<>>>', '>>>', '>', '&&', '|', 'a', '<|>', '!b']],
  ['a !b', { shell: true }, ['a', '!b']],
  [['>', '|', 'a;'], { shell: true, chaining: true }, ['>', '|', 'a;']],
  ['a  b', { cursor: 2 }, ['a', '', 'b']],
  ['a b', { cursor: 1 }, ['a', 'b']],
  [' a', { cursor: 0 }, ['', 'a']],
  ['a\rb\u0084c\u0008d', {}, ['a', 'b\u0084c\u0008d']],
  ['a\tb\nc\\', { dialect: 'posix' }, ['a', 'b', 'c\\']],
  ['a \u00a0 \rb', { dialect: 'posix' }, ['a', '\u00a0', '\rb']],
  [String.raw`a\" b`, { dialect: 'windows' }, ['a"', 'b']],
  [String.raw`"a\", "a\"b" x"a\" b"`, { dialect: 'windows' }, ['a\\,', 'a"b', 'xa" b']],
  ['$(1+1) $a $(', { dialect: 'posix' }, ['$(1+1)', '$a', '$(']],
  ['$(1 + 1) $a a(', { dialect: 'posix', expressions: true }, ['2', '$a', 'a(']],
  ["a'a z'z A'A Z'Z 0'0 9'9 𝐀'𝐀", {}, ["a'a", "z'z", "A'A", "Z'Z", "0'0", "9'9", "𝐀'𝐀"]],
  ["/'a b' :'a b' @'a b' {'a b' €'a b'", {}, ['/a b', ':a b', '@a b', '{a b', '€a b']],
  ['k=“a b”, ‘c’d e’; x“y z”', {}, ['k=a b,', 'c’d e;', 'x“y', 'z”']],
  ["k=b'a b' ab'c", {}, ["k=b'a b'", "ab'c"]],
  [String.raw`.\ a=b=C:\ x`, {}, ['.\\', 'a=b=C: x']],
])('%j with %j has the words %j', (input, options, words) => {
  expect(wordsOf(readLine(input, options))).toEqual(words);
});

test.each([
  ['7 >> 1', '3'],
  ['1 << 0', '1'],
  ['-1 & 6 | 1', '7'],
  ['4 | -8', '-4'],
  ['+2 * .25 + 1.25e+10 + 10.', '12500000010.5'],
  ['0b11 + 0o17 + 1E2', '118'],
  ['floor(e * 10) + pow(2, 3) + min(3, 1, 2)', '36'],
  ['((1))', '1'],
  ['9007199254740991', '9007199254740991'],
  ['-9007199254740992', '-9.007199254740992e+15'],
])('$(%s) is %s', (expression, value) => {
  const read = tokenize(`$(${expression})`, { expressions: true, nesting: 3 });
  expect(read).toMatchObject({ tokens: [{ value }], problems: [] });
});

test('a posix quote that is never closed is a problem, and plain values need no quotes', () => {
  expect(tokenize("a 'b", { dialect: 'posix' })).toMatchObject({
    tokens: [{ value: 'a' }, { value: 'b', end: 4 }],
    problems: [{ message: 'This quote is never closed.', span: { start: 2, end: 3 } }],
  });
  expect(['a/b.c', 'a*', '*a'].map((value) => quote(value, { dialect: 'posix' }))).toEqual([
    'a/b.c',
    "'a*'",
    "'*a'",
  ]);
});

test.each([
  ['[a, [b]] c', '[a, [b]]'],
  ['{a: "}"}x; c', '{a: "}"}x'],
  ["[it's] c'", "[it's]"],
  [String.raw`['a\'] c`, String.raw`['a\']`],
  ['[$(1 + 1), $a] c', '[2, $a]'],
  ['a[ b]', 'a['],
  [['[a', 'b]'], '[a'],
])('the brackets that open %j hold %j', (input, value) => {
  const line = readLine(input, { chaining: true, expressions: true, nesting: 2 });
  expect(line.bracketed(line.wordAt(0))).toMatchObject({ value, problem: undefined });
});

test('a word can be replaced, and spans are traced to the line as it was given', () => {
  const line = readLine('a ll b ', { cursor: 7 });
  const spliced = line.splice(line.wordAt(1), 'list "x y"');
  expect([wordsOf(spliced), spliced.isArgv]).toEqual([['a', 'list', 'x y', 'b', ''], false]);
  const located = [
    [0, 1],
    [3, 6],
    [7, 12],
    [13, 14],
  ].map(([start, end]) => Object.values(spliced.locate({ start, end })));
  expect(located).toEqual([
    [0, 1],
    [2, 4],
    [2, 4],
    [5, 6],
  ]);
});

test.each([
  [1, 1],
  [4, 6],
])('a cursor at %i is at %i once a word has grown', (cursor, moved) => {
  const line = readLine('a ll', { cursor });
  expect(line.splice(line.wordAt(1), 'list').options.cursor).toBe(moved);
});

test('in argv, the replacement is typed text and the other words stay whole', () => {
  const line = readLine(['a "', 'll', 'b c', 'd']);
  const spliced = line.splice(line.wordAt(4), 'list "x y"');
  expect(wordsOf(spliced)).toEqual(['a "', 'list', 'x y', 'b c', 'd']);
  const indexes = [0, 4, 15, 19].map((start) => spliced.locate({ start, end: start + 1 }).word);
  expect(indexes).toEqual([0, 1, 2, 3]);
});

test('brackets that end a word add nothing to it, whatever follows', () => {
  for (const text of ['[a];', '[a] b', '[a]']) {
    const line = readLine(text, { chaining: true });
    expect(line.bracketed(line.wordAt(0))).toMatchObject({ value: '[a]', end: 3, next: 3 });
  }
  const argv = readLine(['x', 'b']);
  const spliced = argv.splice(argv.wordAt(0), '[a');
  expect(spliced.bracketed(spliced.wordAt(0))).toMatchObject({ value: '[a', problem: { code: 'syntax' } });
});
