import { describe, expect, test } from 'vitest';
import { checkKeys, keyName } from '../src/index.js';
import { startPrompt, textOf } from './prompt.js';

/** The draft after some keys, with a bar for the cursor. */
async function after(keys: string, options = {}) {
  const { press, now } = await startPrompt({ menu: 'tab', ...options });
  press(keys);
  const { before, after } = now().field;
  return `${textOf(before)}|${textOf(after)}`;
}

const lines = (count: number) => `{paste ${'x\n'.repeat(count)}}`;

test.each([
  ['left ctrl+b', 'a.bc |de fg.h'],
  ['right ctrl+f', 'a.bc de| fg.h'],
  ['alt+b alt+left ctrl+left', 'a.bc |de fg.h'],
  ['alt+f alt+right ctrl+right', 'a.bc de| fg.h'],
  ['home ctrl+a', '|a.bc de fg.h'],
  ['end ctrl+e', 'a.bc de fg.h|'],
  ['backspace shift+backspace ctrl+h', 'a.bc |e fg.h'],
  ['delete ctrl+d', 'a.bc d| fg.h'],
  ['alt+backspace ctrl+backspace ctrl+w', 'a.bc |e fg.h'],
  ['alt+d ctrl+delete alt+delete', 'a.bc d| fg.h'],
  ['ctrl+u', '|e fg.h'],
  ['ctrl+k', 'a.bc d|'],
  ['ctrl+t', 'a.bc ed| fg.h'],
  ['ctrl+j alt+enter shift+enter ctrl+enter', 'a.bc d\n|e fg.h'],
  ['ctrl+_ ctrl+/ ctrl+-', '|'],
  ['f5 ctrl+y alt+y alt+/', 'a.bc d|e fg.h'],
])('%s in "a.bc d|e fg.h" gives %j', async (names, expected) => {
  for (const name of names.split(' '))
    expect(await after(`a.bc de fg.h${'{left}'.repeat(6)}{${name}}`), name).toBe(expected);
});

test.each([
  ['the cursor stops at the start', 'a{left}{left}{backspace}{alt+b}', '|a'],
  ['the cursor stops at the end', 'a{right}{delete}{alt+f}{ctrl+k}', 'a|'],
  ['Right passes an emoji whole', '👍🏽a{home}{right}', '👍🏽|a'],
  ['Right passes a letter with its accent', 'e\u0301a{home}{right}', 'e\u0301|a'],
  ['flags pair up however many there are', `${'🇯🇵'.repeat(99)}{left}{ctrl+u}`, '|🇯🇵'],
  ['digits and underscores are part of a word', 'a x_1y{alt+b}', 'a |x_1y'],
  ['Home and End keep to the line', 'ab\ncd\nef{up}{home}1{end}2', 'ab\n1cd2|\nef'],
  ['Home stays on an empty first line', '\nab{up}{home}', '|\nab'],
  ['Up stops at the end of a shorter line', 'a\nlong{ctrl+p}', 'a|\nlong'],
  ['Down reaches an empty last line', 'ab\n{up}{ctrl+n}', 'ab\n|'],
  ['Down keeps the column', 'ab\ncde{up}{left}{down}', 'ab\nc|de'],
  ['Ctrl+K at the end of a line joins the next', 'a\nb{up}{ctrl+k}', 'a|b'],
  ['Ctrl+U at the start of a line joins the last', 'a\nb{home}{ctrl+u}', 'a|b'],
  ['forward kills are yanked in order', 'a b c{home}{alt+d}{alt+d}{end}{ctrl+y}', ' ca b|'],
  ['a move keeps two kills apart', 'a b{ctrl+w}{left}{ctrl+w}{ctrl+y}', 'a| '],
  ['a kill of nothing keeps the last one', 'a{ctrl+u}{left}{ctrl+k}{ctrl+y}', 'a|'],
  ['Alt+Y goes round', 'a{ctrl+u}bb{ctrl+u}>{ctrl+y}{alt+y}{alt+y}', '>bb|'],
  ['Alt+Y does nothing but after a yank', 'a{ctrl+u}b{alt+y}', 'b|'],
  ['Ctrl+T does nothing at the start', 'ab{home}{ctrl+t}', '|ab'],
  ['Ctrl+T does nothing to one character', 'a{ctrl+t}', 'a|'],
  ['undo puts the cursor back', 'ab{home}{delete}{end}{ctrl+x}{ctrl+u}', '|ab'],
  ['a move ends what one undo takes back', 'a{left}b{ctrl+_}', '|a'],
  ['an edit leaves nothing to redo', 'a{ctrl+_}b{alt+/}', 'b|'],
  ['a Backspace at the start is no step to undo', 'a{home}{backspace}{ctrl+_}', '|'],
])('%s', async (_title, keys, expected) => {
  expect(await after(keys)).toBe(expected);
});

test('16 kills and 200 steps of undo are kept', async () => {
  const kills = [...'abcdefghijklmnopq'].map((letter) => `${letter}{ctrl+u}`).join('');
  expect(await after(`${kills}{ctrl+y}${'{alt+y}'.repeat(15)}`)).toBe('b|');
  expect(await after(`${kills}{ctrl+y}${'{alt+y}'.repeat(16)}`)).toBe('q|');
  expect(await after('{paste a}'.repeat(202) + '{ctrl+_}'.repeat(202))).toBe('aa|');
});

