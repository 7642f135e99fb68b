import { cellWidth } from '@virgule/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Draft, emptyDraft } from '../src/editor/draft.js';
import { edit } from '../src/editor/edit.js';
import { KeyDecoder } from '../src/keys/decoder.js';
import { Keymap, type Keys } from '../src/keys/keymap.js';
import { drawDraft } from '../src/view/draft.js';

function press(keys: string, from = emptyDraft, changes?: Keys): Draft {
  const keymap = new Keymap(changes);
  return new KeyDecoder()
    .push(keys)
    .flatMap((input) => keymap.translate(input))
    .reduce(edit, from);
}

const shown = ({ text, cursor }: Draft) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;
const paste = (text: string) => `\x1b[200~${text}\x1b[201~`;
const [left, up, down] = ['\x1b[D', '\x1b[A', '\x1b[B'];

test.each([
  ['Backspace takes an emoji with its skin tone', 'hi👍🏽\x7f', 'hi|'],
  ['Backspace takes a whole family', 'a👨‍👩‍👧\x7f', 'a|'],
  ['Backspace takes one flag of two', '🇯🇵🇫🇷\x7f', '🇯🇵|'],
  ['Left passes a letter with its accent', `ae\u0301${left}`, 'a|e\u0301'],
  ['Delete takes what is ahead', `ab${left}${left}\x1b[3~`, '|b'],
  ['words are passed one at a time', 'one two-three\x1bb\x1bb', 'one |two-three'],
  ['a word may be in any script', 'a 東京駅 b\x01\x1bf\x1bf', 'a 東京駅| b'],
  ['Ctrl+W kills back to a space', 'view src/a.ts\x17', 'view |'],
  ['Alt+Backspace kills back to punctuation', 'view src/main\x1b\x7f', 'view src/|'],
  ['kills in a row are yanked as one', 'a b c\x17\x17\x19\x19', 'a b cb c|'],
  ['Alt+Y swaps a yank for the kill before it', 'old\x15new\x15\x19\x1by', 'old|'],
  ['Ctrl+K stops at the end of the line', `ab\ncd${up}\x01\x0b`, '|\ncd'],
  ['Ctrl+T swaps the last two characters', 'sl\x14', 'ls|'],
  ['undo takes back a kill', 'keep this\x15\x1f', 'keep this|'],
  ['redo puts back what was undone', 'a\x1f\x1b/', 'a|'],
  ['Up and Down keep the column', `abcd\nxy${up}${left}${down}`, 'abcd\nx|y'],
  ['each of the three keys makes a new line', 'a\nb\x1b\rc\x1b[13;2ud', 'a\nb\nc\nd|'],
  ['Backspace takes a folded paste whole', `a${paste('x\n'.repeat(50))}\x7f`, 'a|'],
])('%s', (_title, keys, expected) => {
  expect(shown(press(keys))).toBe(expected);
});

test('undo takes typing back a word at a time', () => {
  expect(shown([...'one two\x1f'].reduce((draft, key) => press(key, draft), emptyDraft))).toBe('one|');
});

test('a key, a chord and a plain character can each be remapped', () => {
  const changes = {
    'Ctrl+O': 'line-start',
    'ctrl+a': null,
    'ctrl+x k': 'kill-to-end',
    '§': 'right',
  } as const;
  expect(shown(press('abc\x01d\x0f§\x18k', emptyDraft, changes))).toBe('a|');
});

test('the cursor is placed in cells, and moves down with a wide character that does not fit', () => {
  const draw = (keys: string) =>
    drawDraft({ prompt: '> ', draft: press(keys) }, { width: 7, height: 9, theme: undefined });
  expect(draw('東京')).toEqual({ rows: ['> 東京'], cursor: { row: 0, column: 6 } });
  expect(draw(`東京駅${left}`)).toEqual({ rows: ['> 東京', '駅'], cursor: { row: 1, column: 0 } });
  expect(draw('abcde')).toEqual({ rows: ['> abcde', ''], cursor: { row: 1, column: 0 } });
});

const text = fc.string({ unit: fc.constantFrom('a', ' ', '-', '東', '👍🏽', 'e\u0301', '🇯🇵'), maxLength: 6 });
const keys = fc.array(
  fc.oneof(
    text,
    text.map((piece) => paste(`${piece}\t\x1b\n`.repeat(piece.length))),
    fc.constantFrom(...'\x01\x02\x04\x05\x06\x0b\n\x0e\x10\x14\x15\x17\x19\x1f\x7f'),
    fc.constantFrom(...'bfdy/\x7f').map((key) => `\x1b${key}`),
  ),
  { maxLength: 40 },
);

test('whatever is pressed, the cursor stays between characters and outside folds, and the rows fit', () => {
  fc.assert(
    fc.property(keys, fc.integer({ min: 2, max: 40 }), (presses, width) => {
      let draft = emptyDraft;
      for (const key of presses) {
        draft = press(key, draft);
        const { text, cursor, folds } = draft;
        expect(cursor >= 0 && cursor <= text.length).toBe(true);
        expect(text.slice(0, cursor)).not.toMatch(/\p{Surrogate}/u);
        expect(
          folds.filter(({ start, end }) => end > text.length || (start < cursor && cursor < end)),
        ).toEqual([]);
      }
      const { rows, cursor } = drawDraft({ prompt: '> ', draft }, { width, height: 9, theme: undefined });
      expect(Math.max(cursor.column + 1, ...rows.map(cellWidth))).toBeLessThanOrEqual(width);
      expect(rows[cursor.row]).toBeDefined();
    }),
  );
});

test('everything can be undone, and then done again', () => {
  fc.assert(
    fc.property(keys, (presses) => {
      const draft = press(presses.join(''));
      const undone = press('\x1f'.repeat(draft.undo.length), draft);
      expect(undone.text).toBe('');
      expect(press('\x1b/'.repeat(draft.undo.length), undone).text).toBe(draft.text);
    }),
  );
});
