import { expect, test } from 'vitest';
import { blockForValue, highlight, progressFigures, stringifyJson } from '../src/data.js';
import { diffHunks } from '../src/diff.js';
import { createMarkdownReader, readMarkdown } from '../src/markdown.js';

const initials = { comment: 'c', string: 's', keyword: 'k', number: 'n', accent: 'a' };

/** Code with each marked piece as `«s:"text"»`. */
const marked = (code, language) =>
  highlight(code, language)
    .map(({ text, tone }) => (tone ? `«${initials[tone]}:${text}»` : text))
    .join('');

test.each([
  ['json', '{«a:"a"»: «k:null», «a:"b"» : [«n:1.5e3», «s:"c\\"d\\\\"»]} «c:// no»'],
  ['js', "«k:const» $if = «s:'it\\'s \\n ok'» + «s:`a\n\\` \\\n b`» «c:/* one\n* two */» iffy «k:await»"],
  ['js', '«s:"open»\n«s:\'open»\n«s:`open»'],
  ['ts', 'IF «k:if» «c:/* open\nstill»'],
  ['c', '«k:int» c = «s:\'x\'»; «k:return» «s:"y"»; «c:// z»'],
  ['go', '«k:func» f() { «k:return» «s:`a\\`» + «s:"b"» + «s:`open»'],
  ['rust', "«k:fn» f<'a>(c = «s:'\\n'», d = «s:'x'», e = «s:\"y\"») «c:// z»"],
  ['py', '«k:def» f(): «s:"""a\n"b" """» + «s:\'\'\'c\n\'d\' \'\'\'»«c:# e f»\n«s:"""open\n g»'],
  ['py', "«s:'a'» «s:\"b\"» «s:'''open\n g»"],
  ['rb', '«k:def» a#b «s:"c"» «s:\'d\'» «c:# e f»'],
  ['sh', "«k:then» echo it's a#b «s:'c d'» «s:\"e\"» «c:# f»\n«s:'open»"],
  ['sql', "«k:Select» «s:'a\\'» // b «c:/* c */» «s:'open»"],
  ['yaml', '«a:my-key.a»: «k:true» http://b «s:\'c\'» «s:"d"» «c:# e»\n«a:last»:'],
  ['ini', '«k:export» «a:KEY»  = «n:1» a;b «s:"c"» «c:; d e»\n«a:f»=«s:\'g\'» «c:# h»'],
])('%s is marked as %j', (language, expected) => {
  expect(marked(expected.replace(/«.:|»/g, ''), language)).toBe(expected);
});

test('there is no empty piece at the edges of the code', () => {
  expect(highlight('1', 'js')).toEqual([{ text: '1', tone: 'number' }]);
});

test.each([
  [{}, 999, { share: undefined, percent: '', count: '', speed: '', time: '' }],
  [{ done: 0 }, 1000, { count: '0', speed: '', time: '1s' }],
  [{ done: 3, unit: 'rows' }, 499, { count: '3 rows', speed: '' }],
  [{ done: 3, unit: 'rows' }, 500, { speed: '6 rows/s' }],
  [{ done: 1234 }, 10_000, { speed: '123/s' }],
  [{ done: 1234 }, 100_000, { speed: '12/s', time: '1m 40s' }],
  [{}, 60_000, { time: '1m 0s' }],
  [{}, 3_600_000, { time: '1h 0m' }],
  [{}, 7_500_000, { time: '2h 5m' }],
  [{ done: 29, total: 100 }, 0, { share: 0.29, percent: '29%', count: '29/100', speed: '', time: '' }],
  [{ done: 2, total: 5 }, 1000, { time: '2s left' }],
  [{ done: 7, total: 5 }, 1000, { share: 1, percent: '100%', time: '' }],
  [{ done: -1, total: 5 }, 1000, { share: 0, speed: '' }],
  [{ total: 0 }, 0, { share: 1, count: '0/0' }],
])('the progress %j after %i ms', (block, elapsed, figures) => {
  expect(progressFigures({ label: '', startedAt: 50, ...block }, 50 + elapsed)).toMatchObject(figures);
});

