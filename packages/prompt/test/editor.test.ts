import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Draft, emptyDraft } from '../src/editor/draft.js';
import { edit } from '../src/editor/edit.js';
import { Keymap } from '../src/keys/keymap.js';
import { keystrokes } from './prompt.js';

function press(keys: string, from = emptyDraft, changes = {}): Draft {
  const keymap = new Keymap(changes);
  let draft = from;
  for (const keystroke of keystrokes(keys)) {
    for (let rest = keystroke; rest; ) {
      const translated = keymap.translate(rest);
      draft = translated.steps.reduce(edit, draft);
      rest = translated.rest;
    }
  }
  return draft;
}

const shown = ({ text, cursor }: Draft) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;
const paste = (text: string) => `{paste ${text}}`;
const [left, up, down] = ['{left}', '{up}', '{down}'];

test.each([
  ['Backspace takes an emoji with its skin tone', 'hi👍🏽{backspace}', 'hi|'],
  ['Backspace takes a whole family', 'a👨‍👩‍👧{backspace}', 'a|'],
  ['Backspace takes one flag of two', '🇯🇵🇫🇷{backspace}', '🇯🇵|'],
  ['Backspace takes a Thai vowel alone', 'น้ำ{backspace}', 'น้|'],
  ['Backspace takes an Arabic vowel mark alone', 'بَ{backspace}', 'ب|'],
  ['Backspace takes a keycap whole', 'a1\ufe0f\u20e3{backspace}', 'a|'],
  ['Left passes a letter with its accent', `ae\u0301${left}`, 'a|e\u0301'],
  ['Delete takes what is ahead', `ab${left}${left}{delete}`, '|b'],
  ['words are passed one at a time', 'one two-three{alt+b}{alt+b}', 'one |two-three'],
  ['a word may be in any script', 'a 東京駅 b{ctrl+a}{alt+f}{alt+f}', 'a 東京駅| b'],
  ['Ctrl+W kills back to a space', 'view src/a.ts{ctrl+w}', 'view |'],
  ['Alt+Backspace kills back to punctuation', 'view src/main{alt+backspace}', 'view src/|'],
  ['kills in a row are yanked as one', 'a b c{ctrl+w}{ctrl+w}{ctrl+y}{ctrl+y}', 'a b cb c|'],
  ['Alt+Y swaps a yank for the kill before it', 'old{ctrl+u}new{ctrl+u}{ctrl+y}{alt+y}', 'old|'],
  ['Ctrl+K stops at the end of the line', `ab\ncd${up}{ctrl+a}{ctrl+k}`, '|\ncd'],
  ['Ctrl+T swaps the last two characters', 'sl{ctrl+t}', 'ls|'],
  ['undo takes back a kill', 'keep this{ctrl+u}{ctrl+_}', 'keep this|'],
  ['redo puts back what was undone', 'a{ctrl+_}{alt+/}', 'a|'],
  ['Up and Down keep the column', `abcd\nxy${up}${left}${down}`, 'abcd\nx|y'],
  ['each of the three keys makes a new line', 'a{ctrl+j}b{alt+enter}c{shift+enter}d', 'a\nb\nc\nd|'],
  ['Backspace takes a folded paste whole', `a${paste('x\n'.repeat(50))}{backspace}`, 'a|'],
])('%s', (_title, keys, expected) => {
  expect(shown(press(keys))).toBe(expected);
});

test('undo takes typing back a word at a time', () => {
  expect(shown([...'one two', '{ctrl+_}'].reduce((draft, key) => press(key, draft), emptyDraft))).toBe(
    'one|',
  );
});

test('a key, a chord and a plain character can each be remapped', () => {
  const changes = {
    'Ctrl+O': 'line-start',
    'ctrl+a': null,
    'ctrl+x k': 'kill-to-end',
    '§': 'right',
  } as const;
  expect(shown(press('abc{ctrl+a}d{ctrl+o}§{ctrl+x}k', emptyDraft, changes))).toBe('a|');
});

const text = fc.string({ unit: fc.constantFrom('a', ' ', '-', '東', '👍🏽', 'e\u0301', '🇯🇵'), maxLength: 6 });
const keys = fc.array(
  fc.oneof(
    text,
    text.map((piece) => paste(`${piece}\t\x1b\n`.repeat(piece.length))),
    fc.constantFrom(...'abdefkjnptuwy_h').map((key) => `{ctrl+${key}}`),
    fc.constantFrom(...'bfdy/', 'backspace').map((key) => `{alt+${key}}`),
  ),
  { maxLength: 40 },
);

test('whatever is pressed, the cursor stays between characters and outside folds', () => {
  fc.assert(
    fc.property(keys, (presses) => {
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
    }),
  );
});

test('everything can be undone, and then done again', () => {
  fc.assert(
    fc.property(keys, (presses) => {
      const draft = press(presses.join(''));
      const undone = press('{ctrl+_}'.repeat(draft.undo.length), draft);
      expect(undone.text).toBe('');
      expect(press('{alt+/}'.repeat(draft.undo.length), undone).text).toBe(draft.text);
    }),
  );
});
