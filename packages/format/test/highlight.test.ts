import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlight } from '../src/data.js';
import { createStreamFormatter, createTheme, formatBlock } from '../src/index.js';

const theme = createTheme();
const code = { type: 'code', language: 'js', text: 'let a' };

test('the built-in highlighter gives pieces, or nothing for a language that it lacks', () => {
  expect(highlight("SELECT 'a', b -- c", 'SQL')).toEqual([
    { text: 'SELECT', tone: 'keyword' },
    { text: ' ' },
    { text: "'a'", tone: 'string' },
    { text: ', b ' },
    { text: '-- c', tone: 'comment' },
  ]);
  expect(highlight('a', 'lua')).toBeUndefined();
});

test('its pieces, joined, are the code', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1 "\'`\\/*#:=\n\r\x1b東', 'if', '--') });
  fc.assert(
    fc.property(text, fc.constantFrom('js', 'json', 'py', 'sql', 'yaml', 'toml'), (each, language) => {
      expect(
        highlight(each, language)
          .map((piece) => piece.text)
          .join(''),
      ).toBe(each);
    }),
  );
});

test("an author's highlighter colours code, JSON and fences, in blocks and streams", () => {
  const options = { theme, highlight: (text, language) => [{ text: `${language}:${text}`, tone: 'error' }] };
  expect(formatBlock(code, options)).toBe('\x1b[31mjs:let a\x1b[39m');
  expect(formatBlock({ type: 'json', value: 1 }, options)).toBe('\x1b[31mjson:1\x1b[39m');
  const stream = createStreamFormatter({ ...options, format: 'markdown', width: () => 80 });
  expect(stream.write('```lua\na\nb\n```\n')).toBe('  \x1b[31mlua:a\x1b[39m\n  \x1b[31mb\x1b[39m\n');
});

test('its text is made harmless', () => {
  expect(formatBlock(code, { theme, highlight: () => [{ text: '\x1b[2J', tone: 'nope' }] })).toBe('␛[2J');
});

test.each([
  ['declines', () => undefined],
  ['gives nothing', () => []],
  ['gives something else', () => [{ value: 'let a' }]],
  ['is asynchronous', async () => []],
  [
    'throws',
    () => {
      throw new Error('Unknown language');
    },
  ],
])('when it %s, the built-in one is used', (_how, custom) => {
  expect(formatBlock(code, { theme, highlight: custom })).toBe('\x1b[35mlet\x1b[39m a');
});
