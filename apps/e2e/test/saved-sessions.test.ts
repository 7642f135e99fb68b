import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';

const program = fileURLToPath(new URL('fixtures/notes.js', import.meta.url));

function notes(files = {}) {
  const app = project(files, program);
  const elsewhere = join(app.home, 'elsewhere');
  mkdirSync(elsewhere);
  const runElsewhere = (argv, input = '') =>
    spawnSync(process.execPath, [program, ...argv], {
      cwd: elsewhere,
      env: app.env,
      input,
      encoding: 'utf8',
    });
  return { ...app, elsewhere, runElsewhere, sessions: () => app.json('/sessions') };
}

test('two consoles on one session both keep their notes, and the second says that it forked', async () => {
  const { run, cwd, env, sessions } = notes();
  run([], 'shared');
  const consoles = ['first', 'second'].map((note) => {
    const child = spawn(process.execPath, [program, '--resume'], { cwd, env });
    onTestFinished(() => void child.kill());
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].on('data', (data) => {
        output[name] += data;
      });
    }
    return { note, child, output };
  });
  await vi.waitUntil(() => consoles.every(({ output }) => output.stdout.includes('Replay')), 40_000);
  for (const { note, child } of consoles) {
    child.stdin.end(`${note}\nmore`);
    expect(await once(child, 'close')).toEqual([0, null]);
  }
  const [fork, original, ...others] = sessions();
  expect([fork.forkedFrom, others]).toEqual([original.id, []]);
  expect(consoles.map(({ output }) => output.stderr)).toEqual([
    '',
    `Another console has changed the session ${original.id}, so this one carries on as ${fork.id}.\n`,
  ]);
  expect([original, fork].map(({ id }) => run(['--resume', id]).stdout)).toEqual([
    'Replay of shared: shared,first,more\n',
    'Replay of shared: shared,second,more\n',
  ]);
});

test('--resume takes this folder’s last session, and another folder’s only with a notice', () => {
  const { run, runElsewhere, cwd, elsewhere } = notes();
  run([], 'here');
  expect(runElsewhere(['--resume'])).toMatchObject({
    stdout: 'Replay of here: here\n',
    stderr: expect.stringContaining(`was saved in another folder: ${cwd}\n`),
  });
  runElsewhere([], 'there');
  expect(run(['--resume'])).toEqual({ status: 0, stdout: 'Replay of here: here\n', stderr: '' });
  expect(run([], '/resume').stdout).toMatch(/^Resumed \S+\nReplay of here: here\n$/);
  expect(run(['sessions']).stdout).toMatch(new RegExp(`there +${elsewhere}.*\\n.* here +${cwd}`));
});

test('a title that the user gives is saved at once, and outlasts later saves', () => {
  const { run, sessions } = notes();
  run([], 'one\n/sessions --title "Plans for May"');
  run(['--resume'], 'two');
  expect(sessions()).toMatchObject([{ title: 'Plans for May' }]);
});

test('keepSessions removes the oldest', () => {
  const { run, sessions } = notes();
  for (const note of ['a', 'b', 'c']) run([], note, { KEEP: '2' });
  expect(sessions().map(({ title }) => title)).toEqual(['c', 'b']);
});

test('a save that fails is said once, and the exit code is not zero', () => {
  const { run, home } = notes();
  writeFileSync(join(home, '.local'), 'a file where a folder should be');
  for (const { status, stderr } of [run(['add', 'one']), run([], 'one\ntwo\n/notes')]) {
    expect([status, stderr.match(/Cannot \w+ /g)?.length]).toEqual([1, 1]);
  }
});

test('a failed save that a later one makes up for costs nothing', () => {
  const { run } = notes();
  expect(run([], '/spoil').status).toBe(1);
  expect(run([], 'one\n/spoil\n/mend')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Cannot store state.map'),
  });
});

test.each(['/keep argument hunter2', '/keep pin', '/keep answer'])(
  '%s earns one warning of a secret in saved state',
  (line) => {
    const { run } = notes(line === '/keep pin' ? { 'notes.toml': '[login]\npin = "hunter2"' } : {});
    expect(run([], `before\n${line}\nafter`)).toEqual({
      status: 0,
      stdout: '',
      stderr: 'The saved session holds a secret in state.auth, and it is stored as plain text.\n',
    });
  },
);

test('the config command masks a nested password', () => {
  const { json } = notes({ 'notes.toml': '[login]\npin = "hunter2"' });
  expect(json('/config').login).toEqual({ value: '***', source: 'notes.toml:1' });
});

test('shell completion never runs gpg, and still has the rest of the configuration', () => {
  const { run, cwd, home } = notes({ 'notes.toml': 'topic = "birds"', 'store/apiKey.gpg': '' });
  writeFileSync(join(cwd, 'gpg'), '#!/bin/sh\n: > "$HOME/ran"\necho key', { mode: 0o755 });
  const env = { PATH: cwd, PASSWORD_STORE_DIR: join(cwd, 'store'), NEEDS_KEY: '1' };
  expect(run(['__complete', 'fish', 'topic', ''], '', env).stdout).toContain('birds');
  expect(existsSync(join(home, 'ran'))).toBe(false);
  expect([run(['notes'], '', env).status, existsSync(join(home, 'ran'))]).toEqual([0, true]);
});

test.runIf(process.getuid?.() === 0)('logs that root writes in a user’s home are the user’s', () => {
  const { run, home } = notes();
  chownSync(home, 65534, 65534);
  run(['crash', '--log-file', join(home, '.local/logs/notes.log')]);
  const made = readdirSync(join(home, '.local'), { recursive: true });
  expect(made).toEqual(expect.arrayContaining(['state/notes/logs/errors.log', 'logs/notes.log']));
  expect(made.filter((name) => statSync(join(home, '.local', name)).uid !== 65534)).toEqual([]);
});

test.each([
  ['a renderer’s', '1', /Welcome\n+Replay of pears: pears\n/],
  ['the plain', '', /^Replay of pears: pears\n/],
])('at %s prompt, --resume replays and /resume offers a picker', async (_, RENDERER, opening) => {
  const { run, open } = notes();
  for (const note of ['apples', 'pears']) run([], note);
  const terminal = open(['--resume'], { env: { RENDERER } });
  await terminal.waitFor(opening);
  await terminal.waitFor('notes>');
  terminal.enter('/resume');
  await terminal.waitFor('Resume which session?');
  await terminal.waitFor(/pears .*\n.*apples /);
  terminal.enter(RENDERER ? 'appl' : '2');
  await terminal.waitFor('Replay of apples: apples');
  await terminal.waitFor(() => terminal.cursor().line.trim() === 'notes>');
  terminal.type(keys.ctrl('d'));
  expect((await terminal.exited).exitCode).toBe(0);
});
