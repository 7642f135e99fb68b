import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellWidth, createStreamFormatter, createTheme, sanitize } from '../src/index.js';

const theme = createTheme();
const open = (options, width = 10) => createStreamFormatter({ width: () => width, ...options });
const whole = (stream, pieces) => pieces.map((piece) => stream.write(piece)).join('') + stream.end();

describe('plain text', () => {
  test('a row is final when it is full, and the rest stays live', () => {
    const stream = open({ theme, tone: 'error' });
    expect(stream.write('one two ')).toBe('');
    expect(stream.write('three')).toBe('\x1b[31mone two\x1b[39m\n');
    expect(stream.unfinished(5)).toEqual(['\x1b[31mthree\x1b[39m']);
    expect(stream.unfinished(0)).toEqual([]);
    expect(stream.end()).toBe('\x1b[31mthree\x1b[39m\n');
    expect([stream.end(), stream.unfinished(5)]).toEqual(['', []]);
    expect(stream.write('\n\x1b\n')).toBe('\n\x1b[31m␛\x1b[39m\n');
  });

  test('a line that ends just after a full row gains no empty line', () => {
    expect(whole(open({}), [...'abcdefghij  \nk\n\nl'])).toBe('abcdefghij\nk\n\nl\n');
  });

  test('a word wider than the row is broken, unless the terminal is to wrap it', () => {
    const pieces = [...'a 0123456789012345678901 b'];
    expect(whole(open({}), pieces)).toBe('a\n0123456789\n0123456789\n01 b\n');
    expect(whole(open({ softWrap: true }), pieces)).toBe('a\n0123456789012345678901\nb\n');
  });

  test('a pipe gets whole lines, with their tabs', () => {
    const text = `a\t${'long '.repeat(50)}\n`;
    expect(whole(open({}, Infinity), [...text])).toBe(text);
  });

  test('the live row follows the window when it narrows', () => {
    let width = 20;
    const stream = createStreamFormatter({ width: () => width });
    stream.write('one two three');
    width = 8;
    expect(stream.unfinished(5)).toEqual(['one two', 'three']);
  });
});

describe('ansi', () => {
  const ansi = (pieces, options) => whole(open({ format: 'ansi', theme, ...options }), pieces);

  test('each line closes its colours and the next opens them again', () => {
    expect(ansi(['\x1b[1;3', '1ma\nb', 'c\x1b[22m\n\nd\x1b(B\x1b[me'])).toBe(
      '\x1b[1m\x1b[31ma\x1b[39m\x1b[22m\n\x1b[1m\x1b[31mbc\x1b[39m\x1b[22m\n\n\x1b[31md\x1b[39me\n',
    );
  });

  test("grep's colours are kept, and dropped where there is no theme", () => {
    const found = 'a \x1b[01;31m\x1b[Kb\x1b[m\x1b[K c\r\n';
    expect(ansi([found])).toBe('a \x1b[01m\x1b[31mb\x1b[39m\x1b[22m c\n');
    expect(ansi([found], { theme: undefined })).toBe('a b c\n');
  });

  test('the tone returns after a reset', () => {
    expect(ansi(['\x1b[1ma\x1b[0mb'], { tone: 'error' })).toBe(
      '\x1b[31m\x1b[1ma\x1b[22m\x1b[39m\x1b[31mb\x1b[39m\n',
    );
  });

  test('a bar is redrawn in place, and what it does not cover keeps its colour', () => {
    const stream = open({ format: 'ansi', theme });
    expect(stream.write('10% \x1b[32mok\x1b[0m\r')).toBe('');
    expect(stream.unfinished(1)).toEqual(['10% \x1b[32mok\x1b[39m']);
    expect(stream.write('99%\n')).toBe('99% \x1b[32mok\x1b[39m\n');
  });

  test('other sequences are shown, hidden text is not hidden, and no line is wrapped', () => {
    expect(ansi(['\x1b[2J\x1b]0;x\x07\x1b[8ma b c\td\x1b[3'])).toBe('␛[2J␛]0;x␇a b c\td␛[3\n');
  });

  test('the result is harmless, and the same wherever the text is cut', () => {
    const units = [
      ...'ab 東👍\t\r\n\x1b[m;1K\x9b',
      '\x1b[31m',
      '\x1b[0m',
      '\x1b[38;5;9m',
      '\x1b[K',
      '\x1b[1K',
      '\x1b[2K',
    ];
    const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(text, (each) => {
        expect(ansi(each.split(''))).toBe(ansi([each]));
        const uncoloured = ansi([each], { theme: undefined });
        expect(sanitize(uncoloured)).toBe(uncoloured);
      }),
      { numRuns: Math.max(500, fc.readConfigureGlobal().numRuns) },
    );
  });
});

test.each([{ softWrap: true }, { format: 'ansi' }])(
  'only the last rows of a long line are live with %j',
  (options) => {
    const stream = open(options);
    for (let piece = 0; piece < 3000; piece++) stream.write('0123456789'.repeat(2));
    stream.write('abc');
    expect(stream.unfinished(3)).toEqual(['0123456789', '0123456789', 'abc']);
    stream.write('東'.repeat(500));
    expect(stream.unfinished(3).map(cellWidth)).toHaveLength(3);
    expect(cellWidth(stream.unfinished(3).join('\n'))).toBe(10);
    expect(stream.end()).toHaveLength(60_504);
  },
);
