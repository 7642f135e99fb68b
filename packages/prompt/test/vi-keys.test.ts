import { expect, test } from 'vitest';
import { startPrompt } from './prompt.js';
import { runInVim } from './real-vim.js';

/** The text in normal mode, the keys, and the text after them. A `|` stands before the character at the cursor. */
const cases = [
  // Motions.
  ['one |two', '2h', 'on|e two'],
  ['|one', 'h', '|one'],
  ['|one', '9l', 'on|e'],
  ['|git log --all', 'w', 'git |log --all'],
  ['|git log --all', '3w', 'git log --|all'],
  ['|a.b c.d e', '2W', 'a.b c.d |e'],
  ['one |two', 'w', 'one tw|o'],
  ['git log --al|l', '2b', 'git log |--all'],
  ['a.b c.|d', '2B', '|a.b c.d'],
  ['|git log', 'e', 'gi|t log'],
  ['gi|t log.x y', 'E', 'git log.|x y'],
  ['  one |two', '0', '|  one two'],
  ['  one |two', '^', '  |one two'],
  ['|one two', '$', 'one tw|o'],
  ['|a,b,c,d', '2f,', 'a,b|,c,d'],
  ['|a,b,c,d', '9f,', '|a,b,c,d'],
  ['|a,b,c,d', 'f,;;,', 'a,b|,c,d'],
  ['|aa,bb,cc,d', 't,;', 'aa,b|b,cc,d'],
  ['a,bb,c|c', 'T,;', 'a,|bb,cc'],
  ['a,b,|c', 'F,;', 'a|,b,c'],
  ['|a1b1', 'f1', 'a|1b1'],
  ['|abcdefghijklm', '10l', 'abcdefghij|klm'],
  ['|漢字かな word', 'w', '漢字|かな word'],
  ['|één twee', 'e', 'éé|n twee'],
  ['|one\n\n  two', 'w', 'one\n|\n  two'],
  ['one\n  |two', 'b', '|one\n  two'],
  ['lon|ger\na\nlonger', 'jj', 'longer\na\nlon|ger'],
  ['longer\n|ab', '$k', 'longe|r\nab'],
  ['|a\n  b\n c', 'G', 'a\n  b\n |c'],
  [' a\nb\n|c', 'gg', ' |a\nb\nc'],
  // Operators with motions.
  ['|one two three', 'dw', '|two three'],
  ['|a b c d e f g', '2d3w', '|g'],
  ['one |two', 'dw', 'one| '],
  ['one |two\nthree', 'dw', 'one| \nthree'],
  ['|one two', 'de', '| two'],
  ['one t|wo', 'db', 'one |wo'],
  ['one t|wo', 'd0', '|wo'],
  ['  one t|wo', 'd^', '  |wo'],
  ['o|ne two', 'd$', '|o'],
  ['|a,b,c', 'df,', '|b,c'],
  ['|a,b,c', 'd2t,', '|,c'],
  ['|a,b,c', 'f,d;', 'a|c'],
  ['a,b|c', 'dF,', 'a|c'],
  ['|abc', 'dfz', '|abc'],
  ['|one two', 'cwuno{escape}', 'un|o two'],
  ['on|e two', 'cwX{escape}', 'on|X two'],
  ['one|  two', 'cw-{escape}', 'one|-two'],
  ['|a b c', 'c2wX{escape}', '|X c'],
  ['one |two', 'Cx{escape}', 'one |x'],
  ['o|ne', 'ccx{escape}', '|x'],
  ['a\n|b\n  c', 'dd', 'a\n  |c'],
  ['a\n|b', 'dd', '|a'],
  ['|a\nb\nc', 'dj', '|c'],
  ['|one\ntwo\nthree', 'd2e', '|three'],
  ['one\n|two', 'db', '|two'],
  ['one t|wo', 'yb', 'one |two'],
  ['|one two', 'd{escape}w', 'one |two'],
  ['|one two', 'dqw', 'one |two'],
  // Text objects.
  ['one t|wo three', 'diw', 'one | three'],
  ['one t|wo three', 'daw', 'one |three'],
  ['one t|wo', 'daw', 'on|e'],
  ['one | two', 'diw', 'one|two'],
  ['|a b c', 'd3iw', '| c'],
  ['x --a|=b y', 'ciWz{escape}', 'x |z y'],
  ['say "he|llo you" now', 'ci"bye{escape}', 'say "by|e" now'],
  ['|say "hello" now', 'di"', 'say "|" now'],
  ['say "a" |"b" now', 'di"', 'say "a" "|" now'],
  ['say "a|" "b" now', 'da"', 'say |"b" now'],
  ['say "|a\\"b"', 'da"', 'sa|y'],
  ['say |""', 'ci"x{escape}', 'say "|x"'],
  ["say 'a|b'", "di'", "say '|'"],
  ['f(a, (|b), c)', 'd2i(', 'f(|)'],
  ['|f[a] b', 'da]', 'f| b'],
  ['{\n  |a\n}', 'diB', '{\n|}'],
  // Single keys.
  ['a|bcd', '2x', 'a|d'],
  ['ab|c', '5x', 'a|b'],
  ['ab|c', 'X', 'a|c'],
  ['a|e\u0301b', 'x', 'a|b'],
  ['|abc', '2rx', 'x|xc'],
  ['|abc', '4rx', '|abc'],
  ['|a😀c', 'lr🙂', 'a|🙂c'],
  ['|abc', '2sX{escape}', '|Xc'],
  ['|aBc', '2~', 'Ab|c'],
  ['|ab', 'xp', 'b|a'],
  ['|one two', 'yw$2p', 'one twoone one| '],
  ['one |two', 'yiwP', 'one tw|otwo'],
  ['| a\nb', 'yyp', ' a\n |a\nb'],
  ['a\n|b', 'ddP', '|b\na'],
  ['|a\n  b\nc', '3J', 'a b| c'],
  // Insert mode.
  ['a|b', 'ix{escape}', 'a|xb'],
  ['a|b', 'ax{escape}', 'ab|x'],
  [' a|b', 'Ix{escape}', ' |xab'],
  ['|ab', 'Ax{escape}', 'ab|x'],
  ['|a', '3i-{escape}', '--|-a'],
  ['|a', '2ob{escape}', 'a\nb\n|b'],
  ['|a', 'Ob{escape}', '|b\na'],
  // Undo and repeat.
  ['one |two', 'cwa b c{escape}u', 'one |two'],
  ['|abc', 'xxx2u', '|bc'],
  ['|abc', 'xxuu{ctrl+r}', '|bc'],
  ['|a', 'A b{escape}A c{escape}u', 'a |b'],
  ['|a b c d e', 'dw2.', '|d e'],
  ['|a b c d e f', '2dw.', '|e f'],
  ['|one two', 'ciwx{escape}w.', 'x |x'],
  ['|one two', 'ciwx{escape}w.u', 'x |two'],
  ['|a', 'Axy{backspace}z{escape}.', 'axzx|z'],
  ['|abc def', 'ea{backspace}!{escape}e.', 'ab! de|!'],
  ['|abc', 'xyl.', '|c'],
  ['|abc', 'rxl.', 'x|xc'],
  ['|a', 'ylp.', 'aa|a'],
  // Visual mode.
  ['|one two', 'ved', '| two'],
  ['one t|wo', 'vbbd', '|o'],
  ['one t|wo x', 'viwcX{escape}', 'one |X x'],
  ['|a b c', 'vlawd', '|c'],
  ['a "b|c" d', 'vi"y$p', 'a "bc" db|c'],
  ['ab|cde', 'vlohd', 'a|e'],
  ['|one two', 'yiwwviwp', 'one on|e'],
  ['|one two', 'veU', '|ONE two'],
  ['|one two', 'verx', '|xxx two'],
  ['a|b\ncd', 'v$d', 'a|cd'],
  ['|a\nb\nc', 'Vjd', '|c'],
  ['|abcdefg', 'vld.', '|efg'],
  ['|abc', 'v$v', 'ab|c'],
  ['|abc', 'vl{escape}x', 'a|c'],
];

test.each(cases)('%j and the keys %s give %j', async (before, keys, after) => {
  const { prompt, press, now } = await startPrompt({ editing: 'vi' });
  const cursor = before.indexOf('|');
  prompt.setDraft(before.replace('|', ''), cursor);
  // Escape steps left, unless the cursor is at the start of a line.
  press(/(^|\n)\|/.test(before) ? '{escape}' : '{escape}l');
  expect(now().field.cursor).toBe(cursor);
  press(keys);
  const { text, cursor: end } = now().field;
  expect(`${text.slice(0, end)}|${text.slice(end)}`).toBe(after);
  expect(now().vi?.mode).toBe('normal');
});

test('real vim gives the same in every case', () => {
  const results = runInVim(cases);
  expect(cases.map(([before, keys], index) => [before, keys, results[index]])).toEqual(cases);
});
