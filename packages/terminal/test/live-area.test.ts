import { createTheme } from '@virgule/format/light';
import { describe, expect, test } from 'vitest';
import { isAnimated } from '../src/layout/activity.js';
import { drawEcho } from '../src/layout/field.js';
import { Log } from '../src/layout/log.js';
import { lengthsToSkip } from '../src/layout/shorten.js';
import { textPainter } from '../src/painter.js';

const spans = (text: string) => (text ? [{ text }] : []);

/** The live area for a line with a bar at its cursor. */
function draw(parts = {}) {
  const {
    line = '|',
    width = 30,
    height = 20,
    theme,
    input,
    painter = textPainter(input),
    field,
    unfinished = [],
    cancelKey,
    ...rest
  } = parts;
  const [before, after] = line.split('|');
  const snapshot = {
    field: {
      kind: 'line',
      label: spans('> '),
      text: before + after,
      before: spans(before),
      after: spans(after),
      ...field,
    },
    menu: { items: [], selected: -1 },
    progress: [],
    queue: { length: 0, first: [] },
    status: {},
    ...rest,
  };
  const scene = { snapshot, cancelKey, unfinished: (rows) => unfinished.slice(-rows) };
  return painter.drawAll(scene, { width, height, theme });
}

const rowsOf = (parts) => draw(parts).rows;
const numbered = (count: number) => Array.from({ length: count }, (_, n) => `n${n}`);
const menuOf = (values, selected = -1, typed?) => ({
  items: values.map((value) => (typeof value === 'string' ? { value } : value)),
  selected,
  typed,
});

describe('the field', () => {
  test.each([
    [{ line: 'a\nb|\tc' }, ['> a', '  b    c'], [1, 3]],
    [{ line: 'a\nb|', field: { label: spans('top\n$ ') } }, ['top', '$ a', '  b'], [2, 3]],
    [{ line: 'a\nb|', width: 4 }, ['> a', '  b'], [1, 3]],
    [{ line: 'a\nb|', width: 6, field: { label: spans('long') } }, ['longa', 'b'], [1, 1]],
    [{ line: 'ab|\nc', width: 4 }, ['> ab', '', '  c'], [1, 0]],
    [{ line: 'a|\tb', width: 4 }, ['> a ', '   b'], [0, 3]],
    [{ line: 'a|bcdef', width: 4 }, ['> ab', 'cdef'], [0, 3]],
    [{ line: 'a|', width: 8, field: { suggestion: 'bcdefgh' } }, ['> abcde…'], [0, 3]],
    [{ input: { placeholder: 'Ask' }, field: { kind: 'question', suggestion: 'yes' } }, ['> yes'], [0, 2]],
    [{ line: 'a\nb\nc|\nd\ne', height: 3 }, ['  b', '  c', '  d'], [1, 3]],
    [{ line: 'a\nb\nc\nd|', height: 3 }, ['  b', '  c', '  d'], [2, 3]],
  ])('%j', (parts, rows, [row, column]) => {
    expect(draw(parts)).toEqual({ rows, cursor: { row, column } });
  });

  test('of a huge draft, only what is near the cursor is laid out', () => {
    const many = (letter) => Array.from({ length: 13 }, () => ({ text: letter.repeat(1000) }));
    const field = { text: 'x', before: many('a'), after: many('b') };
    expect(rowsOf({ field, width: 100, height: 999 }).join('')).toBe(
      `> ${'a'.repeat(4808)}${'b'.repeat(4096)}`,
    );
  });

  test('the later lines of an echo stand under its first', () => {
    expect(drawEcho('app> ', spans('a\nb'), undefined)).toBe('app> a\n     b');
  });

  test.each([
    ['single', '┌┐└┘─│'],
    ['double', '╔╗╚╝═║'],
    ['bold', '┏┓┗┛━┃'],
    ['classic', '++++-|'],
  ])('a %s border is drawn where there is room for it', (border, [a, b, c, d, across, down]) => {
    const parts = { input: { border }, line: 'abcdefg|', width: 12, height: 4 };
    expect(draw(parts)).toEqual({
      rows: [
        a + across.repeat(10) + b,
        `${down} > abcdef ${down}`,
        `${down} g        ${down}`,
        c + across.repeat(10) + d,
      ],
      cursor: { row: 2, column: 3 },
    });
    for (const small of [{ width: 11 }, { height: 3 }])
      expect(rowsOf({ ...parts, ...small })).toEqual(['> abcdefg']);
  });
});

