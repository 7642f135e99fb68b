import { afterEach, describe, expect, test, vi } from 'vitest';
import { readTypedAnswer } from '../src/index.js';
import { startPrompt, textOf } from './prompt.js';

const choices = ['red', 'green', { value: 'gr', label: 'Grey', summary: 'Dull' }];
const [select, multiselect, fuzzy] = ['select', 'multiselect', 'fuzzy'].map((type) => ({ type, choices }));
const [text, secret, number, confirm] = ['text', 'secret', 'number', 'confirm'].map((type) => ({ type }));

/** A prompt that can be asked questions as its session would ask them. */
async function startAsking() {
  const blocks = [];
  const started = await startPrompt({ view: { show: (block) => blocks.push(block) } });
  const attach = vi.spyOn(started.session, 'attach');
  started.detach();
  const detach = started.prompt.attach(started.view);
  await new Promise(setImmediate);
  const ask = (question, signal = new AbortController().signal) =>
    attach.mock.calls[0][0].ask({ message: 'Which?', ...question }, signal);
  return { ...started, detach, ask, blocks, said: () => blocks.map((block) => textOf(block.text)) };
}

afterEach(() => void vi.useRealTimers());

test.each([
  [text, ' a b {enter}', ' a b ', ' a b '],
  [{ ...text, default: 'x' }, '{enter}', 'x', 'x'],
  [{ ...text, default: 'x' }, ' {enter}', ' ', ' '],
  [{ ...text, default: 'x' }, '{tab}y{tab}{enter}', 'xy', 'xy'],
  [text, '{tab}ab{left}{ctrl+d}{enter}', 'a', 'a'],
  [{ ...secret, default: 'x' }, '{tab}y{enter}', 'y', '***'],
  [{ ...number, default: 1 }, '{tab}2{enter}', 12, '12'],
  [{ ...number, default: 1 }, ' {enter}', 1, '1'],
  [confirm, 'Y{enter}', true, 'yes'],
  [confirm, ' N {enter}', false, 'no'],
  [confirm, 'no{enter}', false, 'no'],
  [{ ...confirm, default: false }, '{tab}{enter}', false, 'no'],
  [select, '{enter}', 'red', 'red'],
  [{ ...select, default: 'gr' }, '{enter}', 'gr', 'Grey'],
  [select, '{tab}{enter}', 'green', 'green'],
  [select, '{up}{left}{enter}', 'gr', 'Grey'],
  [select, 'Gg{enter}', 'gr', 'Grey'],
  [select, 'ggg{enter}', 'green', 'green'],
  [select, 'gza {enter}', 'green', 'green'],
  [multiselect, '{enter}', [], 'none'],
  [multiselect, '{up} r {enter}', ['red', 'gr'], 'red, Grey'],
  [{ ...multiselect, default: ['red', 'green'] }, ' {enter}', ['green'], 'green'],
  [multiselect, ' A{enter}', ['red', 'green', 'gr'], 'red, green, Grey'],
  [multiselect, 'aa{enter}', [], 'none'],
  [fuzzy, 'grey{enter}', 'gr', 'Grey'],
  [fuzzy, '{down}z{backspace}{enter}', 'red', 'red'],
  [fuzzy, '{down}{left}{enter}', 'green', 'green'],
])('%j takes %j as %j', async (question, keys, answer, shown) => {
  const { ask, press, said, now } = await startAsking();
  const asked = ask(question);
  press(keys);
  expect(await asked).toEqual(answer);
  expect([said(), now().field.kind, now().draft]).toEqual([[`✓ Which? ${shown}`], 'line', '']);
});

test.each(['{escape}', '{ctrl+d}', '{ctrl+c}'])('%s cancels a question', async (key) => {
  const { ask, press, blocks, session } = await startAsking();
  const asked = ask(text);
  press(key);
  expect([await asked, session.signal.aborted]).toEqual([undefined, false]);
  expect(blocks).toEqual([
    { type: 'text', text: [{ text: '✗', tone: 'muted' }, ' Which? ', { text: 'cancelled', tone: 'muted' }] },
  ]);
});

