import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';

const team = fileURLToPath(new URL('../../../packages/cli/test/fixtures/team.js', import.meta.url));

test('without a renderer there is a plain prompt with completion, history and modes', async () => {
  const terminal = project({}, team).open();
  await terminal.waitFor('team>');
  terminal.type(`user invite An${keys.tab}`);
  await terminal.waitFor('"Ann Lee"');
  terminal.type(keys.enter);
  await terminal.waitFor('Invited <Ann Lee> as viewer');
  terminal.enter('chatter hunter2');
  await terminal.waitFor(/error \*\*\*\nteam>/);
  terminal.type(keys.up);
  await terminal.waitFor(() => terminal.cursor().line === 'team> chatter ***');
  terminal.type(keys.ctrl('c'));
  terminal.enter('edit');
  await terminal.waitFor('team edit>');
  terminal.type(keys.ctrl('d'));
  expect((await terminal.exited).exitCode).toBe(0);
});

test('Ctrl+C cancels a command, and lines typed meanwhile run after it', async () => {
  const terminal = project({}, team).open(['count', '--interactive']);
  await terminal.waitFor(/^1\nteam>/);
  terminal.enter('wait');
  await terminal.waitFor('waiting');
  terminal.enter('count');
  terminal.type(keys.ctrl('c'));
  await terminal.waitFor(/Cancelled\.\n(.*\n)?2\nteam>/);
});

test('a one-shot run at a terminal asks its questions by the line, and hides a secret', async () => {
  const terminal = project({}, team).open(['quiz']);
  for (const [question, answer] of [
    ['Colour?', 'green'],
    ['Choices: red, blue.', '2'],
    ['Pin?', 'hunter2'],
    ['Sure? (Y/n)', ''],
  ]) {
    await terminal.waitFor(question);
    expect(terminal.raw).not.toContain('hunter2');
    terminal.enter(answer);
  }
  await terminal.waitFor('blue+hunter2+true');
  expect((await terminal.exited).exitCode).toBe(0);
});

test.each([[[]], [['wait']]])('a closed terminal ends a run of %j in good order', async (argv) => {
  const { open, home } = project({}, team);
  const terminal = open(argv, { env: { EXIT_FILE: join(home, 'exit') } });
  await terminal.waitFor(/team>|waiting/);
  terminal.hangUp();
  expect([(await terminal.exited).signal, readFileSync(join(home, 'exit'), 'utf8')]).toEqual([0, 'closed']);
});