describe('the menu', () => {
  const described = [
    { value: 'a', summary: 'The first letter of them all' },
    { value: 'bcd', summary: 'More' },
    'e',
  ];

  test.each([
    ['it points at what Tab would take', { menu: menuOf(['a', 'b']) }, ['› a', '  b']],
    ['it points at the selection', { menu: menuOf(['a', 'b'], 1) }, ['  a', '❯ b']],
    ['it lines up with its word', { line: 'go to ab|', menu: menuOf(['abc'], 0, 'ab') }, ['      ❯ abc']],
    [
      'it gives way to the edge',
      { line: 'go to ab|', width: 12, menu: menuOf(['abcde'], 0, 'ab') },
      ['    ❯ abcde'],
    ],
    [
      'summaries form a column',
      { width: 20, menu: menuOf(described) },
      ['› a    The first l…', '  bcd  More', '  e'],
    ],
    [
      'they need ten cells',
      { width: 16, menu: menuOf(described) },
      ['› a    The fir…', '  bcd  More', '  e'],
    ],
    ['with fewer they go', { width: 15, menu: menuOf(described) }, ['› a', '  bcd', '  e']],
    ['breaks and tabs keep to the row', { menu: menuOf(['a\nb\tc']) }, ['› a↵b c']],
    ['a long path loses its start', { width: 16, menu: menuOf(['one/long/folder/a.ts']) }, ['› …/a.ts']],
    [
      'choices have boxes',
      {
        menu: menuOf(
          [
            { value: 'a', isTicked: false },
            { value: 'b', isTicked: true },
          ],
          0,
        ),
      },
      ['❯ [ ] a', '  [x] b'],
    ],
    [
      'what is out of sight is counted',
      { height: 4, menu: menuOf(numbered(5)) },
      ['› n0', '  n1', '  3 more'],
    ],
    [
      'it scrolls to the selection',
      { height: 4, menu: menuOf(numbered(5), 3) },
      ['  n2', '❯ n3', '  4 of 5'],
    ],
    ['two rows are too few for a count', { height: 3, menu: menuOf(numbered(5), 0) }, ['❯ n0', '  n1']],
  ])('%s', (_title, parts, rows) => {
    expect(rowsOf(parts).slice(1)).toEqual(rows);
  });

  test('it shows eight items at most, and summaries stop at column 80', () => {
    expect(rowsOf({ menu: menuOf(numbered(8)) }).at(-1)).toBe('  n7');
    expect(rowsOf({ menu: menuOf(numbered(9)) }).slice(-2)).toEqual(['  n7', '  1 more']);
    const widthFor = (value) =>
      rowsOf({ width: 200, menu: menuOf([{ value, summary: 'x'.repeat(200) }]) })[1].length;
    expect([widthFor('a'), widthFor('a'.repeat(60))]).toEqual([80, 96]);
  });

  test.each([
    [['abcdefghij', 'abcdefghik'], 10, [0, 0]],
    [['abcd-1-long-tail', 'abcd-2-long-tail', 'abcdx'], 10, [0, 0, 0]],
    [['one/long/folder/last/'], 12, [15]],
    [['a/bb/cccccccccccc.d1', 'a/bb/cccccccccccc.d2'], 12, [17, 17]],
    [['aaaaaaaaaaaa👍ax', 'aaaaaaaaaaaa👍ay'], 10, [12, 12]],
  ])('of %j in %i cells, %j characters give way', (values, width, skipped) => {
    expect(lengthsToSkip(values, width)).toEqual(skipped);
  });
});

