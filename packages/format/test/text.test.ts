import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSanitizer, createTheme, paint, removeColors, sanitize, wantsColor } from '../src/text.js';

test.each([
  [{}, true, true],
  [{}, undefined, false],
  [{ NO_COLOR: '1' }, true, false],
  [{ NO_COLOR: '' }, true, true],
  [{ TERM: 'dumb' }, true, false],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false, true],
  [{ FORCE_COLOR: '0' }, true, false],
])('with %j and isTTY %s, colour is %s', (env, isTTY, wanted) => {
  expect(wantsColor(env, isTTY)).toBe(wanted);
});

test('control characters are shown, not obeyed', () => {
  expect(sanitize('\x1b[2J\x1b]0;x\x07\r\x7f\x9b\u202e')).toBe('␛[2J␛]0;x␇␍␡<U+009B><U+202E>');
  expect(sanitize('a\tb\r\nc 👩‍👩‍👧')).toBe('a\tb\nc 👩‍👩‍👧');
});

test('a stream gives the same text wherever it is cut, and never half a character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\x1b', '[', '👍', '\u202e') });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 4 }), (whole, size) => {
      const sanitizer = createSanitizer();
      const pieces = [];
      for (let at = 0; at < whole.length; at += size)
        pieces.push(sanitizer.write(whole.slice(at, at + size)));
      expect(pieces.join('') + sanitizer.end()).toBe(sanitize(whole));
      expect(pieces.filter((piece) => !piece.isWellFormed())).toEqual([]);
    }),
  );
});

test("each line closes its own colour, and a piece's tone beats the text's", () => {
  const text = ['a\nb', { text: 'c', tone: 'error' }];
  expect(paint(text, createTheme(), 'success')).toBe('\x1b[32ma\x1b[39m\n\x1b[32mb\x1b[39m\x1b[31mc\x1b[39m');
  expect(paint(text, undefined, 'success')).toBe('a\nbc');
});

test('a theme replaces looks by meaning, and refuses a word that is not one', () => {
  const theme = createTheme({ accent: 'bold #ff8800 on-bright-blue', muted: '' });
  expect(paint('x', theme, 'accent')).toBe('\x1b[1m\x1b[38;2;255;136;0m\x1b[104mx\x1b[49m\x1b[39m\x1b[22m');
  expect(paint('x', theme, 'muted')).toBe('x');
  expect(() => createTheme({ error: 'rouge' })).toThrow('"rouge" is not a style.');
});

test.each([
  ['\x1b[31ma\x1b[39m', 'a'],
  ['\x1b[1;38;5;1;7ma\x1b[0m', '\x1b[1;7ma\x1b[0m'],
  ['\x1b[48;2;1;2;3;4ma\x1b[49;24m', '\x1b[4ma\x1b[24m'],
  ['\x1b[38:2::1:2:3;4:3;58;5;1;104ma\x1b[m\x1b[2K', '\x1b[4:3ma\x1b[m\x1b[2K'],
])('without its colours, %j is %j', (text, left) => {
  expect(removeColors(text)).toBe(left);
});
