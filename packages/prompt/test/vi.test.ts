import { t } from '@virgule/schema';
import { command, setting } from '@virgule/store';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gated, startPrompt } from './prompt.js';

const startVi = (options = {}) => startPrompt({ editing: 'vi', ...options });
const cancelKeys = { escape: ['cancel', 'cancel-command'] };

test('each line starts in insert mode, and what was yanked outlasts it', async () => {
  const { press, now, prints, shows } = await startVi();
  expect(now().vi).toEqual({ mode: 'insert', selection: undefined });
  press('/say hi{escape}yiw{enter}');
  await prints('said hi');
  await shows({ busy: false, vi: { mode: 'insert' } });
  press('oh {escape}p');
  await shows({ draft: 'oh hi', vi: { mode: 'normal' } });
  press('{ctrl+c}');
  expect(now()).toMatchObject({ draft: '', vi: { mode: 'insert' } });
});

test('the snapshot gives the selection, and its spans have a tone', async () => {
  const { press, now } = await startVi();
  press('/say one two{escape}bbve');
  const { vi, field } = now();
  expect(vi).toEqual({ mode: 'visual', selection: { start: 5, end: 8 } });
  expect(
    [...field.before, ...field.after].filter(({ tone }) => tone === 'selection').map(({ text }) => text),
  ).toEqual(['on', 'e']);
});

test('k and j walk through history, and back to the draft', async () => {
  const { press, now } = await startVi({ past: ['first', 'two\nlines', 'last'] });
  press('draft{escape}');
  const drafts = ['k', '2k', 'j', 'j', 'j', 'j'].map((keys) => {
    press(keys);
    return now().draft;
  });
  expect(drafts).toEqual(['last', 'first', 'two\nlines', 'two\nlines', 'last', 'draft']);
});

test('/ searches history, n and N go on, and Escape gives the search up', async () => {
  const { press, now } = await startVi({ past: ['red one', 'blue', 'red two'] });
  press('{escape}/red');
  expect(now()).toMatchObject({ field: { kind: 'search', text: 'red' }, vi: undefined });
  press('{enter}');
  expect(now()).toMatchObject({ draft: 'red two', field: { cursor: 0 }, vi: { mode: 'normal' } });
  press('nn');
  expect(now().draft).toBe('red one');
  press('N/blue{escape}');
  expect(now()).toMatchObject({ draft: 'red two', field: { kind: 'line' }, vi: { mode: 'normal' } });
});

test('Alt with a key is Escape and that key, unless the app has bound it', async () => {
  const { press, now, prints } = await startVi({ keys: { 'alt+f': 'line-start' } });
  press('say one two{alt+b}dw{alt+shift+a}three{alt+f}/');
  expect(now()).toMatchObject({ draft: '/say one three', vi: { mode: 'insert' } });
  press('{alt+enter}');
  await prints('said one three');
});

test('one Escape closes the menu and leaves insert mode, and Tab goes back to both', async () => {
  const { press, now, shows } = await startVi();
  press('/sa');
  await shows({ menu: { items: [{ value: 'say' }] } });
  press('{escape}');
  expect(now()).toMatchObject({ menu: { items: [] }, vi: { mode: 'normal' } });
  press('{tab}');
  await shows({ draft: '/say ', vi: { mode: 'insert' } });
});

test('Escape cancels a command only when vi has no use for it', async () => {
  const { prompt, press, now, shows, session } = await startVi({
    commands: [gated().wait],
    keys: cancelKeys,
  });
  let cancels = 0;
  const interrupt = session.interrupt.bind(session);
  session.interrupt = () => ++cancels > 0 && interrupt();
  press('/wait{enter}next');
  await shows({ busy: true, draft: 'next' });
  expect(prompt.keyFor('cancel-command')).toBe('Escape Escape');
  press('{escape}v{escape}d{escape}');
  expect([cancels, now().vi?.mode, prompt.keyFor('cancel-command')]).toEqual([0, 'normal', 'Escape']);
  press('{escape}');
  await shows({ busy: false, draft: 'next' });
  expect(cancels).toBe(1);
});