describe('the hint', () => {
  const signature = { before: '/go <one> <two> ', current: '<three>', after: ' <four>' };
  const help = { kind: 'help', message: [], signature };
  const refusal = { kind: 'refusal', message: spans('No.'), fault: { before: '東\t', text: 'xy' } };
  const line = '東\txy|';

  test.each([
    ['a signature that fits is whole', { width: 32, hint: help }, ['  /go <one> <two> <three> <four>']],
    ['its end gives way first', { width: 26, hint: help }, ['  /go <one> <two> <three>…']],
    ['then its start', { width: 25, hint: help }, ['  … <one> <two> <three> …']],
    ['the parameter stays to the last', { width: 12, hint: help }, ['  … <three>…']],
    [
      'with no parameter, the start stays',
      { width: 12, hint: { ...help, signature: { ...signature, current: '', after: '' } } },
      ['  /go <one>…'],
    ],
    [
      'a message gets three rows',
      { width: 10, hint: { kind: 'problem', message: spans('one two three four five six') } },
      ['  one two', '  three', '  four f…'],
    ],
    ['carets are placed in cells', { line, hint: refusal }, ['        ^^', '  No.']],
    ['what is missing gets one', { hint: { ...refusal, fault: { before: '', text: '' } } }, ['  ^', '  No.']],
    ['the message comes before the rest', { line, height: 2, hint: { ...refusal, signature } }, ['  No.']],
    [
      'in help, the signature does',
      { width: 32, height: 2, hint: { ...help, message: spans('a') } },
      ['  /go <one> <two> <three> <four>'],
    ],
  ])('%s', (_title, parts, rows) => {
    expect(rowsOf(parts).slice(1)).toEqual(rows);
  });

  test.each([{ line: 'a\nb|' }, { line, width: 10 }, { line, width: 14, input: { border: 'round' } }])(
    'there are no carets under a field of several rows: %j',
    (parts) => expect(rowsOf({ ...parts, hint: refusal }).join()).not.toContain('^'),
  );
});

