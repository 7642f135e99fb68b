import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { inFolder } from './team.js';

const script = '#!/usr/bin/env -S team --script\n\n  # A comment\n/count\nedit\n  undo\nexit\nview café#1\n';
const output = '1\nundone\nviewing <café#1>\n';

test('a script runs line by line, from a file, from source and from a pipe', () => {
  const { team } = inFolder({ 'a.vg': script });
  for (const result of [team(['--script', 'a.vg']), team(['source', 'a.vg']), team([], script)]) {
    expect(result).toEqual({ status: 0, stdout: output, stderr: '' });
  }
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${script.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${script}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${script}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(script, 'latin1')],
  ['no last line end', Buffer.from(script.trimEnd())],
])('a script saved with %s runs alike', (_, bytes) => {
  const { team } = inFolder({ 'a.vg': bytes });
  expect([team(['--script', 'a.vg']).stdout, team([], bytes).stdout]).toEqual([output, output]);
});

test('it stops at the first error, naming FILE:LINE:COLUMN, unless it is to keep going', () => {
  const { team } = inFolder({ 'a.vg': 'count\nflood many\nrefuse\ncount\n' });
  expect(team(['--script', 'a.vg'])).toEqual({
    status: 2,
    stdout: '1\n',
    stderr: expect.stringContaining('a.vg:2:7: "many" is not an integer.'),
  });
  expect(team(['--script', 'a.vg', '--keep-going'])).toEqual({
    status: 2,
    stdout: '1\n2\n',
    stderr: expect.stringContaining('a.vg:3:1: No seats.'),
  });
  expect(team([], 'nope\n').stderr).toContain('stdin:1:1: There is no command "nope".');
});

test('exit ends a script, and --json gives a line for each command', () => {
  expect(inFolder().team(['--json'], 'count\nuser invite bob\nexit\ncount\n').stdout).toBe(
    '1\n{"name":"bob","role":"viewer"}\nnull\n',
  );
});

test('piped lines run in the mode that argv enters', () => {
  expect(inFolder().team(['edit'], 'undo\n')).toEqual({ status: 0, stdout: 'undone\n', stderr: '' });
});

test('a global flag in a line is explained', () => {
  expect(inFolder().team([], 'count --json\n').stderr).toContain('It is given when team is started');
});

test('piped lines run as they come', async () => {
  const { child, ended } = inFolder().start([]);
  child.stdin.write('count\n');
  expect(String(await once(child.stdout, 'data'))).toBe('1\n');
  child.stdin.write('exit\n');
  expect(await ended).toBe(0);
});

test('an include is found beside its script; a cycle, or too many, is refused', () => {
  const chain = Array.from({ length: 18 }, (_, n) => [`${n}.vg`, n < 17 ? `source ${n + 1}.vg` : 'count']);
  const { team } = inFolder({
    'in/a.vg': 'source b.vg',
    'in/b.vg': 'count\nsource ../in/a.vg',
    ...Object.fromEntries(chain),
  });
  expect(team(['--script', 'in/a.vg'])).toEqual({
    status: 2,
    stdout: '1\n',
    stderr: expect.stringContaining('cycle: in/a.vg → in/b.vg → in/a.vg'),
  });
  expect(team(['--script', '1.vg']).stdout).toBe('1\n');
  expect(team(['--script', '0.vg']).stderr).toContain('past the limit of 16 script includes');
});

test('--check runs nothing and reports every problem, through modes and includes', () => {
  const { team } = inFolder({
    'good.vg': script,
    'a.vg': 'count\nflood x\nedit\ncount\nundo\nexit\nsource b.vg\nsource none.vg\nchatter hunter2 extra\n',
    'b.vg': 'view "half\nsource a.vg\n',
  });
  expect(team(['--script', 'good.vg', '--check'])).toEqual({ status: 0, stdout: '', stderr: '' });
  const { status, stdout, stderr } = team(['--script', 'a.vg', '--check']);
  expect([status, stdout, stderr.match(/^\S+\.vg:\d+:\d+/gm)]).toEqual([
    2,
    '',
    ['a.vg:2:7', 'a.vg:4:1', 'b.vg:1:6', 'b.vg:2:1', 'a.vg:8:1', 'a.vg:9:17'],
  ]);
  expect(stderr).not.toContain('hunter2');
});

test.each([
  [['--script', 'none.vg'], 1, 'none.vg'],
  [['--script', 'a.vg', 'count'], 2, 'Give a command or --script, not both.'],
  [['count', '--check'], 2, '--check needs a script'],
  [['--script'], 2, '--script needs a value.'],
])('%j is refused, and nothing runs', (argv, status, message) => {
  expect(inFolder({ 'a.vg': 'count' }).team(argv)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('an include is checked and kept going in, wherever it stands in a chain, and may start with ~', () => {
  const { team } = inFolder({ 'a.vg': 'source ~/b.vg ; count ; refuse', 'b.vg': 'nope\nflood x' });
  const places = (flag) => team(['--script', 'a.vg', flag]).stderr.match(/\w\.vg:\d+:\d+/g);
  expect(places('--check')).toEqual(['b.vg:1:1', 'b.vg:2:7']);
  expect(places('--keep-going')).toEqual(['b.vg:1:1', 'b.vg:2:7', 'a.vg:1:1', 'a.vg:1:25']);
});

test('a script may be a named pipe, and one that nobody writes to can be interrupted', async () => {
  const { cwd, start } = inFolder({ 'a.vg': 'count\nsource pipe\nsource pipe' });
  execFileSync('mkfifo', ['pipe'], { cwd });
  const { child, ended } = start(['--script', 'a.vg']);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  await lines.next();
  await writeFile(join(cwd, 'pipe'), 'count');
  expect((await lines.next()).value).toBe('2');
  child.kill('SIGTERM');
  expect(await ended).toBe(143);
});
