import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { demo, project } from './project.js';

describe('lines that other shells get wrong', () => {
  test('apostrophes and spaces are kept, and a flag at the end is not text', () => {
    const { run, json } = project();
    run([], "/todo add we're sure she's in\n/todo add buy milk --priority high");
    run(['todo', 'add', 'two  words']);
    expect(json('/todo list')).toEqual([
      { id: 1, text: "we're sure she's in", priority: 'normal', done: false },
      { id: 2, text: 'buy milk', priority: 'high', done: false },
      { id: 3, text: 'two  words', priority: 'normal', done: false },
    ]);
  });

  test('every backslash reaches the handler', () => {
    expect(project({ 'D:\\new\\todo.txt': 'Found' }).json('/view D:\\new\\todo.txt')).toBe('Found');
  });

  test('an address is searched for whole', () => {
    const { json } = project({ 'a.txt': 'https://example.com/p\nsee https://example.com/p?id=1#top\n' });
    expect(json('/search https://example.com/p?id=1#top')).toEqual([
      { file: 'a.txt', line: 2, text: 'see https://example.com/p?id=1#top' },
    ]);
  });

  test.each([
    ['/view "half', '/view "half\n      ^\nstdin:1:7: This quote is never closed.'],
    ['/todo done 0x', '/todo done 0x\n           ^^\nstdin:1:12: "0x" is not an integer.'],
    ['/tood list', 'Did you mean "/todo"?'],
  ])('%s is refused, and the next line runs', (line, error) => {
    expect(project().run(['--keep-going'], `${line}\n/calc 1 + 1`)).toEqual({
      status: 2,
      stdout: '2\n',
      stderr: expect.stringContaining(error),
    });
  });

  test('a piped line gives plain output', () => {
    expect(project().run([], '/todo list\n')).toEqual({
      status: 0,
      stdout: 'Nothing to do. Add something with: todo add <text>\n',
      stderr: '',
    });
  });
});

