import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../../../tooling/workspace.js';
import { open } from '../ui-shell.js';
import {
  describeInstalls,
  emptyProject,
  freshClone,
  pnpmUserEnv,
  run,
  scratchFolders,
  tool,
  userEnv,
} from './scratch.js';

const folder = scratchFolders();

/** Adds a to-do at the prompt of the demo that a project has installed, and reads it back in another run. */
async function expectWorkingDemo(project: string) {
  const command = join(project, 'node_modules/.bin/virgule');
  const env = { VIRGULE_STATE_DIR: join(project, 'state') };
  const terminal = open([], { command, cwd: project, env });
  await terminal.waitFor('virgule>');
  terminal.enter('/todo add buy milk');
  terminal.enter('/exit');
  expect((await terminal.exited).exitCode).toBe(0);

  const { stdout } = await run(command, ['todo', 'list', '--json'], project, { ...userEnv, ...env });
  expect(JSON.parse(stdout)).toMatchObject([{ text: 'buy milk' }]);
}

const gitUrl = async (name: string) => `git+${pathToFileURL(await freshClone(folder(`${name}/repository`)))}`;

test('the demo runs from its own tarball, which needs no other package', async () => {
  const project = emptyProject(folder('tarball'));
  await run(tool('pnpm'), ['pack', '--out', join(project, 'demo.tgz')], join(root, 'apps/demo'));
  await run('npm', ['install', '--offline', './demo.tgz'], project);

  expect(readdirSync(join(project, 'node_modules/@virgule'))).toEqual(['demo']);
  await expectWorkingDemo(project);
});

describeInstalls('the demo runs when installed', () => {
  test('from npm pack at the root of a fresh clone', async () => {
    const project = emptyProject(folder('packed'));
    const clone = await freshClone(folder('clone'));
    const { stdout } = await run('npm', ['pack', '--pack-destination', project], clone);
    await run('npm', ['install', '--offline', `./${stdout.trim()}`], project);
    await expectWorkingDemo(project);
  });

  test('from a git URL with npm', async () => {
    const project = emptyProject(folder('npm/project'));
    await run('npm', ['install', await gitUrl('npm')], project);
    await expectWorkingDemo(project);
  });

  test('from a git URL with npx', async () => {
    const env = { ...userEnv, VIRGULE_STATE_DIR: folder('npx/state') };
    const args = ['--yes', await gitUrl('npx'), 'todo', 'list', '--json'];
    expect((await run('npx', args, folder('npx/project'), env)).stdout).toBe('[]\n');
  });

  test('from a git URL with pnpm', async () => {
    const project = emptyProject(folder('pnpm/project'));
    // pnpm builds a git dependency only if its very commit is allowed to.
    const repository = await gitUrl('pnpm');
    const { stdout: commit } = await run('git', ['rev-parse', 'HEAD'], folder('pnpm/repository'));
    const url = `${repository}#${commit.trim()}`;
    await run(tool('pnpm'), ['add', `--allow-build=virgule@${url}`, url], project, pnpmUserEnv);
    await expectWorkingDemo(project);
  });
});