describe('a large paste', () => {
  test.each([
    ['ten lines are shown', lines(10), `${'x\n'.repeat(10)}|`],
    ['eleven are folded', lines(11), '[pasted 11 lines]|'],
    ['a last line counts without its end', `{paste ${'x\n'.repeat(10)}x}`, '[pasted 11 lines]|'],
    ['1000 characters are shown', `{paste ${'x'.repeat(1000)}}`, `${'x'.repeat(1000)}|`],
    ['1001 are folded', `a{paste ${'x'.repeat(1001)}}b`, 'a[pasted 1001 characters]b|'],
    ['it moves with what is typed before it', `${lines(11)}z{home}ab`, 'ab|[pasted 11 lines]z'],
    ['it is passed in one step', `a${lines(11)}b{home}{right}{right}`, 'a[pasted 11 lines]|b'],
    ['End passes over its line breaks', `a${lines(11)}b{home}{end}`, 'a[pasted 11 lines]b|'],
    ['Delete takes it whole', `${lines(11)}b{home}{delete}`, '|b'],
    ['undo brings it back folded', `${lines(11)}{backspace}{ctrl+_}`, '[pasted 11 lines]|'],
    ['two keep their places', `${lines(11)}{home}${lines(12)}`, '[pasted 12 lines]|[pasted 11 lines]'],
  ])('%s', async (_title, keys, expected) => {
    expect(await after(keys)).toBe(expected);
  });
});

describe('the key map', () => {
  test.each([
    ['modifiers come in any order and case', { 'Shift+CTRL+F12': 'line-start' }, 'a{ctrl+shift+f12}', '|a'],
    ['a capital is not its small letter', { Q: 'left' }, 'aqQ', 'a|q'],
    ['the space bar has a name', { space: 'left' }, 'a b', 'b|a'],
    ['null turns a character off', { x: null }, 'axb', 'ab|'],
    ['a character is typed if none of its list applies', { x: ['cancel'], space: ['cancel'] }, 'x y', 'x y|'],
    ['a named key is never typed', { f2: ['cancel'], 'x y': ['cancel'] }, 'a{f2}xy', 'a|'],
    ['a chord may have three keys', { 'f2 f3 f4': 'left' }, 'a{f2}{f3}{f4}', '|a'],
    ['a key that ends no chord does its own work', {}, 'ab{ctrl+x}{left}{ctrl+x}cd', 'acd|b'],
    ['a paste ends a chord', {}, 'a{ctrl+x}{paste b}{ctrl+u}', '|'],
    ['a key that began chords can be given an action', { 'ctrl+x': 'left' }, 'a{ctrl+x}', '|a'],
  ])('%s', async (_title, keys, pressed, expected) => {
    expect(await after(pressed, { keys })).toBe(expected);
  });

  test.each([
    [{ 'hyper+a': 'left' }, '"hyper+a" is not a key.'],
    [{ 'ctrl+hyper+a': 'left' }, '"ctrl+hyper+a" is not a key.'],
    [{ f13: 'left' }, 'a character or one of: up, down, right'],
    [{ f1: 'fly' }, 'The key "f1" is given "fly", which is not an action. Actions: submit, newline,'],
    [{ f1: 'toString' }, 'is not an action'],
    [{ f1: { run: 1 } }, 'is given {"run":1}'],
    [{ f1: [null] }, 'is given null'],
  ])('%j is refused', (keys, message) => {
    expect(() => checkKeys(keys)).toThrow(message);
  });

  test('every named key and modifier can be bound', () => {
    const names =
      'up down right left home end pageup pagedown insert delete backspace tab enter escape space';
    for (const name of [...names.split(' '), 'wheelup', 'wheeldown', 'f1', 'f12'])
      expect(() => checkKeys({ [`super+shift+alt+ctrl+${name}`]: 'left' })).not.toThrow();
    expect(keyName('a', { super: true, shift: true, alt: false, ctrl: true })).toBe('ctrl+shift+super+a');
  });

  test("an action's first key is written as people write it", async () => {
    const { prompt } = await startPrompt({
      keys: { tab: null, f2: () => {}, f3: ['cancel', 'cancel-command'] },
    });
    const actions = ['interrupt', 'open-editor', 'complete', 'cancel-command'];
    expect(actions.map(prompt.keyFor)).toEqual(['Ctrl+C', 'Ctrl+X Ctrl+E', 'Ctrl+I', 'F3']);
    prompt.configure({ keys: {} });
    expect(prompt.keyFor('cancel-command')).toBeUndefined();
  });

  test('a key has a use if it is bound, begins a chord or may end one', async () => {
    const { prompt, press } = await startPrompt({ keys: { f2: () => {} } });
    const names = ['left', 'f2', 'ctrl+x', 'f5', 'shift+tab'];
    expect(names.map(prompt.usesKey)).toEqual([true, true, true, false, false]);
    press('{ctrl+x}');
    expect(prompt.usesKey('f5')).toBe(true);
  });
});