test('a question has no modes, and one Escape cancels it', async () => {
  const ask = command({ name: 'ask', run: (_, { ui }) => ui.ask({ type: 'text', message: 'Name?' }) });
  const { press, shows } = await startVi({ commands: [ask] });
  press('/ask{enter}');
  await shows({ question: { message: 'Name?' }, vi: undefined });
  press('a b{alt+b}x');
  await shows({ field: { text: 'a xb' } });
  press('{escape}');
  await shows({ question: undefined, busy: false, vi: { mode: 'insert' } });
});

test('a view may have Escape only when vi has no use for it', async () => {
  const { prompt, press } = await startVi();
  expect(prompt.usesKey('escape')).toBe(true);
  press('{escape}');
  expect(prompt.usesKey('escape')).toBe(false);
});

test('a paste is text in normal mode too, and a large one is one character', async () => {
  const { press, now } = await startVi();
  const large = 'word\n'.repeat(20);
  press('a b{escape}{paste dd}');
  expect(now().draft).toBe('a ddb');
  press(`cc< {paste ${large}} >{escape}0wx`);
  expect(now().draft).toBe('<  >');
  press('u0ww');
  expect(now().field).toMatchObject({ text: `< ${large} >`, after: [{ text: '>' }] });
});

test('cursor keys move as vi does, and end an insertion', async () => {
  const { press, now } = await startVi();
  press('one{left}{left}X{escape}u');
  expect(now().draft).toBe('one');
  press('{end}{backspace}{delete}f{right}{ctrl+j}two');
  expect(now()).toMatchObject({ draft: 'oe\ntwo', vi: { mode: 'insert' } });
});

test('a character that the app has bound can still finish a command', async () => {
  const { press, now } = await startVi({ keys: { '!': 'line-start' } });
  press('ab{escape}r!');
  expect(now().draft).toBe('a!');
});

test('a key switches between emacs and vi, and keeps the draft', async () => {
  const { press, now, shows } = await startPrompt();
  press('ab{escape}c');
  expect(now()).toMatchObject({ draft: 'abc', vi: undefined });
  press('{ctrl+x}{ctrl+v}{escape}x{ctrl+x}{ctrl+v}x');
  await shows({ draft: 'axb', vi: undefined });
});

test('Enter on an unfinished statement opens a line below, from normal mode too', async () => {
  const { press, now } = await startVi({ store: { onText() {}, isComplete: (text) => text.endsWith(';') } });
  press('select 1{escape}b{enter}from t');
  expect(now().draft).toBe('select 1\nfrom t');
});

test('a function follows a setting, and a key overrides it until the setting changes', async () => {
  const vi = setting({ name: 'vi', type: t.boolean(), initial: false });
  const editing = (session) => (session.setting(vi) ? 'vi' : 'emacs');
  const { press, shows } = await startPrompt({ commands: [vi], editing });
  press('/set vi on{enter}');
  await shows({ busy: false, vi: { mode: 'insert' } });
  press('{ctrl+x}{ctrl+v}/say');
  await shows({ draft: '/say', vi: undefined });
});

test('a way of editing that does not exist is refused by name', async () => {
  const message = '"vim" is not a way of editing. Use "emacs" or "vi".';
  await expect(startPrompt({ editing: 'vim' })).rejects.toThrow(message);
  const { output } = await startPrompt({ editing: () => 'vim' });
  expect(output).toEqual([`The function for "editing" failed: ${message}`]);
});

test('a huge count makes no huge draft', async () => {
  const { press, now } = await startVi();
  press(`${'a'.repeat(50)}{escape}yy${'9'.repeat(400)}p`);
  expect(now().draft).toHaveLength(101);
});

test('after any keys the cursor is between characters, and undo leads back to the empty line', async () => {
  const { press, now } = await startVi({ menu: 'tab' });
  const keys = [
    ...'hlwbeWE0^$ftT;,dcyiaoOAxrspPu.vVJ~G2"( é😀',
    '{escape}',
    '{escape}',
    '{left}',
    '{ctrl+r}x{escape}',
    '{ctrl+j}',
    '{backspace}',
    `{paste ${'\nx'.repeat(12)}}`,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...keys), { maxLength: 25, size: 'max' }), (pressed) => {
      press(pressed.join(''));
      const { text, cursor } = now().field;
      expect(cursor >= 0 && cursor <= text.length && text.slice(0, cursor).isWellFormed()).toBe(true);
      press('{escape}{escape}999u');
      expect(now().draft).toBe('');
      press('i');
    }),
  );
});
