import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../src/index.js';

const text = 'name = "Zoë €5 日本 🙂"\nnext\n';
const le = (value) => Buffer.from(value, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-8 with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-8 with CR alone', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16 LE with a mark', le(`\ufeff${text}`)],
  ['UTF-16 BE with a mark', le(`\ufeff${text}`).swap16()],
  ['UTF-16 LE with no mark', le(text.replaceAll('\n', '\r\n'))],
  ['UTF-16 BE with no mark', le(text).swap16()],
])('%s gives the same text, and the bytes are left alone', (_, bytes) => {
  const before = Buffer.from(bytes);
  expect(decodeText(bytes)).toBe(text);
  expect(bytes).toEqual(before);
});

test('UTF-16 with no mark and few Latin letters is still recognised', () => {
  expect(decodeText(le('Привет, мир\nПока\n'))).toBe('Привет, мир\nПока\n');
});

test('other bytes are read as Windows-1252, with its euro sign and curly quotes', () => {
  expect(decodeText(Buffer.from('caf\xe9 \x805 \x93hi\x94', 'latin1'))).toBe('café €5 “hi”');
});

test('a log keeps its escape sequences and lone carriage returns', () => {
  expect(decodeText(Buffer.from('\x1b[31m1%\r2%\x07\n'))).toBe('\x1b[31m1%\r2%\x07\n');
});

test.each([
  ['Windows-1251', 'a\n\xcf\xf0\xe8\xe2\xe5\xf2', 'encoding', 'unknown or mixed encoding at line 2'],
  ['UTF-8 mixed with Windows-1252', 'caf\xc3\xa9 caf\xe9 ', 'encoding', 'unknown or mixed encoding'],
  ['UTF-8 with a bad byte further on', 'caf\xc3\xa9\nok\n\xff\nok', 'encoding', 'at line 3'],
  ['Windows-1252 with UTF-8 further on', 'caf\xe9\nok\ncaf\xc3\xa9\nok', 'encoding', 'at line 3'],
  ['UTF-16 with half a pair', '\xfe\xff\0\n\xd8\x3d\0\n\0a', 'encoding', 'at line 2'],
  ['Shift-JIS kana', 'a=\x83Q\x83N', 'encoding', 'unknown or mixed encoding'],
  ['Shift-JIS kanji', 'a=\x8a\xd6\x8b\xe2', 'encoding', 'unknown or mixed encoding'],
  ['UTF-32', '\xff\xfe\0\0a\0\0\0', 'encoding', 'UTF-32'],
  ['UTF-16 cut short', '\xff\xfea\0b', 'encoding', 'cut short'],
  ['damaged UTF-8 with a mark', '\xef\xbb\xbfcaf\xe9', 'encoding', 'damaged'],
  ['an image', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', 'binary', 'binary'],
  ['text with one zero byte', 'hello\0world\n', 'binary', 'binary'],
  ['a run of zero bytes', '\0\0\0\0\0\0', 'binary', 'binary'],
])('%s is refused by name', (_, bytes, code, words) => {
  expect(() => decodeText(Buffer.from(bytes, 'latin1'), { name: 'a.txt' })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(`^a.txt .*${words}`) }),
  );
});

test('any bytes give text or an error with a hint', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      let decoded = '';
      try {
        decoded = decodeText(bytes);
      } catch (error) {
        expect(error.hint).toBeTypeOf('string');
      }
      expect(decoded).not.toContain('\0');
    }),
  );
});
