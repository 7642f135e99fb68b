import fc from 'fast-check';
import { Lexer } from 'marked';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cellWidth, createStreamFormatter, createTheme, formatBlock } from '../src/index.js';
import { nodesOf } from '../src/markdown/from-tokens.js';
import { createMarkdownReader, readMarkdown } from '../src/markdown.js';
import { markdownText } from './markdown-samples.js';

const theme = createTheme();
const open = (width = 40, options = {}) =>
  createStreamFormatter({ format: 'markdown', width: () => width, ...options });
const shown = (text) => formatBlock({ type: 'markdown', text });

test('a stream ends as the block does, wherever the text is cut', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
  const widths = fc.constantFrom(3, 20, 80, Infinity);
  fc.assert(
    fc.property(
      markdownText({ withReferences: true }),
      sizes,
      widths,
      fc.boolean(),
      (text, cuts, width, softWrap) => {
        const stream = open(width, { theme, softWrap });
        let printed = '';
        for (let at = 0, turn = 0; at < text.length; turn++) {
          const end = at + cuts[turn % cuts.length];
          printed += stream.write(text.slice(at, end));
          at = end;
          if (turn % 16 > 0) continue;
          const live = stream.unfinished(4);
          expect(live.length).toBeLessThanOrEqual(4);
          expect(cellWidth(live.join('\n'))).toBeLessThanOrEqual(width);
        }
        const block = formatBlock({ type: 'markdown', text }, { width, theme, softWrap });
        expect(printed + stream.end()).toBe(block && `${block}\n`);
      },
    ),
  );
});

test('reading block by block gives what marked makes of the whole text', () => {
  fc.assert(
    fc.property(markdownText({ withReferences: false }), (text) => {
      const whole = nodesOf(new Lexer({ gfm: true }).lex(text), new Set());
      // A definition that is out of place becomes a reference, which may come before its own definition.
      fc.pre(!/"href":"\/[ab]"/.test(JSON.stringify(whole)));
      expect(readMarkdown(text)).toEqual(whole);
    }),
  );
});

test.each([
  ['- a\n  |\n  b\n  ===', '• a |\n  b\n  ═'],
  ['- a\n        |\n  b\n  ===', '• a |\n  b\n  ═'],
  ['|\n      a\n---', `| a\n\n${'─'.repeat(40)}`],
  ['|\n    *a*\n---', `| a\n\n${'─'.repeat(40)}`],
])('%j, with a line like a table’s delimiter, is shown as %j', (text, expected) => {
  expect(shown(text)).toBe(expected);
});

test.each([
  ['# Title\n', 'Title\n═════\n'],
  ['Title\n===\n', 'Title\n═════\n'],
  ['a[0] and b[1][2]\n\n', 'a[0] and b[1][2]\n'],
  ['Steps:\n- a\n', 'Steps:\n'],
  ['Code:\n```\na\n\n# b\n```\n', 'Code:\n\n  a\n\n  # b\n'],
  ['a|b\n-|-\nc|d\n\n', 'a  b\n─  ─\nc  d\n'],
  ['> a\nb\n\n', '│ a b\n'],
  ['- a\n\n- b\n\nTh', '• a\n\n• b\n'],
  ['1. a\n   ```\n   b\n\n**N', '1. a\n     b\n'],
  ['- a\n## B\n', '• a\n\nB\n─\n'],
  ['    a\n\nTh', '  a\n'],
  ['<!--\n\na\n-->\n\n', '<!--\n\na\n-->\n'],
  ['a\n', ''],
  ['> ```\n> a\n> ```\n', ''],
  ['- a\n\n', ''],
])('after %j, %j is final', (text, final) => {
  expect(open().write(text)).toBe(final);
});

test('the unfinished block is rendered as it comes, and a stream can be used again', () => {
  const stream = open();
  stream.write('# A\n- **b** c');
  expect(stream.unfinished(9)).toEqual(['', '• b c']);
  stream.write('d\ud83d');
  expect(stream.unfinished(1)).toEqual(['• b cd']);
  expect(stream.write('\udc4d') + stream.end()).toBe('\n• b cd👍\n');
  expect([stream.unfinished(9), stream.write('e'), stream.end()]).toEqual([[], '', 'e\n']);
});

