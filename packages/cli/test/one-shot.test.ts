import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { inFolder, program } from './team.js';

test('arguments run once, with no colour in a pipe unless it is forced', () => {
  const { team } = inFolder();
  expect(team(['user', 'invite', 'Ann Lee'])).toEqual({
    status: 0,
    stdout: 'Invited <Ann Lee> as viewer\n',
    stderr: '',
  });
  expect(team(['user', 'invite', 'bob'], '', { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
});

test('a usage error goes to stderr with the usage line', () => {
  expect(inFolder().team(['user', 'invite', 'bob', 'admn'])).toEqual({
    status: 2,
    stdout: '',
    stderr: [
      'user invite bob admn',
      '                ^^^^',
      '"admn" is not a role. Did you mean "admin"? Choices: viewer, admin.',
      'Usage: team user invite <name> [role]\n',
    ].join('\n'),
  });
});

test.each([
  [['--help'], '--keep-going'],
  [['user', '-h'], 'user invite <name> [role]  Invite someone'],
  [['user', 'invite', '-h'], 'Usage: team user invite <name> [role]'],
  [['edit'], 'Take it back'],
  [['--version'], '1.2.3\n'],
  [['version'], '1.2.3\n'],
])('%j answers', (argv, answer) => {
  expect(inFolder().team(argv)).toEqual({ status: 0, stdout: expect.stringContaining(answer), stderr: '' });
});

test('output keeps its order, console.log included, and control characters are harmless', () => {
  expect(inFolder().team(['mixed'])).toEqual({
    status: 0,
    stdout: 'first\nsecond\nthird\nfourth␛[2J\n',
    stderr: '',
  });
});

test('--json prints the returned value and nothing else on stdout, before or after the command', () => {
  const { team } = inFolder();
  expect(team(['--json', 'mixed'])).toEqual({ status: 0, stdout: '5\n', stderr: 'third\n' });
  expect(team(['odd', '--json']).stdout).toBe(
    '{"big":"18446744073709551616","bytes":"AQ==","text":"\\u009b"}\n',
  );
});

test('--json covers errors, and a handler can fail with a code of its own', () => {
  const { team } = inFolder();
  const { status, stdout } = team(['refuse', '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([
    7,
    { error: { code: 'failed', message: 'No seats.', exitCode: 7, hint: 'Buy more.' } },
  ]);
  expect(JSON.parse(team(['--json', 'nope']).stdout).error.code).toBe('unknown-command');
  expect(JSON.parse(team(['--json', '--script', 'nope']).stdout).error.message).toContain('nope');
});

test('output is whole however slowly it is read', async () => {
  const { child, ended } = inFolder().start(['flood', '100000']);
  let output = '';
  for await (const chunk of child.stdout) {
    output += chunk;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  expect([await ended, output.split('\n').length, output.slice(-12)]).toEqual([0, 100_001, 'line 100000\n']);
});

test('a closed pipe ends quietly', () => {
  const script = '{ "$0" "$1" flood 200000; echo "exit $?" >&2; } | head -n 1';
  expect(spawnSync('sh', ['-c', script, process.execPath, program], { encoding: 'utf8' })).toMatchObject({
    stdout: 'line 1\n',
    stderr: 'exit 0\n',
  });
});

test('stdin is read only when a command asks for it', async () => {
  const { team, start } = inFolder();
  expect(await start(['count']).ended).toBe(0);
  expect(team(['upper'], 'é\r\n').stdout).toBe('É\n');
  expect(team([], 'upper\n').stderr).toContain('the commands themselves are coming from there');
});

test('with no terminal a question fails by name', () => {
  expect(inFolder().team(['quiz'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"Colour?" needs an answer'),
  });
});

test("an unexpected error shows the author's frames and names the file with the whole trace", () => {
  const { team } = inFolder();
  const { status, stderr } = team(['boom']);
  const [message, frame, note, ...rest] = stderr.trimEnd().split('\n');
  expect([status, message, rest]).toEqual([1, "ENOENT: no such file or directory, open '/no/such/file'", []]);
  expect(frame).toMatch(/explode.*team\.js/);
  expect(readFileSync(note.replace('The full trace is in ', ''), 'utf8')).toContain('node:fs');
  expect(team(['boom', '--debug']).stderr).toContain('node:fs');
});

test('a crash outside any handler closes the session and fails', () => {
  const { team, cwd } = inFolder();
  expect(team(['stray'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Stray') });
  expect(readFileSync(join(cwd, 'exit'), 'utf8')).toBe('closed');
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('%s closes the session and ends with %i, though the handler ignores it', async (signal, status) => {
  const { start, cwd } = inFolder();
  const { child, ended } = start(['wait']);
  const errors = text(child.stderr);
  await once(child.stdout, 'data');
  child.kill(signal);
  expect([await ended, await errors, readFileSync(join(cwd, 'exit'), 'utf8')]).toEqual([
    status,
    'Cancelled.\n',
    'closed',
  ]);
});

test('log records have levels, go to stderr or a file, and hold no secret', () => {
  const { team, cwd } = inFolder();
  expect(team(['chatter', 'hunter2'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'info ***\nwarn ***\nerror ***\n',
  });
  expect(team(['chatter', 'hunter2', '--verbose']).stderr).toContain('debug ***');
  expect(team(['--quiet', '--log-file', 'logs/a.log', 'chatter', 'hunter2']).stderr).toBe('error ***\n');
  expect(readFileSync(join(cwd, 'logs/a.log'), 'utf8').replace(/^\S+ /gm, '')).toBe(
    'info info ***\nwarn warn ***\nerror error ***\n',
  );
});

test('--interactive runs the command and goes on with the input', () => {
  expect(inFolder().team(['count', '--interactive'], 'count\n').stdout).toBe('1\n2\n');
});

test.each([
  ['never', 'The command never finished'],
  ['cycle', 'The result cannot be shown'],
])('%s fails, and says why', (name, message) => {
  expect(inFolder().team([name])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
