import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { describe, expect, test } from 'vitest';
import { startPrompt, textOf } from './prompt.js';

const past = ['/say one', '/help', '/say two words', ' ', '/help'];
const login = command({ name: 'login', args: { token: t.string().secret() }, run() {} });

async function after(keys: string, options = {}) {
  const { press, now } = await startPrompt({ past, commands: [login], ...options });
  press(keys);
  return now();
}

describe('Up and Down', () => {
  test.each([
    ['the newest line comes first', '{up}', '/help'],
    ['blank lines and repeats are left out', '{up}{up}{up}', '/say one'],
    ['the oldest line is the last', '{up}{up}{up}{up}{up}{down}', '/say two words'],
    ['Down ends at the draft', 'zz{up}{down}{down}', 'zz'],
    ['lines that start like the draft are kept to', '/s{up}{up}', '/say one'],
    ['a line that is the draft is passed over', '/help{up}', '/say two words'],
    ['an edit starts another walk', '{up}{ctrl+u}/say o{up}', '/say one'],
    ['Down brings the draft back after an edit', 'zz{up}x{down}', 'zz'],
    ['it does so once', 'zz{up}x{down}y{down}', 'zzy'],
    ['an empty draft is not brought back', '{up}x{down}', '/helpx'],
    ['a refused line can be recalled', '/nope{enter}{ctrl+u}{up}', '/nope'],
    ['a refused secret is recalled masked', '/login a b{enter}{ctrl+u}{up}', '/login *** ***'],
  ])('%s', async (_title, keys, draft) => {
    expect((await after(keys, { menu: 'tab' })).draft).toBe(draft);
  });

  test('a recalled entry of several lines is passed at once, until the cursor moves into it', async () => {
    const options = { past: ['old', 'a\nb'] };
    expect((await after('{up}{up}', options)).draft).toBe('old');
    expect((await after('{up}{left}{up}', options)).field).toMatchObject({ text: 'a\nb', cursor: 0 });
  });

  test('a line that was run is the newest, with its secret masked', async () => {
    const { press, shows, output } = await startPrompt({ past, commands: [login] });
    press('{up}{down}/login abc{enter}{up}');
    await shows({ draft: '/login ***' });
    expect(output).toEqual(['app> /login ***']);
  });

  test('the newest 10,000 lines are kept', async () => {
    const many = ['a first', 'a second', ...Array.from({ length: 9999 }, (_, n) => `line ${n}`)];
    expect((await after('a{up}{up}', { past: many })).draft).toBe('a second');
  });
});

describe('the suggestion', () => {
  const broken = (count) => ['/say a', ...Array.from({ length: count }, (_, n) => `/sax${n}`)];

  test.each([
    ['is the rest of the newest line', '/say ', {}, 'two words'],
    ['needs more than the prefix', '/', {}, ''],
    ['needs some text', '', {}, ''],
    ['needs the cursor at the end', '/say {left}', {}, ''],
    ['does not come when the menu waits for Tab', '/say ', { menu: 'tab' }, ''],
    ['does not come for a recalled line', '{up}', { past: ['/say ab', '/say a'] }, ''],
    ['passes over the line itself', '/say a', { past: ['/say ab', '/say a'] }, 'b'],
    ['passes over more lines of text', '/say a', { past: ['/say ab', '/say a\nc'] }, 'b'],
    ['never holds a secret', '/log', { past: ['/login abc'] }, ''],
    ['passes over four lines that would fail', '/sa', { past: broken(4) }, 'y a'],
    ['gives up after five', '/sa', { past: broken(5) }, ''],
  ])('%s', async (_title, keys, options, suggestion) => {
    expect((await after(keys, options)).field.suggestion).toBe(suggestion);
  });

  test.each([
    ['{right}', '/say two words'],
    ['{end}', '/say two words'],
    ['{alt+f}', '/say two'],
    ['{delete}', '/say t'],
  ])('%s makes the draft %j', async (key, draft) => {
    expect((await after(`/say t${key}`)).draft).toBe(draft);
  });
});

describe('Ctrl+R', () => {
  test('it takes the field, and lists the lines that hold the query', async () => {
    const { field, menu, hint, draft } = await after('kept{ctrl+r}ay');
    expect(field).toMatchObject({ kind: 'search', text: 'ay', suggestion: '', hasSecret: false });
    expect(field.label).toEqual([{ text: 'search history: ', tone: 'accent' }]);
    expect(menu).toEqual({
      items: [
        { value: '/say two words', matches: [2, 3] },
        { value: '/say one', matches: [2, 3] },
      ],
      selected: 0,
    });
    expect([hint, draft]).toEqual([undefined, 'kept']);
  });

  test('it says when nothing matches, and lists 100 lines at most', async () => {
    const message = [{ text: 'No line matches.', tone: 'muted' }];
    expect((await after('{ctrl+r}zz')).hint).toEqual({ kind: 'help', message });
    const many = Array.from({ length: 101 }, (_, n) => `line ${n}`);
    expect((await after('{ctrl+r}', { past: many })).menu.items).toHaveLength(100);
  });

  test.each([
    ['say{enter}', '/say two words|'],
    ['say{ctrl+r}{tab}', '/say one|'],
    ['{up}{ctrl+m}', '/say one|'],
    ['one{left}', '/say on|e'],
    ['zz{enter}', 'kept|'],
    ['say{escape}', 'kept|'],
    ['say{ctrl+g}', 'kept|'],
    ['say{ctrl+[}', 'kept|'],
    ['say{ctrl+c}', 'kept|'],
    ['z{backspace}{paste one}{enter}', '/say one|'],
    ['z{ctrl+u}z{ctrl+w}z{alt+backspace}{enter}', '/help|'],
  ])('%s leaves %j, and runs nothing', async (keys, expected) => {
    const { field, busy } = await after(`kept{ctrl+r}${keys}`);
    expect([field.kind, `${textOf(field.before)}|${textOf(field.after)}`, busy]).toEqual([
      'line',
      expected,
      false,
    ]);
  });

  test('a click takes a line, and Ctrl+D does not exit', async () => {
    const { press, prompt, now, session } = await startPrompt({ past });
    press('{ctrl+r}zz{ctrl+d}{ctrl+r}');
    prompt.send({ action: 'choose', index: 2 });
    expect([now().draft, session.signal.aborted]).toEqual(['/say one', false]);
  });
});
