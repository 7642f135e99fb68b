import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { describe, expect, test, vi } from 'vitest';
import { readTypedAnswer } from '../src/index.js';
import { gated, startPrompt, textOf } from './prompt.js';

const serve = command({
  name: 'serve',
  summary: 'Start the server',
  args: { port: t.int().default(80), token: t.string().secret().optional() },
  run: ({ port }, ctx) => ctx.ui.print(`serving ${port}`),
});

describe('snapshots', () => {
  test('the line comes as spans on each side of the cursor, with a secret as dots', async () => {
    const { press, now } = await startPrompt({ commands: [serve] });
    press('/serve 81 abc{left}');
    expect(now().field).toMatchObject({
      kind: 'line',
      label: [{ text: 'app> ' }],
      before: [
        { text: '/serve', tone: 'command' },
        { text: ' ' },
        { text: '81', tone: 'value' },
        { text: ' ' },
        { text: '••' },
      ],
      after: [{ text: '•' }],
    });
  });

  test('a refused line says why, and where', async () => {
    const plain = command({ name: 'serve', args: { port: t.int() }, run() {} });
    const { press, now } = await startPrompt({ commands: [plain] });
    press('/serve 8x{enter}');
    expect(now().hint).toMatchObject({ kind: 'refusal', fault: { before: '/serve ', text: '8x' } });
    expect(now().field.before.at(-1)).toEqual({ text: '8x', tone: 'invalid' });
  });

  test('a snapshot stays the same object until something changes, and listeners hear the cause', async () => {
    const { prompt, session, press, now } = await startPrompt();
    const causes = [];
    const unsubscribe = prompt.subscribe((cause) => causes.push(cause));
    const first = now();
    expect(now()).toBe(first);
    session.ui.status({ left: 'here' });
    press('x');
    unsubscribe();
    press('y');
    expect([causes, first.draft, now().draft, now().status.left]).toEqual([
      ['work', 'user'],
      '',
      'xy',
      'here',
    ]);
  });

  test('the draft outlasts its view', async () => {
    const { prompt, view, detach, press, prints } = await startPrompt();
    press('/say ke');
    detach();
    prompt.attach(view);
    press('pt{enter}');
    await prints('said kept');
  });
});

describe('intents', () => {
  test('a view with a text field of its own replaces the text, and chooses from the menu', async () => {
    const { prompt, shows } = await startPrompt({ commands: [serve] });
    prompt.send({ action: 'replace', text: '/s', cursor: 2 });
    await shows({ menu: { selected: -1, items: [{}, { summary: 'Start the server' }] } });
    prompt.send({ action: 'choose', index: 1 });
    await shows({ draft: '/serve ' });
  });

  test('closing waits for the lines that were sent before it', async () => {
    const { prompt, session, output, eventually } = await startPrompt();
    for (const text of ['/say one', '/say two']) prompt.send({ action: 'run', text });
    prompt.close();
    await eventually(() => expect(session.ended).toBe(true));
    expect(output).toEqual(['app> /say one', 'said one', 'app> /say two', 'said two']);
  });
});

describe('keys', () => {
  test('of a list, the first that applies is taken, and cancel-command never exits', async () => {
    const keys = { escape: ['cancel', 'cancel-command'] };
    const { session, press, shows, now, prints } = await startPrompt({ keys, commands: [gated().wait] });
    press('/wait{enter}/s');
    await shows({ busy: true, menu: { items: [{}] } });
    press('{escape}');
    expect([now().busy, now().menu.items]).toEqual([true, []]);
    press('{escape}');
    await prints('Cancelled.');
    press('{ctrl+u}{escape}{escape}{escape}done');
    await shows({ busy: false, draft: 'done' });
    expect(session.signal.aborted).toBe(false);
  });

  test('a function runs while a command does, and a character is typed when its function does not apply', async () => {
    const keys = { '?': (prompt) => prompt.getSnapshot().draft === '' && prompt.setDraft('help') };
    const { press, shows } = await startPrompt({ keys, commands: [gated().wait] });
    press('/wait{enter}? me?');
    await shows({ busy: true, draft: 'help me?' });
  });

  test('what a function sends comes before the keys that were typed after it', async () => {
    const { press, now } = await startPrompt({ keys: { f1: (prompt) => prompt.send('line-start') } });
    press('b{f1}a');
    expect(now().draft).toBe('ab');
  });

  test('a function that throws or rejects leaves an error line', async () => {
    const keys = { f1: () => JSON.parse(''), f2: () => Promise.reject(new Error('later')) };
    const { press, prints, output } = await startPrompt({ keys });
    press('{f1}{f2}');
    await prints("A key's function failed: later");
    expect(output).toHaveLength(2);
  });

  test('Tab and Escape are free for the surroundings until the prompt has a use for them', async () => {
    const { prompt, press, shows } = await startPrompt();
    const used = () => ['tab', 'escape', 'f5'].filter((key) => prompt.usesKey(key));
    expect(used()).toEqual([]);
    press('/s');
    await shows({ menu: { items: [{}] } });
    expect(used()).toEqual(['tab', 'escape']);
    press('{escape}');
    expect(used()).toEqual(['tab']);
  });
});

