import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Input, KeyDecoder } from '../src/keys/decoder.js';

function decode(...reads: string[]) {
  const decoder = new KeyDecoder();
  const inputs: Input[] = [];
  for (const input of [...reads.flatMap((read) => decoder.push(read)), ...decoder.flush()]) {
    const last = inputs.at(-1);
    if (last?.type === 'text' && input.type === 'text')
      inputs.splice(-1, 1, { ...last, text: last.text + input.text });
    else inputs.push(input);
  }
  return inputs;
}

test.each([
  ['home', ['\x1b[H', '\x1bOH', '\x1b[1~', '\x1b[7~', '\x1b[57423u']],
  ['end', ['\x1b[F', '\x1bOF', '\x1b[4~', '\x1b[8~', '\x1b[1;129F']],
  ['backspace', ['\x7f', '\b', '\x1b[127u']],
  ['delete', ['\x1b[3~']],
  ['enter', ['\r', '\x1bOM', '\x1b[57414u']],
  ['escape', ['\x1b', '\x1b[27u']],
  ['ctrl+j', ['\n', '\x1b[106;5u']],
  ['alt+enter', ['\x1b\r', '\x1b[13;3u']],
  ['shift+enter', ['\x1b[13;2u', '\x1b[27;2;13~']],
  ['shift+tab', ['\x1b[Z', '\x1b[9;2u']],
  ['ctrl+left', ['\x1b[1;5D', '\x1bOd', '\x1bO5D']],
  ['alt+left', ['\x1b[1;3D', '\x1b\x1b[D']],
  ['ctrl+c', ['\x03', '\x1b[99;5u', '\x1b[99;69u', '\x1b[1089::99;5u', '\x1b[27;5;99~']],
  ['ctrl+_', ['\x1f', '\x1b[45:95;6u', '\x1b[27;6;95~']],
  ['f1', ['\x1bOP', '\x1b[11~', '\x1b[[A']],
  ['wheelup', ['\x1b[<64;10;5M']],
])('%s is known in each of its encodings', (name, encodings) => {
  for (const encoding of encodings) expect(decode(encoding)).toEqual([{ type: 'key', name }]);
});

test('letters and Enter in one read are separate keys', () => {
  expect(decode('ab\rc')).toEqual([
    { type: 'text', text: 'ab' },
    { type: 'key', name: 'enter' },
    { type: 'text', text: 'c' },
  ]);
});

test('a paste keeps every character but makes line ends LF', () => {
  expect(decode('\x1b[200~a\r\nb\rc\t\x03\x1b[A\x1b[201~')).toEqual([
    { type: 'paste', text: 'a\nb\nc\t\x03\x1b[A' },
  ]);
});

test('a pause does not end a paste, but Ctrl+C after one does', () => {
  const decoder = new KeyDecoder();
  expect(
    [decoder.push('\x1b[200~one'), decoder.flush(), decoder.push('\rtwo'), decoder.flush()].flat(),
  ).toEqual([]);
  expect(decoder.push('\x03')).toEqual([{ type: 'paste', text: 'one\ntwo' }]);
});

test('answers from the terminal are not typed', () => {
  expect(decode('\x1b[>0;276;0c\x1b[I\x1b[<0;1;1M').map(({ type }) => type)).toEqual([
    'report',
    'report',
    'report',
  ]);
});

test.each([
  ['a key release', '\x1b[104;1:3u'],
  ['the release of an arrow', '\x1b[1;1:3A'],
  ['a colour, ending in BEL', '\x1b]11;rgb:1e1e/1e1e/1e1e\x07'],
  ['a colour, ending in ST', '\x1b]10;rgb:ffff/ffff/ffff\x1b\\'],
  ['a long clipboard', `\x1b]52;c;${'QUJD'.repeat(500)}\x07`],
  ["the terminal's name", '\x1bP>|tmux 3.3a\x1b\\'],
  ['the state of a mode', '\x1b[?2026;2$y'],
  ["an answer about kitty's graphics", '\x1b_Gi=1;OK\x1b\\'],
])('%s is not typed, wherever its reads are split', (_what, sent) => {
  for (const reads of [[`a${sent}b`], [...`a${sent}b`]]) {
    const keys = decode(...reads).filter(({ type }) => type !== 'report');
    expect(keys.map((key) => key.text ?? key.name).join('')).toBe('ab');
  }
});

test('a repeat is typed, and keys that only look like the start of a reply are keys', () => {
  expect(decode('\x1b[104;1:2u')).toEqual([{ type: 'text', text: 'h' }]);
  expect([decode('\x1b]'), decode('\x1b[3$'), decode('\x1b]1\x03')].flat().map(({ name }) => name)).toEqual([
    'alt+]',
    'shift+delete',
    'ctrl+c',
  ]);
});

test('any input decodes the same however its reads are split, and no control character becomes text', () => {
  const fragments = [
    '\x1b',
    '[',
    'O',
    ']',
    'P',
    '$',
    '\x07',
    '\\',
    '200~',
    '201~',
    '\x1b[200~',
    '\x1b[201~',
    '1;5',
    ';',
    ':',
    '27',
    'A',
    'u',
    '~',
    '\r',
    '\n',
  ];
  const piece = fc.oneof(
    fc.constantFrom(...fragments),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.nat().map(String),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const whole = pieces.join('');
      const inputs = decode(whole);
      expect(decode(...whole.split(''))).toEqual(inputs);
      expect(decode(...pieces)).toEqual(inputs);
      const typed = inputs.flatMap((input) => (input.type === 'text' ? [...input.text] : []));
      expect(typed.filter((character) => character < ' ')).toEqual([]);
    }),
  );
});