test('a value is shown as a table only while its records are flat and share few keys', () => {
  const wide = (count) => [Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, at]))];
  expect(
    [wide(32), wide(33), [{ a: 1 }, 2], [{ a: 1 }, {}], { a: 1, b: [{}] }, [[1]]].map(
      (value) => blockForValue(value).type,
    ),
  ).toEqual(['table', ...Array(5).fill('json')]);
  expect([undefined, null].map(blockForValue)).toEqual([
    { type: 'text', text: '' },
    { type: 'text', text: 'null' },
  ]);
});

test('JSON has sets as lists, and null for what has no form', () => {
  expect([new Set([null]), undefined].map(stringifyJson)).toEqual(['[\n  null\n]', 'null']);
});

test('a hunk has three lines of context, and an empty side starts at 0', () => {
  const [hunk] = diffHunks('1\n2\n3\n4\n5\n', '1\n2\n3\n4\nx\n');
  expect([hunk.header, hunk.lines.map(({ mark, text }) => mark + text)]).toEqual([
    '@@ -2,4 +2,4 @@',
    [' 2', ' 3', ' 4', '-5', '+x'],
  ]);
  expect(diffHunks('', 'a\n'.repeat(2000))[0].header).toBe('@@ -0,0 +1,2000 @@');
  expect(diffHunks('a\n', 'a\r\n')[0].lines.map(({ text }) => text)).toEqual(['a', 'a\r']);
  expect(diffHunks('a\r\nb', 'a\r\nc')[0].lines.map(({ text }) => text)[1]).toBe('b');
});

const text = (value) => ({ type: 'text', text: value });
const paragraph = (...children) => ({ type: 'paragraph', children });

test.each([
  ['# a `b`', { type: 'heading', depth: 1, children: [text('a '), { type: 'code', text: 'b' }] }],
  ['![a](b&amp;c)', paragraph({ type: 'image', href: 'b&c', children: [text('a')] })],
  ['\\*<i>', paragraph(text('*'), text('<i>'))],
  ['```js title\na\n```', { type: 'code', text: 'a', language: 'js' }],
  ['```\na\n```', { type: 'code', text: 'a', language: undefined }],
  ['<div>&lt;</div>\n', { type: 'html', text: '<div><</div>' }],
  [
    '|a|b|\n|-|:-:|',
    { type: 'table', aligns: ['left', 'center'], header: [[text('a')], [text('b')]], rows: [] },
  ],
  [
    '3. [ ] a',
    { type: 'list', start: 3, loose: false, items: [{ checked: false, nodes: [paragraph(text('a'))] }] },
  ],
])('the Markdown %j as data', (source, node) => {
  expect(readMarkdown(source)).toEqual([node]);
});

test.each([
  ['- a\n  - b\n    ```js\n    c\n', 'list list code'],
  ['1) a\n\n   ~~~\n   ```\n   c\n', 'list code'],
  ['-\n  ```\n  c\n', 'list code'],
  ['* ```\n  c\n', 'list code'],
  ['> ```\n> c\n', 'quote code'],
  ['````\n```\nc\n', 'code'],
  ['```\n    ```\n``` no\nc\n', 'code'],
  ['a|b\n-|-\nc|d\n', 'table'],
  ['12. a\n    b\n', 'list paragraph'],
])('the end of a long block that opens with %j is read inside: %s', (opening, kinds) => {
  const reader = createMarkdownReader();
  const lastLine = `${opening.split('\n').at(-2)}\n`;
  reader.write(opening + lastLine.repeat(200));
  const path = [];
  let node = reader.unfinished(40).at(-1);
  for (; node; node = (node.items?.at(-1) ?? node).nodes?.at(-1)) path.push(node.type);
  expect(path.join(' ')).toBe(kinds);
});
