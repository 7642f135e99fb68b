import { expect, test } from 'vitest';
import { createStreamFormatter, createTheme, formatBlock } from '../src/index.js';
import { formatLightBlock } from '../src/light.js';
import { createMarkdownReader } from '../src/markdown.js';

test.each([
  ['a\n', []],
  ['a\n\n', ['paragraph']],
  ['# a\n', ['heading']],
  ['a\n# b\n', ['paragraph', 'heading']],
  ['a\n===\n', ['heading']],
  ['***\n', ['rule']],
  ['```\na\n\n', []],
  ['```\na\n```\n', ['code']],
  ['- a\n\n', []],
  ['- a\n\n- b\n', []],
  ['- a\n\nb\n', ['list']],
  ['- a\n# b\n', ['list', 'heading']],
  ['    a\n\n    b\n', []],
  ['    a\n\nb\n', ['code']],
  ['> a\n\n', ['quote']],
  ['a|b\n-|-\n\n', ['table']],
])('once %j has come, the finished blocks are %j', (text, types) => {
  expect(
    createMarkdownReader()
      .write(text)
      .map(({ type }) => type),
  ).toEqual(types);
});

test('a plain stream keeps the spaces and the empty line that it starts with, each time that it is used', () => {
  const stream = createStreamFormatter({ width: () => 5 });
  for (const text of ['  a', '\nb', 'abcde ', '  c'])
    expect(stream.write(text) + stream.end()).toBe(`${text.trimEnd()}\n`);
});

test('a light panel may hold text, rich text or a light block', () => {
  for (const body of ['a', [{ text: 'a' }], { type: 'text', text: 'a' }])
    expect(formatLightBlock({ type: 'panel', body })).toBe('╭───╮\n│ a │\n╰───╯');
});

test('a bar is filled in the accent, on a dim track', () => {
  const bar = { type: 'progress', label: '', done: 1, total: 2, startedAt: 0 };
  expect(formatBlock(bar, { theme: createTheme(), width: 13, now: 0 })).toBe(
    '\x1b[36m████\x1b[39m\x1b[2m░░░░\x1b[22m  50%',
  );
});
