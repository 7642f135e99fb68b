import { expect, test } from 'vitest';
import { createStreamFormatter, createTheme, formatBlock, paint, wantsColor } from '../src/index.js';

const standard = createTheme();
/** A theme that marks each meaning by name. */
const theme = Object.fromEntries(
  Object.keys(standard).map((name) => [name, { open: `<${name}>`, close: '</>' }]),
);
const tagged = (block, options) => formatBlock(block, { theme, ...options }).split('\n');

test("every meaning has a look by default, from the terminal's own palette", () => {
  for (const { open } of Object.values(standard))
    expect(open.replaceAll('\x1b', '')).toMatch(/^(\[([1-479]|3[1-6])m)+$/);
});

test.each([
  ['italic', '3', '23'],
  ['underline', '4', '24'],
  ['inverse', '7', '27'],
  ['strikethrough', '9', '29'],
  ['black', '30', '39'],
  ['white', '37', '39'],
  ['gray', '90', '39'],
  ['bright-white', '97', '39'],
  ['on-black', '40', '49'],
  ['on-gray', '100', '49'],
  ['on-#0A0b0c', '48;2;10;11;12', '49'],
])('the style %s is %s, closed by %s', (accent, open, close) => {
  expect(paint('x', createTheme({ accent }), 'accent')).toBe(`\x1b[${open}mx\x1b[${close}m`);
});

test.each(['#fff', '#1234567', '#12345g', 'bright-bold'])(
  '%s is no style, and the error lists those that are',
  (accent) => {
    expect(() => createTheme({ accent })).toThrow(
      'Use bold, dim, italic, underline, inverse, strikethrough, black, red, green, yellow, blue, magenta, cyan, white, gray, bright-COLOR, #rrggbb, on-COLOR.',
    );
  },
);

test('FORCE_COLOR=false means no colour', () => {
  expect(wantsColor({ FORCE_COLOR: 'False' }, true)).toBe(false);
});

test.each([
  [
    {
      type: 'error',
      origin: 'f:1',
      line: 'a',
      error: { message: 'Bad', hint: 'Mend.', span: { start: 0, end: 1 }, details: { usage: 'u' } },
    },
    ['a', '<error>^</>', '<strong>f:1: </><error>Bad</>', 'Mend.', '<muted>Usage: u</>'],
  ],
  [
    { type: 'error', error: { message: 'One.\nTwo.', hint: 'Mend.', span: { start: 0, end: 1 } } },
    ['<error>One.</>', '<error>Two.</>', 'Mend.'],
  ],
  [
    { type: 'error', line: 'a', error: { message: 'a.txt is odd', hint: 'Mend.' } },
    ['<error>a.txt is odd</>', 'Mend.'],
  ],
  [
    { type: 'tree', nodes: [{ label: 'a', children: [{ label: 'b', children: [{ label: 'c' }] }] }] },
    ['a', '<border>└─ </>b', '<border>   └─ </>c'],
  ],
  [
    { type: 'markdown', text: '### *a* **b** ~~c~~ `d` [e](f)' },
    [
      expect.stringMatching(
        /^<heading><emphasis>a.*<strong>b.*<struck>c.*<code>d<.*<link>e.*<muted> \(f\)<\/>$/,
      ),
    ],
  ],
  [
    { type: 'markdown', text: '> a\n\n- b\n\n---' },
    ['<border>│</> a', '', '<muted>• </>b', '', `<border>${'─'.repeat(40)}</>`],
  ],
  [{ type: 'progress', label: 'a', done: 1, startedAt: 0 }, ['<accent>⠋</> a <muted>1</>']],
])('each part of a block has its meaning (%#)', (block, lines) => {
  expect(tagged(block, { now: 0 })).toEqual(lines);
});

test.each([
  [{ type: 'table', columns: ['a'], rows: [] }, '\x1b[1ma\x1b[22m\n\x1b[2m─\x1b[22m'],
  [{ type: 'pairs', title: 't', entries: [['k', 'v']] }, '\x1b[1mt\x1b[22m\n  \x1b[36mk\x1b[39m  v'],
  [{ type: 'panel', title: 't', body: '' }, expect.stringContaining('\x1b[2m╭─\x1b[22m \x1b[1mt\x1b[22m ')],
  [
    { type: 'panel', title: 't', tone: 'error', body: '' },
    expect.stringContaining('\x1b[31m╭─\x1b[39m \x1b[31mt\x1b[39m '),
  ],
  [{ type: 'diff', before: 'a\n', after: 'b\n' }, expect.stringContaining('\x1b[31ma\x1b[39m\n\x1b[32m+')],
])('and in the default theme (%#)', (block, text) => {
  expect(formatBlock(block, { theme: standard })).toEqual(text);
});

const bar = { type: 'progress', label: 'Copy', done: 5, total: 10, startedAt: 0 };

test.each([
  [{ type: 'panel', body: 'ab' }, 8, ['╭────╮', '│ ab │', '╰────╯']],
  [{ type: 'panel', title: 'T', body: 'ab' }, 7, ['T', 'ab']],
  [{ type: 'panel', body: [{ text: 'ab' }] }, 7, ['ab']],
  [{ type: 'panel', title: 'A long title', body: 'a' }, 10, ['╭─ A l… ─╮', '│ a      │', '╰────────╯']],
  [
    {
      type: 'table',
      columns: [{ title: 'left', align: 'left' }, { title: 'mid', align: 'center' }, 'any'],
      rows: [
        [1, 'a', 1],
        [2, 'b', 'c'],
      ],
    },
    80,
    ['left  mid  any', '────  ───  ───', '1      a   1', '2      b   c'],
  ],
  [{ type: 'table', columns: ['a first', 'a second'], rows: [] }, 9, ['a first', 'a second']],
  [{ type: 'table', rows: [[]] }, 9, ['']],
  [
    {
      type: 'pairs',
      entries: [
        ['a', '1'],
        ['a very long key', '2'],
        ['another long key', ''],
      ],
    },
    20,
    ['a  1', 'a very long key', '   2', 'another long key'],
  ],
  [{ type: 'pairs', entries: [['a\nb', '1']] }, 20, ['a', 'b', '  1']],
  [
    { type: 'markdown', text: '## ab\n\n9. a\n10. b\n\n- [ ] c\n\n- d\n\n  e' },
    80,
    ['ab', '──', '', ' 9. a', '10. b', '', '[ ] c', '', '• d', '', '  e'],
  ],
  [
    { type: 'markdown', text: '~~a~~ <a@example.com> www.example.com b  \nc' },
    80,
    ['~~a~~ a@example.com www.example.com b', 'c'],
  ],
  [bar, 34, ['Copy ████░░░░░  50% 5/10 · 5s left']],
  [bar, 26, ['Copy ████░░░░  50% 5s left']],
  [bar, 18, ['Copy ████░░░░  50%']],
  [bar, 8, ['Co…  50%']],
  [
    { type: 'error', line: 'a\nb c', error: { message: 'No.', span: { start: 0, end: 1 } } },
    80,
    ['a', '^', 'No.'],
  ],
])('a block fits its width (%#)', (block, width, lines) => {
  expect(formatBlock(block, { width, now: 5000 }).split('\n')).toEqual(lines);
});

function screen(output, options) {
  const stream = createStreamFormatter({ format: 'ansi', width: () => 10, ...options });
  return stream.write(output) + stream.end();
}

test.each([
  ['abcdef\rXY', 'XYcdef'],
  ['abcdef\x1b[GXY\x1b[1GZ', 'ZYcdef'],
  ['abcdef\rXY\x1b[K', 'XY'],
  ['abcdef\rXY\x1b[0KZ', 'XYZ'],
  ['abcdef\rXY\x1b[1K', '   def'],
  ['abcdef\rXY\x1b[1KZ', '  Zdef'],
  ['abc\x1b[2KZ', '   Z'],
  ['abc\x1b[2K\rZ', 'Z'],
  ['abcdefghij\rX\tY', 'XbcdefghYj'],
  ['abc\rX\tY', 'Xbc     Y'],
  ['a\tb\rXY', 'XY      b'],
  ['東京\rX', 'X 京'],
  ['abcdefg東z\r\tY', 'abcdefg東Y'],
  ['a\x1b(Bb\x1b[31', 'ab␛[31'],
])("a child's %j leaves the line %j", (output, line) => {
  expect(screen(output)).toBe(`${line}\n`);
});

test.each([
  ['1;2', '1m2m', '22m22m'],
  ['1;1', '1m', '22m'],
  ['31;32', '32m', '39m'],
  ['31;1;39', '1m', '22m'],
  ['31;0;6', '6m', '25m'],
  ['8;21', '21m', '24m'],
  ['53', '53m', '55m'],
  ['58;5;1', '58;5;1m', '59m'],
  ['90;107', '90m107m', '49m39m'],
])("a child's attributes %s are each opened and closed", (attributes, open, close) => {
  expect(screen(`\x1b[${attributes}mx`, { theme: standard }).replaceAll('\x1b[', '')).toBe(
    `${open}x${close}\n`,
  );
});

test("a child's colours lie inside the stream's tone, and its unfinished line shows its last rows", () => {
  const stream = createStreamFormatter({ format: 'ansi', theme: standard, tone: 'muted', width: () => 4 });
  expect(stream.write('\x1b[31ma\x1b[mb\n').replaceAll('\x1b[', '')).toBe('2m31ma39m22m2mb22m\n');
  const plain = createStreamFormatter({ format: 'ansi', width: () => 4 });
  plain.write(`${'abcd'.repeat(50)}efghi\rX`);
  expect([plain.unfinished(2), plain.unfinished(0)]).toEqual([['efgh', 'i'], []]);
});

test('a redraw covers several runs of colour, and a tab passes over them', () => {
  expect(screen('\x1b[31ma\x1b[32mb\x1b[33mc\x1b[md\rXYZ', { theme: standard })).toBe('XYZd\n');
  expect(screen('東京都\rabcd')).toBe('abcd都\n');
});

test('a piece of rich text that is not text is painted as what it is', () => {
  expect(paint([null, 1], standard)).toBe('null1');
});
