import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { expect, test } from 'vitest';
import { startPrompt, textOf } from './prompt.js';

const commands = [
  command({
    name: 'serve',
    args: { port: t.int().default(80).describe('Where to listen') },
    flags: { level: t.choice(['low', 'high']).optional() },
    run() {},
  }),
  command({ name: 'add', args: { int: t.int(), other: t.int() }, run() {} }),
  command({ name: 'stop', run() {} }),
];

async function after(keys: string, store = {}) {
  const { press, now } = await startPrompt({ commands, store, menu: 'tab' });
  press(keys);
  return now();
}

test('the signature is split around the parameter at the cursor, which is described', async () => {
  const { hint } = await after('/serve ');
  expect(hint).toEqual({
    kind: 'help',
    message: [{ text: 'port: integer · default 80 · Where to listen', tone: 'muted' }],
    signature: { before: '/serve ', current: '[port]', after: ' [--level low|high]' },
  });
  expect(textOf((await after('/serve --level ')).hint.message)).toMatch(/^--level: /);
});

test('a command with no parameter has only its signature, and a blank line has no hint', async () => {
  const signature = { before: '/stop', current: '', after: '' };
  expect((await after('/stop ')).hint).toEqual({ kind: 'help', message: [], signature });
  expect((await after('  ')).hint).toBeUndefined();
  expect((await after('some text', { onText() {} })).hint).toBeUndefined();
});

test.each([
  ['a value that is being typed', '/add x', 'help'],
  ['a value that is finished', '/add x ', 'problem'],
  ['a value before the one that is being typed', '/add x 1', 'problem'],
  ['a value that the cursor is at the end of', '/add x 1{left}{left}', 'help'],
  ['a value that the cursor is inside', '/add xy 1{left}{left}{left}', 'problem'],
  ['a value after the cursor', '/add 1 x{left}{left}', 'problem'],
  ['a missing value', '/add 1 ', 'help'],
  ['an open quote', '/add "1 ', 'help'],
  ['a command that is being typed', '/nop', undefined],
  ['a command that is finished', '/nop ', 'problem'],
  ['a missing value after Enter', '/add 1{enter}', 'refusal'],
  ['a refused line that the cursor moves in', '/add 1 x{enter}{left}', 'refusal'],
  ['a refused line that is edited', '/add 1 x{enter}y', 'help'],
])('for %s, the hint of %j is %s', async (_title, keys, kind) => {
  expect((await after(keys)).hint?.kind).toBe(kind);
});

test('a problem comes with its advice, and only its own word is underlined', async () => {
  const { hint, field } = await after('/serve --level hihg 1');
  expect(hint.message).toEqual([
    { text: expect.stringContaining('"hihg"'), tone: 'error' },
    { text: expect.stringMatching(/^ Did you mean "high"\?/) },
  ]);
  expect(hint.fault).toBeUndefined();
  expect(field.before.map(({ tone }) => tone).filter(Boolean)).toEqual([
    'command',
    'flag',
    'invalid',
    'value',
  ]);
});

test('an operator has a tone of its own', async () => {
  const { field } = await after('/stop && stop', { chaining: true });
  expect(field.before).toContainEqual({ text: '&&', tone: 'keyword' });
});

test('several commands are counted, coloured line by line, and run in order', async () => {
  const { press, now, prints, output } = await startPrompt();
  press('{paste /say a\n \n /say b}');
  expect(now().hint.message).toEqual([{ text: '2 commands, to run in order', tone: 'muted' }]);
  const toned = now().field.before.filter(({ tone }) => tone);
  expect(toned.map(({ text }) => text)).toEqual(['/say', 'a', '/say', 'b']);
  press('{enter}');
  await prints('said b');
  expect(output).toEqual(['app> /say a', 'said a', 'app>  /say b', 'said b']);
});

test.each([
  ['one of them is no command', '/say a\nb', {}, 'said a\nb'],
  ['there is no prefix', 'say a\nsay b', { prefix: '' }, 'said a\nsay b'],
])('lines are one entry when %s', async (_title, text, store, printed) => {
  const { press, prints } = await startPrompt({ store });
  press(`{paste ${text}}{enter}`);
  await prints(printed);
});

test('a draft is checked again once a command has changed what is valid', async () => {
  const install = command({ name: 'install', run: () => void session.store.add(commands[2]) });
  const { press, prompt, now, shows, session } = await startPrompt({ commands: [install] });
  press('/stop ');
  expect(now().hint.kind).toBe('problem');
  prompt.send({ action: 'run', text: '/install' });
  await shows({ draft: '/stop ', hint: { kind: 'help' } });
});