test.each([
  [{ ...text, default: 'x' }, '? Which? ', 'x'],
  [text, '? Which? ', ''],
  [{ ...number, default: 0 }, '? Which? ', '0'],
  [{ ...secret, default: 'x' }, '? Which? ', ''],
  [confirm, '? Which? (y/n) ', ''],
  [{ ...confirm, default: true }, '? Which? (Y/n) ', ''],
  [{ ...confirm, default: false }, '? Which? (y/N) ', ''],
  [fuzzy, '? Which? ', 'type to filter'],
  [multiselect, '? Which? ', 'Space ticks one, A all'],
])('%j has the label %j and the suggestion %j', async (question, label, suggestion) => {
  const { ask, now } = await startAsking();
  ask(question);
  const { field, hint } = now();
  expect([field.kind, textOf(field.label), field.suggestion, hint]).toEqual([
    'question',
    label,
    suggestion,
    undefined,
  ]);
  expect(field.label.slice(0, 2).map(({ tone }) => tone)).toEqual(['accent', 'strong']);
  expect(field.hasSecret).toBe(question.type === 'secret');
});

test('choices have their summaries, and ticks only where several can be taken', async () => {
  const { ask, now, press, prompt } = await startAsking();
  const one = ask(select);
  const several = ask(multiselect);
  expect(now().menu.items[2]).toMatchObject({ value: 'Grey', summary: 'Dull' });
  expect(now().menu.items[2].isTicked).toBeUndefined();
  prompt.send({ action: 'choose', index: 9 });
  expect(await one).toBe('gr');
  await new Promise(setImmediate);
  prompt.send({ action: 'choose', index: 1 });
  await vi.waitFor(() => expect(now().menu.items.map((item) => item.isTicked)).toEqual([false, true, false]));
  press('{enter}');
  expect(await several).toEqual(['green']);
});

test('a filter marks what matched, and keeps choices that share a label', async () => {
  const { ask, now, press } = await startAsking();
  ask({ type: 'fuzzy', choices: ['blue', { value: '1', label: 'red' }, { value: '2', label: 'red' }] });
  press('re');
  const red = { value: 'red', matches: [0, 1] };
  expect(now()).toMatchObject({ menu: { items: [red, red] }, field: { suggestion: '' } });
  press('zz');
  expect(now().hint).toEqual({ kind: 'refusal', message: [{ text: 'Nothing matches.', tone: 'error' }] });
});

test.each([
  [number, 'x', 'Type a number, such as 12 or 0.5.'],
  [confirm, 'yy', 'Type y or n.'],
  [confirm, '', 'Type y or n.'],
  [{ ...text, validate: async (answer) => `Not ${answer}.` }, 'x', 'Not x.'],
  [{ ...select, validate: (answer) => `Not ${answer}.` }, '', 'Not red.'],
  [{ ...text, validate: () => Promise.reject(new Error('It broke.')) }, 'x', 'It broke.'],
])('%j refuses %j, until the next key', async (question, typed, reason) => {
  const { ask, now, press, shows } = await startAsking();
  ask(question);
  press(`${typed}{enter}`);
  await shows({ hint: { kind: 'refusal', message: [{ text: reason }] }, field: { text: typed } });
  press('{left}');
  await vi.waitFor(() => expect(now().hint).toBeUndefined());
});

test.each([
  [select, '2', { answer: 'green' }],
  [{ type: 'select', choices: ['2', '1'] }, '1', { answer: '1' }],
  [multiselect, '3,red', { answer: ['gr', 'red'] }],
  [select, 'rde', { refusal: expect.stringMatching(/"rde".*\. Did you mean "red"/) }],
  [{ ...number, validate: () => 'Never asked.' }, 'x', { refusal: 'Type a number, such as 12 or 0.5.' }],
  [{ ...number, validate: () => true }, '2', { answer: 2 }],
])('as a line of text, %j reads %j', async (question, line, reply) => {
  expect(await readTypedAnswer({ message: 'Which?', ...question }, line)).toEqual(reply);
});

