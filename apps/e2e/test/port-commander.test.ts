// Runs the two programs of docs/port-a-commander-program.md side by side.
import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../../tooling/workspace.js';
import { emptyProject, scratchFolders } from './install/scratch.js';
import { envAt, fencedBlock } from './samples.js';

const page = readFileSync(join(root, 'docs/port-a-commander-program.md'), 'utf8');
const [original = '', port = ''] = [...page.matchAll(fencedBlock)].map(({ 4: code }) => code);
const cwd = emptyProject(scratchFolders()('logs'));

beforeAll(() => {
  symlinkSync(join(root, 'apps/e2e/node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFileSync(join(cwd, 'original.js'), original);
  writeFileSync(join(cwd, 'port.js'), transformSync(port, { loader: 'ts' }).code);
  writeFileSync(join(cwd, 'a.log'), 'info disk a,b\nwarn disk a\nerror net level=warn\n');
  writeFileSync(join(cwd, 'b.log'), 'warn disk -c\n');
});

/** The exit code and standard output of the original, and then of the port. */
function runBoth(line: string, env = {}) {
  const args = line.split(' ').filter(Boolean);
  const run = (program: string) =>
    new Promise((resolve) => {
      execFile(
        process.execPath,
        [program, ...args],
        { cwd, env: { ...envAt(cwd), ...env } },
        (error, stdout) => resolve([error?.code ?? 0, stdout.trimEnd()]),
      ).stdin?.end();
    });
  return Promise.all([run('original.js'), run('port.js')]);
}

test.each([
  ['--version', 0, '1.0.0'],
  ['tail -n5 a.log -n 1', 0, 'error net level=warn'],
  ['grep disk a.log b.log --level=warn', 0, 'a.log: warn disk a\nb.log: warn disk -c'],
  ['find disk a.log -x a,b -x net --no-filename', 0, 'warn disk a'],
  ['find level=warn a.log -c', 0, '1'],
  ['find -- -c b.log', 0, 'b.log: warn disk -c'],
  ['find absent a.log', 3, ''],
  ['find disk b.log -x -c', 3, ''],
])('both programs answer "%s" alike', async (line, exitCode, output) => {
  expect(await runBoth(line)).toEqual([
    [exitCode, output],
    [exitCode, output],
  ]);
});

test('both programs read the variable', async () => {
  const answer = [0, 'error net level=warn'];
  expect(await runBoth('tail a.log', { LOGS_LINES: '1' })).toEqual([answer, answer]);
});

test.each([
  ['tail a.log -n 0', [1, ''], [2, '']],
  ['find disk', [1, ''], [2, '']],
  ['find disk a.log -c --no-filename', [1, ''], [2, '']],
  ['', [1, ''], [0, '']],
  ['-V', [0, '1.0.0'], [2, '']],
])('"%s" differs as the page says', async (line, before, after) => {
  expect(await runBoth(line)).toEqual([before, after]);
});

test('only the port takes an empty variable as unset', async () => {
  expect(await runBoth('tail b.log', { LOGS_LINES: '' })).toEqual([
    [1, ''],
    [0, 'warn disk -c'],
  ]);
});
