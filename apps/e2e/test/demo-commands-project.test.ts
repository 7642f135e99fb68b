import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openState } from '@virgule/state';
import { describe, expect, test } from 'vitest';
import { project } from './project.js';

test('the git route leaves the index alone, even when it is out of date', () => {
  const { cwd, env, json } = project({ 'a.txt': 'one\n' });
  for (const line of [
    'init -q',
    'add .',
    '-c user.name=Test -c user.email=test@example.com commit -qm First',
  ])
    execFileSync('git', line.split(' '), { cwd, env });
  utimesSync(join(cwd, 'a.txt'), 1000, 1000);
  const index = readFileSync(join(cwd, '.git/index'));
  expect(['diff', 'diff HEAD', 'diff --staged', 'status'].map((line) => json(`@git ${line}`))).toEqual([
    '',
    '',
    '',
    [],
  ]);
  expect(readFileSync(join(cwd, '.git/index'))).toEqual(index);
});

describe('run', () => {
  const scripts = { who: 'echo "$npm_config_user_agent" | cut -d/ -f1; echo', prewho: 'true' };
  const withPnpm =
    fileURLToPath(new URL('../../../node_modules/.bin', import.meta.url)) + delimiter + process.env.PATH;

  test.each([
    ['npm', 'nothing', { 'package.json': { scripts } }],
    ['pnpm', 'a lockfile', { 'package.json': { scripts }, 'pnpm-lock.yaml': '' }],
    ['pnpm', 'a lockfile above', { 'package.json': { name: 'a', scripts }, '../pnpm-lock.yaml': '' }],
    ['npm', 'package.json', { 'package.json': { scripts, packageManager: 'npm@10.0.0' }, 'yarn.lock': '' }],
  ])('uses %s when the project has %s', (manager, _, files) => {
    expect(project(files).run(['run', 'who', '--', '-x', 'a  b'], '', { PATH: withPnpm })).toEqual({
      status: 0,
      stdout: `${manager}\n-x a  b\n`,
      stderr: '',
    });
  });

  test("shows the manager's own errors", () => {
    const npm = project({
      'package.json': { scripts, devEngines: { runtime: { name: 'node', version: '1' } } },
      '.npmrc': 'script-shell=/no/such/shell',
    });
    const pnpm = project({ 'package.json': { scripts, engines: { pnpm: '1' } }, 'pnpm-lock.yaml': '' });
    const [first, second] = [npm, pnpm].map(({ run }) => run(['run', 'who'], '', { PATH: withPnpm }));
    expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/^npm (error|ERR!) code /m) });
    expect([second.status, second.stdout + second.stderr]).toEqual([
      1,
      expect.stringContaining('ERR_PNPM_UNSUPPORTED_ENGINE'),
    ]);
  });

  test('says so when the manager is not installed, and uses npm', () => {
    const { home, run } = project({ 'package.json': { scripts: { say: 'echo hello' } }, 'bun.lock': '' });
    for (const name of ['npm', 'sh']) {
      symlinkSync(
        execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim(),
        join(home, name),
      );
    }
    symlinkSync(process.execPath, join(home, 'node'));
    expect(run(['run', 'say'], '', { PATH: home })).toEqual({
      status: 0,
      stdout: 'hello\n',
      stderr: 'This project uses bun, which is not installed. npm runs the script instead.\n',
    });
  });
});

describe('a folder has one to-do list', () => {
  const todo = (id, text) => ({ id, text, priority: 'normal', done: false });

  test('when it has moved, and a link stands at its old path', () => {
    const { cwd, run, json } = project();
    run([], 'todo add one\ntodo add two\ntodo add three\ntodo remove 1\ntodo remove 3');
    renameSync(cwd, join(dirname(cwd), 'moved'));
    symlinkSync('moved', cwd);
    expect([json('todo add four').id, json('todo list')]).toEqual([4, [todo(2, 'two'), todo(4, 'four')]]);
  });

  test('when lists are stored under several spellings, and a removed to-do stays removed', async () => {
    const { home, cwd, env, run, json } = project();
    run(['todo', 'add', 'own']);
    symlinkSync(cwd, join(home, 'link'));
    const storage = openState({ dir: env.VIRGULE_STATE_DIR });
    const store = (folder, text) =>
      storage.document(`todos ${folder}`, { version: 1 }).write({ lastId: 1, items: [todo(1, text)] });
    await store(join(home, 'link'), 'linked');
    await store(home, "another folder's");
    expect(json('todo list')).toEqual([todo(1, 'own'), todo(2, 'linked')]);
    run(['todo', 'remove', '2']);
    expect(json('todo list')).toEqual([todo(1, 'own')]);
  });
});
