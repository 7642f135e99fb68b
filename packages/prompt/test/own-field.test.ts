import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startPrompt, textOf } from './prompt.js';

/** A prompt whose view has a text field of its own. */
async function startWithField(options = {}) {
  const started = await startPrompt(options);
  const { prompt, now } = started;
  const replace = (text, cursor = text.length) => prompt.send({ action: 'replace', text, cursor });
  return { ...started, replace, append: (text) => replace(now().field.text + text) };
}

const login = command({ name: 'login', args: { token: t.string().secret() }, run() {} });

test('the field holds whatever the view says that it holds', async () => {
  const { replace, now } = await startWithField();
  const field = fc
    .string({ unit: fc.constantFrom('a', 'b', ' ', '👋'), maxLength: 6 })
    .chain((text) => fc.record({ text: fc.constant(text), cursor: fc.nat(text.length) }));
  fc.assert(
    fc.property(field, ({ text, cursor }) => {
      replace(text, cursor);
      expect(now().field).toMatchObject({ text, cursor });
    }),
  );
});

test('text shows at once while Tab waits for a completer, and follows the completion afterwards', async () => {
  const { promise, resolve } = deferred();
  const visit = command({ name: 'visit', args: { city: t.string().complete(() => promise) }, run() {} });
  const { replace, append, press, now, shows, prompt } = await startWithField({ commands: [visit] });
  replace('/visit o');
  press('{tab}');
  let changes = 0;
  prompt.subscribe(() => changes++);
  append('x');
  expect([now().field.text, now().menu.isPending, changes]).toEqual(['/visit ox', true, 1]);
  resolve(['Oslo']);
  await shows({ field: { text: '/visit Oslo x', cursor: 13 } });
});

test('lines that are typed faster than they run stay apart', async () => {
  const { append, press, prints, output, now } = await startWithField();
  for (const word of ['a', 'b', 'c']) {
    append(`/say ${word}`);
    press('{enter}');
  }
  await prints('said c');
  expect(output.filter((line) => line.startsWith('said'))).toEqual(['said a', 'said b', 'said c']);
  expect(now().field.text).toBe('');
});

test('a secret in the line is flagged and dotted, even while keys wait', async () => {
  const { append, press, now } = await startWithField({ commands: [login] });
  append('/say a');
  expect(now().field.hasSecret).toBe(false);
  press('{enter}');
  append('/login abc');
  expect([now().draft, now().field.hasSecret, textOf(now().field.before)]).toEqual(['', true, '/login •••']);
});

test('a secret answer does not show in the line when more is typed after Enter', async () => {
  const { promise, resolve } = deferred();
  const ask = command({
    name: 'ask',
    run: async (_, { ui }) =>
      void (await ui.ask({ type: 'secret', message: 'Token', validate: () => promise })),
  });
  const { append, press, now, shows, prompt } = await startWithField({ commands: [ask] });
  append('/ask');
  press('{enter}');
  await shows({ field: { kind: 'question', hasSecret: true } });
  const plain = [];
  prompt.subscribe(() => now().field.hasSecret || plain.push(now().field.text));
  append('hunter2');
  press('{enter}');
  append('x');
  resolve(undefined);
  await shows({ draft: 'x' });
  expect(new Set(plain)).toEqual(new Set(['x']));
});

test('moving the cursor does not open the menu', async () => {
  const { replace, now } = await startWithField();
  replace('/sa');
  expect(now().menu.isPending).toBe(true);
  replace('/sa', 2);
  expect(now().menu).toMatchObject({ items: [], isPending: false });
});

test('without the default keys, only those that are given are used', async () => {
  const keys = { enter: 'submit', 'ctrl+k ctrl+l': 'clear-screen' };
  const { prompt, press } = await startWithField({ keys, defaultKeys: false });
  expect(['enter', 'ctrl+k', 'ctrl+a', 'ctrl+l'].map(prompt.usesKey)).toEqual([true, true, false, false]);
  press('{ctrl+k}');
  expect(prompt.usesKey('ctrl+l')).toBe(true);
});

function deferred() {
  let resolve = (_value) => {};
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
