import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellWidth, createTheme, formatBlock, sanitize } from '../src/index.js';

const lines = (block, width, now) => formatBlock(block, { width, now }).split('\n');
const theme = createTheme();
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour sequences
const colours = /\x1b\[\d+m/g;

test('a pipe gets text unwrapped, with its tabs and no colour', () => {
  const text = `a\t${'long '.repeat(100)}`;
  expect(formatBlock({ type: 'text', text, tone: 'error' })).toBe(text);
  expect(formatBlock({ type: 'text', text }, { width: 0 })).toBe(text);
});

test('a panel fits round its body', () => {
  expect(lines({ type: 'panel', title: 'Hi', body: '東京 is far away' }, 12)).toEqual([
    '╭─ Hi ─────╮',
    '│ 東京 is  │',
    '│ far away │',
    '╰──────────╯',
  ]);
});

const table = {
  type: 'table',
  columns: ['City', 'People', 'Note'],
  rows: [
    ['東京', 14, 'large and busy'],
    ['Bath', null],
    ['Rome', 3, 'old'],
  ],
};

test('a table aligns wide characters, and numbers to the right', () => {
  expect(lines(table)).toEqual([
    'City  People  Note',
    '────  ──────  ──────────────',
    '東京      14  large and busy',
    'Bath',
    'Rome       3  old',
  ]);
});

test('a table wraps its widest column, and becomes lists when columns cannot fit', () => {
  expect(lines(table, 23).slice(2, 4)).toEqual(['東京      14  large and', '              busy']);
  expect(lines(table, 16).slice(0, 5)).toEqual([
    'City    東京',
    'People  14',
    'Note    large',
    '        and busy',
    '',
  ]);
});

test('one huge cell does not swell every row of a piped table', () => {
  const rows = [['x'.repeat(100_000), 1], ...Array.from({ length: 1000 }, () => ['a', 1])];
  expect(formatBlock({ type: 'table', rows }).length).toBeLessThan(400_000);
});

test('a table of 200,000 rows is formatted whole', () => {
  expect(lines({ type: 'table', rows: Array.from({ length: 200_000 }, (_, row) => [row]) }).at(-1)).toBe(
    '199999',
  );
});

test('a value wraps beside its key, under a title', () => {
  expect(
    lines(
      {
        type: 'pairs',
        title: 'Flags',
        entries: [
          ['-a', 'all of the things'],
          ['-bb', 'b'],
        ],
      },
      17,
    ),
  ).toEqual(['Flags', '  -a   all of the', '       things', '  -bb  b']);
});

test('a tree draws its branches and stops at a cycle', () => {
  const root = { label: 'src', children: [{ label: 'a', children: [{ label: 'b' }] }] };
  root.children.push(root);
  expect(lines({ type: 'tree', nodes: [root] })).toEqual(['src', '├─ a', '│  └─ b', '└─ src (cycle)']);
});

test('markdown reads well with no colour', () => {
  const text =
    '# Hi\n\nA **b** `c` &amp;\n[d](https://example.com)\n\n- e\n  1. f\n- [x] g\n\n> h\n\n|i|j|\n|-|-:|\n|k|22|\n\n```\nl\nm\n```';
  expect(formatBlock({ type: 'markdown', text })).toBe(
    'Hi\n══\n\nA b `c` & d (https://example.com)\n\n• e\n  1. f\n[x] g\n\n│ h\n\ni   j\n─  ──\nk  22\n\n  l\n  m',
  );
});

test('code is numbered and coloured by its language', () => {
  expect(lines({ type: 'code', text: 'abcdef\n\nb\n', lineNumbers: true }, 8)).toEqual([
    '1 │ abcd',
    '  │ ef',
    '2 │',
    '3 │ b',
  ]);
  expect(formatBlock({ type: 'code', language: 'TS', text: 'let a1 = "//" + 2 // if' }, { theme })).toBe(
    '\x1b[35mlet\x1b[39m a1 = \x1b[32m"//"\x1b[39m + \x1b[33m2\x1b[39m \x1b[2m// if\x1b[22m',
  );
});

test('JSON still parses, with control characters, big integers, maps and cycles in it', () => {
  const shared = [1];
  const value = { text: '\x1b\u202e', big: 1n, map: new Map([['a', shared]]), shared };
  value.self = value;
  expect(JSON.parse(formatBlock({ type: 'json', value }))).toEqual({
    text: '\x1b\u202e',
    big: '1',
    map: { a: [1] },
    shared: [1],
    self: '(cycle)',
  });
});

test('a diff shows the changed lines, and a CR when that is the change', () => {
  expect(lines({ type: 'diff', title: 'a.txt', before: 'a\r\nb\r\n', after: 'a\r\nc\r\n' })).toEqual([
    'a.txt',
    '@@ -1,2 +1,2 @@',
    ' a',
    '-b',
    '+c',
  ]);
  expect(lines({ type: 'diff', before: 'a\r\n', after: 'a\n' }).slice(1)).toEqual(['-a␍', '+a']);
  expect(lines({ type: 'diff', before: 'a', after: 'a' })).toEqual(['No changes.']);
});

test('a diff with too many changes to search shows the text as replaced', () => {
  const diff = lines({ type: 'diff', before: 'a\n'.repeat(2000), after: 'b\n'.repeat(2000) });
  expect([diff[0], diff[2000], diff[2001], diff.length]).toEqual(['@@ -1,2000 +1,2000 @@', '-a', '+b', 4001]);
});

test.each([
  [8, '8'],
  ['a b', 'a b'],
  [['a', 1, null], 'a\n1\nnull'],
  [[], ''],
  [{}, '{}'],
  [{ a: 1, tags: ['x', 'y'] }, 'a     1\ntags  x, y'],
  [[{ a: 1 }, { constructor: 'x' }], 'a  constructor\n─  ───────────\n1\n   x'],
  [{ a: { b: 1 } }, '{\n  "a": {\n    "b": 1\n  }\n}'],
])('the returned value %j is shown as %j', (value, text) => {
  expect(formatBlock({ type: 'value', value })).toBe(text);
});

test('a bar gives its rate and the time left, and sheds them to stay on one row', () => {
  const bar = { type: 'progress', label: 'Copy', done: 25, total: 100, unit: 'files', startedAt: 0 };
  expect(lines(bar, 80, 25_000)).toEqual([
    'Copy ██████░░░░░░░░░░░░░░░░░░  25% 25/100 files · 1 files/s · 1m 15s left',
  ]);
  expect(lines(bar, 12, 25_000)).toEqual(['Copy  25%']);
});

test('a spinner turns with the time', () => {
  const spinner = { type: 'progress', label: 'Wait', startedAt: 0 };
  expect([0, 80, 2400].flatMap((now) => lines(spinner, 80, now))).toEqual(['⠋ Wait', '⠙ Wait', '⠋ Wait 2s']);
});

const failure = (line, word, more) => ({
  type: 'error',
  line,
  error: { message: 'Bad.', span: { start: line.indexOf(word), end: line.indexOf(word) + word.length } },
  ...more,
});

test('an error has its line, carets in cells, origin, message, hint and usage', () => {
  const block = failure('/go 東京 駅x', '駅x', { origin: 'a.txt:1:8' });
  Object.assign(block.error, { hint: 'Try y.', details: { usage: '/go <to>' } });
  expect(lines(block)).toEqual(['/go 東京 駅x', '         ^^^', 'a.txt:1:8: Bad. Try y.', 'Usage: /go <to>']);
});

test('a long or multi-line line is windowed round the span', () => {
  expect(lines(failure(`${'x'.repeat(99)} bad ${'y'.repeat(99)}`, 'bad'), 20)).toEqual([
    '…xxxxxxxxxx bad yyy…',
    '            ^^^',
    'Bad.',
  ]);
  expect(lines(failure('one\r\n\ttwo bad\r\nthree', 'bad\r\nth'))).toEqual([' two bad', '     ^^^', 'Bad.']);
});

test('something missing at the end of the line gets one caret', () => {
  expect(
    lines({ type: 'error', line: '/go', error: { message: 'Bad.', span: { start: 3, end: 3 } } }),
  ).toEqual(['/go', '   ^', 'Bad.']);
});

test('every block fits any width and lets no control sequence through', () => {
  const marks = [...'a 東\n\t\r*`>|-[]#\x07\x9b\u202e', '👍🏽', '\x1b[2J', '&#27;', '\n- ', 'word'];
  const text = fc.string({ unit: fc.constantFrom(...marks), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(text, text, fc.integer({ min: 2, max: 60 }), fc.nat(50), (a, b, width, start) => {
      const blocks = [
        { type: 'text', text: [a, { text: b, tone: 'info' }] },
        { type: 'panel', title: a, body: { type: 'markdown', text: b } },
        { type: 'table', columns: [a, { title: b, align: 'center' }], rows: [[b, a, 1], []] },
        { type: 'markdown', text: a + b },
        { type: 'code', text: a, language: 'sh', lineNumbers: true },
        { type: 'json', value: { [a]: b } },
        { type: 'tree', nodes: [{ label: a, children: [{ label: b }] }] },
        { type: 'diff', before: a, after: b, title: a },
        { type: 'pairs', title: b, entries: [[a, b]] },
        { type: 'value', value: [{ [a]: b }] },
        { type: 'progress', label: a, unit: b, done: start, total: 20, startedAt: 0 },
        {
          type: 'error',
          line: a,
          origin: b,
          error: { message: b, hint: a, span: { start, end: start + 3 } },
        },
      ];
      for (const block of blocks) {
        const shown = formatBlock(block, { width, theme });
        const uncoloured = shown.replace(colours, '');
        expect(sanitize(uncoloured)).toBe(uncoloured);
        expect(cellWidth(shown)).toBeLessThanOrEqual(width);
      }
    }),
  );
});