test('a reference takes an earlier definition, and a later one is shown as a footnote', () => {
  expect(shown('[a]: /one\n\nSee [this][a].')).toBe('See this (/one).');
  expect(shown('See [this][A].\n\n[A]: /one\n[unused]: /two\n\n[a]: /again\n\n[a]')).toBe(
    'See [this][A].\n\n[A]: /one\n\na (/one)',
  );
});

test('looking at half a definition does not fix its address', () => {
  const stream = open();
  stream.write('[a]: /o');
  stream.unfinished(5);
  expect(stream.write('ne\n\n[a]') + stream.end()).toBe('a (/one)\n');
});

test('a link hides its address only when that is its text', () => {
  expect(shown('www.a.com b@c.com [d.com](https://e.com/:d.com)')).toBe(
    'www.a.com b@c.com d.com (https://e.com/:d.com)',
  );
});

test('every entity is decoded once, except in code', () => {
  expect(
    shown(
      '&copy; &rarr; &NotEqualTilde; &#x1F44D; &#27; &amp;lt; &#38;lt; &nope; &copy `&lt;` [a](/?b&amp;c)',
    ),
  ).toBe('© → ≂̸ 👍 ␛ &lt; &lt; &nope; &copy `&lt;` a (/?b&c)');
  expect(shown('<p>&copy;</p>')).toBe('<p>©</p>');
});

test('text nested past any reason is still shown', () => {
  expect(shown(`${'>'.repeat(200)} deep`)).toContain('deep');
  expect(shown(`${'>'.repeat(5000)} deep`)).toContain('deep');
});

test('the reader gives plain data', () => {
  const reader = createMarkdownReader();
  const text = (each) => ({ type: 'text', text: each });
  expect(reader.write('## A &amp; *b*\n3. [x] [c](/d)')).toEqual([
    { type: 'heading', depth: 2, children: [text('A & '), { type: 'emphasis', children: [text('b')] }] },
  ]);
  const paragraph = { type: 'paragraph', children: [{ type: 'link', href: '/d', children: [text('c')] }] };
  const list = { type: 'list', start: 3, loose: false, items: [{ checked: true, nodes: [paragraph] }] };
  expect([reader.unfinished(), reader.end()]).toEqual([[list], [list]]);
});

test('a block is lexed once, though its end has to be found first', () => {
  const parse = vi.spyOn(Lexer.prototype, 'blockTokens');
  onTestFinished(() => parse.mockRestore());
  readMarkdown('# Title\n\nSome text.\n\n- an item\n\n```\ncode\n```\n\na|b\n-|-\n\nThe end.');
  const timesLexed = (text) => parse.mock.calls.filter(([source]) => source.includes(text)).length;
  expect(['Title', 'Some text', '- an item', 'code', 'a|b', 'The end'].map(timesLexed)).toEqual([
    1, 1, 1, 1, 1, 1,
  ]);
});

const many = (line) => Array.from({ length: 3000 }, (_, index) => line(index + 1)).join('');

test.each([
  ['fence', `\`\`\`\n${many((n) => `# ${n}\n\n`)}last`, ['', '  last']],
  ['table', `a|b\n-|-\n${many((n) => `${n}|x\n`)}`, ['2999  x', '3000  x']],
  ['list', many((n) => `${n}. item\n\n`), ['', '3000. item']],
  [
    'fence in a list',
    `- a\n  - b\n    \`\`\`\n${many((n) => `    # ${n}\n`)}`,
    ['      # 2999', '      # 3000'],
  ],
  ['quote', many((n) => `> line ${n}\n>\n`), ['│', '│ line 3000']],
  ['paragraph', `${many(() => 'some words ')}  \na  \nb`, ['a', 'b']],
  ['comment', `<!--\n${many((n) => `line ${n}\n\n`)}`, ['', 'line 3000']],
])('a long %s shows its last rows, and is parsed only a few times over', (_name, text, rows) => {
  const parse = vi.spyOn(Lexer.prototype, 'blockTokens');
  onTestFinished(() => parse.mockRestore());
  const parsed = () => parse.mock.calls.splice(0).reduce((sum, [source]) => sum + source.length, 0);
  const stream = open();
  for (let at = 0; at < text.length; at += 20) stream.write(text.slice(at, at + 20));
  expect(parsed()).toBeLessThan(text.length * 8);
  expect(stream.unfinished(2)).toEqual(rows);
  expect(parsed()).toBeLessThan(12_000);
});