describe('a question that opens while the user is typing', () => {
  const question = { type: 'select', message: 'Allow?', choices: ['Once', 'Always'], detail: 'rm -r build' };
  const approving = () => gated(async (ctx) => ctx.ui.print(`chose ${await ctx.ui.ask(question)}`));

  test('it waits until the line has been entered, and then takes only keys that are meant for it', async () => {
    const { wait, release } = approving();
    const { press, shows, prints, output, now } = await startPrompt({ commands: [wait] });
    press('/wait{enter}/say al');
    await shows({ draft: '/say al' });
    release();
    await shows({ hint: { kind: 'notice' } });
    expect([textOf(now().hint.message), output]).toEqual(['Waiting until you pause: Allow?', ['app> /wait']]);
    press('so add docs{enter}/say again{enter}');
    await shows({ question: { message: 'Allow?' }, menu: { selected: 0 }, queue: { length: 2 } });
    press('{enter}');
    await prints('said again');
    expect(output.slice(1, 6)).toEqual([
      'rm -r build',
      '✓ Allow? Once',
      'chose Once',
      'app> /say also add docs',
      'said also add docs',
    ]);
  });

  test('after a pause it has the keys, but letters still go on with the draft', async () => {
    const { wait, release } = approving();
    const { press, shows, prints, now } = await startPrompt({ commands: [wait] });
    press('/wait{enter}hello');
    await shows({ draft: 'hello' });
    release();
    await shows({ question: { message: 'Allow?' } });
    press(' all');
    expect([now().question, now().draft]).toEqual([undefined, 'hello all']);
    press('{down}{enter}');
    await prints('chose Always');
    expect(now().draft).toBe('hello all');
  });

  test('letters that were typed before it was shown do not answer it', async () => {
    const ask = command({ name: 'ask', run: (_, ctx) => ctx.ui.ask(question) });
    const { press, shows } = await startPrompt({ commands: [ask] });
    press('/ask{enter}also add docs{enter}');
    await shows({
      question: { message: 'Allow?' },
      menu: { selected: 0 },
      queue: { first: ['also add docs'] },
    });
  });

  test('with nothing being typed, a letter goes to the choice that starts with it', async () => {
    const ask = command({ name: 'ask', run: async (_, ctx) => ctx.ui.print(await ctx.ui.ask(question)) });
    const { press, shows, prints } = await startPrompt({ commands: [ask] });
    press('/ask{enter}');
    await shows({ question: { message: 'Allow?' } });
    press('a{enter}');
    await prints('Always');
  });
});

test('a dialog gets one key at a time, except Ctrl+C, which cancels it', async () => {
  const { prompt, press, eventually, now } = await startPrompt();
  const dialog = { press: vi.fn() };
  const shown = prompt.showDialog(dialog, new AbortController().signal);
  expect(now().dialog).toBe(dialog);
  press('ab{escape}{ctrl+c}c');
  await shown;
  await eventually(() => expect(now()).toMatchObject({ dialog: undefined, draft: 'c' }));
  expect(dialog.press.mock.calls.map(([key]) => key.text ?? key.name)).toEqual(['a', 'b', 'escape']);
});

test.each([
  [{ type: 'confirm' }, ' Y ', { answer: true }],
  [{ type: 'confirm' }, 'maybe', { refusal: 'Type y or n.' }],
  [{ type: 'number', default: 3 }, ' ', { answer: 3 }],
  [{ type: 'text', default: 'x' }, ' ', { answer: ' ' }],
  [{ type: 'select', choices: ['2', 'b', 'c'] }, '2', { answer: '2' }],
  [{ type: 'multiselect', choices: ['a', 'b', 'c'] }, 'a, 3', { answer: ['a', 'c'] }],
  [{ type: 'text', validate: () => 'No.' }, 'a', { refusal: 'No.' }],
])('%j reads the line %j as %j', async (question, line, reply) => {
  expect(await readTypedAnswer({ message: 'Which?', ...question }, line)).toEqual(reply);
});

test('a line that is sent while a question is open waits its turn', async () => {
  const ask = command({ name: 'ask', run: (_, ctx) => ctx.ui.ask({ type: 'confirm', message: 'Sure?' }) });
  const { prompt, press, shows, prints } = await startPrompt({ commands: [ask] });
  press('/ask{enter}');
  await shows({ question: { message: 'Sure?' } });
  prompt.send({ action: 'run', text: '/say later' });
  await shows({ question: { message: 'Sure?' }, queue: { length: 1 } });
  press('y{enter}');
  await prints('said later');
});