test('to-dos are kept per folder, an id is never used twice, and they complete with their text', () => {
  const { run, json, env } = project();
  run([], 'todo add one\ntodo add two\ntodo remove 2\ntodo add three\ntodo done 1');
  expect(json('todo list')).toMatchObject([
    { id: 1, done: true },
    { id: 3, done: false },
  ]);
  expect(run(['__complete', 'fish', 'todo', 'done', '']).stdout).toBe('3\tthree\n');
  expect(run(['todo', 'done', '2'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no to-do 2.'),
  });
  expect(project().run(['todo', 'list', '--json'], '', env).stdout).toBe('[]\n');
});

test('search honours every .gitignore above and below, and passes over binary files', () => {
  const { json } = project({
    '.gitignore': '*.log\nbuild/\n',
    'src/.gitignore': '!keep.log\n',
    ...Object.fromEntries(['a.log', 'build/x', 'src/b.log', 'src/keep.log'].map((name) => [name, 'needle'])),
    'src/wide.txt': Buffer.from('\ufeffa Needle', 'utf16le'),
    'data.bin': Buffer.from('needle\0\x01\x02\0\0\xff', 'latin1'),
  });
  const files = (line) => json(line).map(({ file }) => file);
  expect([files('search needle'), files('search -i needle src'), files('search needle build')]).toEqual([
    ['src/keep.log'],
    ['src/keep.log', 'src/wide.txt'],
    ['build/x'],
  ]);
});

test('a listing is piped, filtered and counted; a sum is worked out', () => {
  const { run, json } = project({ 'a.txt': '', 'b.TXT': '', 'c.md': '', '.hidden.txt': '' });
  expect(run([], '/ls | where txt | count').stdout).toBe('2\n');
  expect([json('/calc $(2 * 3) + 4'), json('/calc a: 5, operation: +, b: 3')]).toEqual([10, 8]);
});

test('settings and aliases persist', () => {
  const { run, json } = project({ '.hidden': '' });
  expect(run([], '/settings\nset dotfiles on\nexit\n/alias n = ls | count').status).toBe(0);
  expect(json('/n')).toBe(1);
});

test("run streams a script's output and fails with it", () => {
  const { run } = project({ 'package.json': { scripts: { say: 'echo', fail: 'echo oops >&2; exit 3' } } });
  expect(run(['run', 'say', '--', '$(id)', '-x']).stdout).toBe('$(id) -x\n');
  expect(run(['run', 'say', '10%\r100%']).stdout).toBe('100%\n');
  expect(run(['run', 'fail'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'oops\n"fail" ended with exit code 3.\n',
  });
  const wide = Buffer.from('\ufeff{"scripts":{"x":"true"}}', 'utf16le');
  expect(project({ 'package.json': wide }).run(['run', 'x']).stderr).toContain('only as UTF-8');
  expect(project().run(['run', 'x']).stderr).toContain('this folder has no package.json');
});

test('bench carries on where it was killed, and keeps the fastest runs', async () => {
  const { cwd, env, run } = project({ 'package.json': { scripts: { tick: 'true' } } });
  const child = spawn(process.execPath, [demo, 'bench', 'tick', '--rounds', '50'], { cwd, env });
  await once(createInterface(child.stdout), 'line');
  child.kill('SIGKILL');
  await once(child, 'close');
  const { stdout } = run(['bench', 'tick', '--rounds', '6']);
  const resumed = Number(/^Carrying on after round (\d)\./.exec(stdout)[1]);
  expect(stdout.match(/^Round \d/gm)).toHaveLength(6 - resumed);
  const { times, leaderboard } = JSON.parse(run(['bench', 'tick', '--rounds', '1', '--json']).stdout);
  const scores = leaderboard.map(({ ms }) => ms);
  expect([times.length, scores.length, scores]).toEqual([1, 7, scores.toSorted((a, b) => a - b)]);
});

test('the git route reads a real repository, allows nothing else, and says so outside one', () => {
  const { cwd, env, run, json } = project({ 'a.txt': 'one\n' });
  for (const name of ['status', 'log', 'diff', 'branch']) {
    expect(run(['@git', name])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'This folder is not in a git repository.\n',
    });
  }
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd, env });
  for (const line of ['init -q -b main', 'add .', 'commit -qm First', 'branch topic'])
    git(...line.split(' '));
  writeFileSync(join(cwd, 'a.txt'), 'two\n');
  expect([json('@git status'), json('@git log topic'), json('@git branch | count')]).toMatchObject([
    [{ path: 'a.txt' }],
    [{ subject: 'First' }],
    2,
  ]);
  expect(json('@git diff')).toContain('-one\n+two');
  expect(run(['__complete', 'fish', '@git', 'log', 't']).stdout).toBe('topic\tFirst\n');
  expect([json('@git todo add x').error.code, json('@git diff -- --output=x').error.code]).toEqual([
    'not-allowed',
    'invalid-value',
  ]);
});

test('as an MCP server it offers its to-dos and files, confined to its folder, links included', async () => {
  const { home, cwd, env } = project({ 'a.txt': 'inside' });
  writeFileSync(join(home, 'outside.txt'), 'private');
  symlinkSync(home, join(cwd, 'up'));
  symlinkSync(join(home, 'outside.txt'), join(cwd, 'link.txt'));
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [demo, 'mcp'], cwd, env }),
  );
  onTestFinished(() => client.close());
  const call = async (name, values) => (await client.callTool({ name, arguments: values })).structuredContent;

  expect((await client.listTools()).tools.map(({ name }) => name).sort()).toEqual([
    'ls',
    'search',
    'todo_add',
    'todo_done',
    'todo_list',
    'todo_remove',
    'view',
  ]);
  expect([
    await call('todo_add', { text: 'x' }),
    await call('view', { file: 'a.txt' }),
    await call('search', { pattern: 'private' }),
  ]).toMatchObject([{ id: 1 }, { result: 'inside' }, { result: [] }]);
  for (const path of [
    '../outside.txt',
    'link.txt',
    'up/outside.txt',
    'up/absent.txt',
    join(home, 'outside.txt'),
    '~/outside.txt',
  ]) {
    const results = [
      await call('view', { file: path }),
      await call('ls', { path }),
      await call('search', { pattern: 'p', path }),
    ];
    expect([path, results.map(({ error }) => error?.code)]).toEqual([
      path,
      ['not-allowed', 'not-allowed', 'not-allowed'],
    ]);
  }
});
