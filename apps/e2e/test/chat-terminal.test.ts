import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { modelServer } from './model-server.js';
import { project } from './project.js';
import { keys } from './terminal.js';

const program = fileURLToPath(new URL('../../examples/dist/chat-terminal.js', import.meta.url));

async function startChat(files, argv = []) {
  const server = await modelServer(['small-1', 'large-2']);
  const folder = project(files, program);
  const open = (more) => folder.open(['--url', server.url, ...more], { env: { CHAT_API_KEY: 'test-key' } });
  const terminal = open(argv);
  await terminal.waitFor(/╭─+╮\n│ > Ask anything +│\n╰─+╯/);
  return { server, folder, terminal, open };
}

test('with no address it says how to name one', async () => {
  const { open, run } = project({}, program);
  await open().waitFor('Start with --url ADDRESS, or set CHAT_URL');
  expect(run(['hello'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Start with --url ADDRESS'),
  });
});

test('a project cannot name the address', async () => {
  const { url } = await modelServer([]);
  const terminal = project({ '.env': `CHAT_URL=${url}` }, program).open();
  await terminal.exited;
  expect(terminal.text()).toContain('.env:1 may not set the address.');
});

test('a conversation has a picked model, mentions, streamed Markdown and command files, and is resumed', async () => {
  const files = {
    'docs/long notes.txt': 'Buy milk',
    '.chat/commands/review.md': 'Review $ARGUMENTS for bugs.',
  };
  const { server, terminal, open } = await startChat(files);
  terminal.enter('/model');
  await terminal.waitFor('large-2');
  terminal.enter('lar');
  await terminal.waitFor(/@ files +large-2/);

  terminal.type(`Sum up @lnotes${keys.tab}`);
  await terminal.waitFor(/> Sum up @.*long.* notes\.txt/);
  terminal.type(keys.enter);
  const first = await server.next();
  expect(first.headers.authorization).toBe('Bearer test-key');
  expect(first.body).toMatchObject({
    model: 'large-2',
    stream: true,
    messages: [{ role: 'user', content: expect.stringContaining('Buy milk') }],
  });
  first.say('You need:\n\n- **mi');
  first.say('lk** and');
  await terminal.waitFor('• milk and');
  first.say(' no more');
  first.end();

  terminal.enter('/review the list');
  const second = await server.next();
  expect(second.body.messages.slice(1)).toEqual([
    { role: 'assistant', content: 'You need:\n\n- **milk** and no more' },
    { role: 'user', content: 'Review the list for bugs.' },
  ]);
  second.say('None found.');
  second.end();
  terminal.enter('/exit');
  expect((await terminal.exited).exitCode).toBe(0);

  const resumed = open(['--resume']);
  await resumed.waitFor(/> Sum up.*• milk and no more.*> Review the list for bugs\..*None found\..*large-2/s);
  resumed.enter('Thanks');
  expect((await server.next()).body).toMatchObject({ model: 'large-2', messages: { length: 5 } });
});

test('a tool call is approved or declined over a diff, and Escape cancels a question or an answer', async () => {
  const { server, terminal, folder } = await startChat({ 'a.txt': 'one\ntwo\n' }, ['--model', 'small-1']);
  const saved = () => readFileSync(join(folder.cwd, 'a.txt'), 'utf8');
  const result = ({ body }) => body.messages.at(-1);
  const asked = (line) => terminal.waitFor(new RegExp(`- ?(two|2)\\n.*\\+ ?${line}\\n[^]*Write a\\.txt\\?`));
  terminal.enter('Fix it');
  let turn = await server.next();
  expect(turn.body.tools.map((tool) => tool.function.name)).toEqual(['read', 'write']);
  turn.call('read', { path: 'a.txt' });
  turn = await server.next();
  expect(result(turn)).toEqual({ role: 'tool', tool_call_id: 'call_read', content: 'one\ntwo\n' });

  turn.call('write', { path: '../outside.txt', content: '' });
  turn = await server.next();
  expect([result(turn).content, existsSync(join(folder.home, 'outside.txt'))]).toEqual([
    'Error: ../outside.txt is outside this folder.',
    false,
  ]);

  turn.call('write', { path: 'a.txt', content: 'one\nzwei\n' });
  await asked('zwei');
  terminal.enter('n');
  turn = await server.next();
  expect([result(turn).content, saved()]).toEqual(['The user declined.', 'one\ntwo\n']);

  turn.call('write', { path: 'a.txt', content: 'one\n2\n' });
  await asked('2');
  terminal.enter('y');
  turn = await server.next();
  expect([result(turn).content, saved()]).toEqual(['Wrote a.txt.', 'one\n2\n']);

  turn.call('write', { path: 'a.txt', content: 'one\ndos\n' });
  await asked('dos');
  terminal.type(keys.escape);
  await terminal.waitFor('Cancelled.');
  terminal.enter('Tell a story');
  turn = await server.next();
  expect(turn.body.messages.slice(-2).map(({ content }) => content)).toEqual([
    'Wrote a.txt.',
    'Tell a story',
  ]);
  turn.say('Once upon');
  await terminal.waitFor('Once upon');
  terminal.type(keys.escape);
  await turn.closed;
  await terminal.waitFor(/Once upon\n+Cancelled\./);
  expect(saved()).toBe('one\n2\n');
});