describe('several questions', () => {
  test('each shows its detail once, when its turn comes, and takes the answer typed ahead for it', async () => {
    const { ask, press, said } = await startAsking();
    const answers = [
      ask({ ...text, detail: 'first' }),
      ask({ ...text, detail: { type: 'text', text: 'second' } }),
      ask({ ...text, detail: [{ text: 'third' }] }),
    ];
    expect(said()).toEqual(['first']);
    press('a{enter}b{enter}c{enter}');
    expect(await Promise.all(answers)).toEqual(['a', 'b', 'c']);
    expect(said()).toEqual(['first', '✓ Which? a', 'second', '✓ Which? b', 'third', '✓ Which? c']);
  });

  test('one that is aborted goes, and leaves the others their order', async () => {
    const { ask, now } = await startAsking();
    const [first, second] = [new AbortController(), new AbortController()];
    const answers = [
      ask({ ...text, message: 'never' }, AbortSignal.abort()),
      ask({ ...text, message: 'first' }, first.signal),
      ask({ ...text, message: 'second' }, second.signal),
    ];
    ask({ ...text, message: 'third' });
    second.abort();
    expect(now().question.message).toBe('first');
    first.abort();
    expect(now().question.message).toBe('third');
    expect(await Promise.all(answers)).toEqual([undefined, undefined, undefined]);
  });

  test('all are cancelled when the view goes, and none gets a turn meanwhile', async () => {
    const { ask, detach, said } = await startAsking();
    const answers = [ask(text), ask({ ...text, detail: 'unseen' })];
    detach();
    expect(await Promise.all(answers)).toEqual([undefined, undefined]);
    expect(said()).not.toContain('unseen');
  });
});

describe('a question that comes while a draft is being typed', () => {
  test('it begins 1.5 seconds after the last edit', async () => {
    const { ask, press, now } = await startAsking();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    press('a');
    ask(text);
    vi.advanceTimersByTime(1000);
    press('b');
    vi.advanceTimersByTime(1000);
    press('{left}');
    vi.advanceTimersByTime(499);
    const message = [{ text: 'Waiting until you pause: Which?', tone: 'muted' }];
    expect(now()).toMatchObject({ question: undefined, hint: { kind: 'notice', message } });
    vi.advanceTimersByTime(1);
    expect(now()).toMatchObject({ question: text, draft: 'ab' });
  });

  test.each(['{down}', '{ctrl+u}'])('%s lets it begin at once', async (key) => {
    const { ask, press, now, prompt } = await startAsking();
    prompt.configure({ menu: 'tab' });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    press('a');
    ask(text);
    press(key);
    expect(now().field.kind).toBe('question');
  });
});

test('a dialog hides the hint and the menu, uses every key, and leaves nothing in the output', async () => {
  const { prompt, now, blocks, shows } = await startAsking();
  const pressed = [];
  const dialog = { press: (keystroke) => void pressed.push(keystroke) };
  const closing = new AbortController();
  prompt.setDraft('/say ');
  const shown = prompt.showDialog(dialog, closing.signal);
  expect(now()).toMatchObject({ dialog, hint: undefined, menu: { items: [], selected: -1 } });
  expect(prompt.usesKey('f5')).toBe(true);
  prompt.press([{ type: 'paste', text: 'ab' }]);
  expect(pressed).toEqual([{ type: 'paste', text: 'ab' }]);
  closing.abort();
  await shown;
  await shows({ dialog: undefined, hint: { kind: 'help' } });
  expect(blocks).toEqual([]);
});

test('Ctrl+Z suspends even while a dialog has the keys, and other bound keys go to the dialog', async () => {
  const suspend = vi.fn();
  const { prompt, press, eventually } = await startPrompt({ view: { suspend }, keys: { f2: () => {} } });
  const pressed = [];
  void prompt.showDialog({ press: ({ name }) => void pressed.push(name) }, new AbortController().signal);
  press('{ctrl+z}{f2}{escape}');
  await eventually(() => expect(pressed).toEqual(['f2', 'escape']));
  expect(suspend).toHaveBeenCalledOnce();
});
