import { t } from '@virgule/schema';
import { command, type Question } from '@virgule/store';
import { expect, test } from 'vitest';
import { down, escapeKey, startShell } from './fake-terminal.js';

const asking = (...questions: Question[]) => ({
  commands: [
    command({
      name: 'ask',
      async run(_, ctx) {
        for (const question of questions) ctx.ui.print(`got ${JSON.stringify(await ctx.ui.ask(question))}`);
      },
    }),
  ],
});
const message = 'Which?';
const choices = ['apple', { value: 'b', label: 'banana', summary: 'Yellow' }, 'cherry'];

test.each<[string, Question, string, string]>([
  ['text', { type: 'text', message }, 'Ana\r', '"Ana"'],
  ['text left empty', { type: 'text', message, default: 'Bo' }, '\r', '"Bo"'],
  ['a number', { type: 'number', message }, '-1.5\r', '-1.5'],
  ['a confirmation', { type: 'confirm', message, default: true }, 'No\r', 'false'],
  ['a selection', { type: 'select', message, choices }, `${down}\r`, '"b"'],
  ['a selection left alone', { type: 'select', message, choices, default: 'cherry' }, '\r', '"cherry"'],
  [
    'several choices',
    { type: 'multiselect', message, choices, default: ['cherry'] },
    ' \r',
    '["apple","cherry"]',
  ],
  ['a fuzzy selection', { type: 'fuzzy', message, choices }, 'bnn\r', '"b"'],
])('%s is answered', async (_kind, question, keys, answer) => {
  const shell = await startShell(asking(question));
  shell.type('/ask\r');
  await shell.sees('? Which?');
  shell.type(keys);
  await shell.sees(`got ${answer}`);
});

test('a refused answer is kept, with the reason', async () => {
  const validate = async (n: number) => (n % 2 === 0 ? undefined : 'It must be even.');
  const shell = await startShell(asking({ type: 'number', message, validate }));
  shell.type('/ask\rx\r');
  await shell.sees('Type a number');
  shell.type('\x7f1\r');
  await shell.sees('? Which? 1\n  It must be even.');
  shell.type('2\r');
  await shell.sees('✓ Which? 12\ngot 12');
});

test('answers typed ahead reach their questions, and a secret is never shown or stored', async () => {
  const login = command({
    name: 'login',
    async run(_, ctx) {
      const name = await ctx.ui.ask({ type: 'text', message: 'Name' });
      const password = await ctx.ui.ask({ type: 'secret', message: 'Password' });
      ctx.ui.print(`${name} has ${password.length}`);
    },
  });
  const shell = await startShell({ commands: [login] });
  shell.type('/login\rana\rhunter2');
  await shell.line('? Password •••••••');
  shell.type('\r');
  await shell.sees('ana has 7');
  expect(shell.writes.join('') + shell.stored).not.toContain('hunter2');
});

test.each([
  ['Escape', escapeKey],
  ['Ctrl+C', '\x03'],
])('%s cancels a question, and the prompt comes back', async (_name, key) => {
  const shell = await startShell(asking({ type: 'text', message }));
  shell.type(`/ask\rhalf${key}/say on\r`);
  await shell.sees(/✗ Which\? cancelled[\s\S]*said on/);
  expect(shell.text()).not.toContain('got');
});

test('a missing argument is asked for from its type', async () => {
  const paint = command({
    name: 'paint',
    args: { colour: t.choice(['red', 'green']) },
    run: ({ colour }, ctx) => ctx.ui.print(`painted ${colour}`),
  });
  const shell = await startShell({ commands: [paint] });
  shell.type('/paint\r');
  await shell.sees('❯ red');
  shell.type(`${down}\r`);
  await shell.sees('painted green');
});
