import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/chat.js', import.meta.url));

function atHome() {
  const env = { HOME: mkdtempSync(join(tmpdir(), 'chat-')) };
  onTestFinished(() => rmSync(env.HOME, { recursive: true }));
  const chat = (argv, input = '') =>
    spawnSync(process.execPath, [program, ...argv], { input, env, encoding: 'utf8' });
  return { env, chat };
}

test('plain lines go to the text handler, and slash lines are commands', () => {
  const { stdout } = atHome().chat([], `the cat's "bowl\n/etc/hosts is odd\nfill the bowl\n/undo\n`);
  expect(stdout).toBe(`Noted.\nNoted.\nThat is like: the cat's "bowl\nfill the bowl\n`);
});

test('a session that was killed is resumed whole', async () => {
  const { env, chat } = atHome();
  const child = spawn(process.execPath, [program, '--json'], { env });
  child.stdin.write('one\n');
  await once(createInterface(child.stdout), 'line');
  child.kill('SIGKILL');
  await once(child, 'close');
  expect([
    chat(['--resume', 'notes']).stdout,
    chat(['notes', '--resume']).stdout,
    chat(['notes']).stdout,
  ]).toEqual(['one\n', 'one\n', '']);
});

test('sessions are listed and resumed by id, and only a change saves one', () => {
  const { chat } = atHome();
  expect(chat(['--resume'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no saved session.'),
  });
  for (const input of ['one', '/notes', 'two']) chat([], input);
  const [newer, older, ...more] = JSON.parse(chat(['sessions', '--json']).stdout);
  expect(more).toEqual([]);
  expect(chat(['--resume', older.id], 'three\n/notes').stdout).toBe('Noted.\none\nthree\n');
  expect(chat([], `/resume ${newer.id}\n/notes`).stdout).toBe(`Resumed ${newer.id}.\ntwo\n`);
  expect(chat(['--resume', 'nope']).stderr).toContain('There is no saved session "nope".');
});