describe('work under way', () => {
  const slow = { busy: true, startedAt: 1 };

  test('a slow command gets a spinner that names the key to cancel it', () => {
    expect(rowsOf({ ...slow, width: 60, cancelKey: 'Esc' })[0]).toContain(' Running (Esc cancels)');
    expect(rowsOf({ ...slow, width: 60 })[0]).toMatch(/ Running(?! \()/);
    expect(rowsOf({ ...slow, progress: [{ type: 'progress', label: 'Own', startedAt: 1 }] })[0]).toContain(
      'Own',
    );
    for (const quiet of [{ startedAt: Date.now() + 60_000 }, { question: {} }, { dialog: {} }])
      expect(rowsOf({ ...slow, ...quiet })).toEqual(['> ']);
    const isMoving = (busy, progress) => isAnimated({ busy, progress });
    expect([isMoving(true, []), isMoving(false, [{}]), isMoving(false, [])]).toEqual([true, true, false]);
  });

  test.each([
    [{ queue: { length: 3, first: ['a'] }, unfinished: ['text'] }, ['text', 'queued: a', 'and 2 more']],
    [{ queue: { length: 1, first: ['abcdef'] }, width: 12 }, ['queued: abc…']],
    [{ queue: { length: 3, first: ['a', 'b', 'c'] }, height: 5 }, ['queued: a', '2 more']],
    [
      { queue: { length: 1, first: ['a'] }, unfinished: numbered(9), height: 9 },
      ['n6', 'n7', 'n8', 'queued: a'],
    ],
    [{ unfinished: ['text'], height: 1 }, []],
  ])('%j', (parts, rows) => {
    expect(draw(parts)).toEqual({ rows: [...rows, '> '], cursor: { row: rows.length, column: 2 } });
  });
});

test.each([
  [{ header: 'one\na long header' }, ['one', 'a long head…', '> ']],
  [{ left: 'a long left part' }, ['> ', 'a long lef…']],
  [{ right: 'end' }, ['> ', '        end']],
  [{ left: 'a long left', right: 'end' }, ['> ', 'a lon…  end']],
  [{ left: 'a', right: 'a long right' }, ['> ', 'a  a long …']],
  [{ left: 'a long left', right: 'a long right' }, ['> ', 'a l…  a lo…']],
])('in 12 cells, the status %j is %j', (status, rows) => {
  expect(rowsOf({ status, width: 12 })).toEqual(rows);
});

test.each([
  ['items', { menu: menuOf(['other']) }],
  ['selection', { selected: 1 }],
  ['column', { line: 'a long line n|' }],
  ['width', { width: 4 }],
  ['height', { height: 4 }],
  ['theme', { theme: createTheme() }],
])('a menu that was drawn before is drawn afresh with another %s', (_, { selected = -1, ...change }) => {
  const painter = textPainter();
  const first = { line: 'n|', menu: menuOf(numbered(6), -1, 'n') };
  const second = { ...first, menu: { ...first.menu, selected }, ...change };
  draw({ ...first, painter });
  expect(rowsOf({ ...second, painter })).toEqual(rowsOf(second));
});

test('in a low window, every part keeps some of the rows', () => {
  const rows = rowsOf({
    height: 9,
    line: 'a\nb\nc\nd|',
    status: { header: 'top', left: 'bottom' },
    unfinished: numbered(3),
    hint: { kind: 'problem', message: spans('word '.repeat(20)) },
    menu: menuOf(['x', 'y', 'z']),
  });
  expect(rows).toEqual([
    'n1',
    'n2',
    'top',
    '  b',
    '  c',
    '  d',
    `  ${'word '.repeat(5).trim()}`,
    '› x',
    'bottom',
  ]);
});

test('each part has the look of its meaning', () => {
  const looks = { muted: 'red', heading: 'green', accent: 'yellow', selection: 'blue', match: 'magenta' };
  const theme = createTheme({ ...looks, command: 'cyan', error: 'white', border: 'black' });
  const text = rowsOf({
    theme,
    width: 40,
    input: { border: 'classic', placeholder: 'ghost' },
    status: { header: 'top', left: 'left' },
    queue: { length: 1, first: ['a'] },
    hint: {
      message: [],
      signature: { before: 'go ', current: 'now', after: '' },
      fault: { before: '', text: '' },
    },
    menu: menuOf(
      [
        { value: 'one', matches: [0] },
        { value: 'te\u0301n', matches: [1], summary: 'about' },
      ],
      0,
    ),
  }).join('\n');
  const expected = {
    30: ['+-', '|'],
    31: ['ghost', 'left', 'queued', 'go ', 'about'],
    32: ['top'],
    33: ['❯'],
  };
  for (const [code, starts] of Object.entries({
    ...expected,
    34: ['one'],
    35: ['e\u0301\x1b'],
    36: ['now'],
    37: ['^'],
  }))
    for (const start of starts) expect(text).toContain(`\x1b[${code}m${start}`);
});

describe("a pane's log", () => {
  test('it wraps, ends with unfinished lines, and scrolls no further than its ends', () => {
    const log = new Log();
    log.add('a\nbb cc');
    expect(log.view(3, 6, ['d', 'e'])).toEqual(['a', 'bb', 'cc', 'd', 'e', '']);
    log.scroll(-9, 'row');
    expect([log.view(3, 2), log.rowsBelow]).toEqual([['a', 'bb'], 1]);
    log.add('ff gg');
    expect([log.view(3, 2), log.rowsBelow]).toEqual([['a', 'bb'], 3]);
    log.scroll(2, 'row');
    expect(log.view(3, 2)).toEqual(['cc', 'ff']);
    log.clear();
    expect([log.rowsBelow, log.view(3, 1)]).toEqual([0, ['']]);
  });

  test('it keeps the newest 10,000 lines once it has half as many again', () => {
    const log = new Log();
    const oldest = () => {
      log.scroll(-Infinity, 'row');
      return log.view(9, 1);
    };
    log.add(numbered(15_000).join('\n'));
    expect(oldest()).toEqual(['n0']);
    log.add('last');
    expect(oldest()).toEqual(['n5001']);
  });
});
