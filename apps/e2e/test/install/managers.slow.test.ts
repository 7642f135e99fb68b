import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { binOf, installTool } from '../../../../tooling/test-tools.js';
import { root } from '../../../../tooling/workspace.js';
import {
  describeInstalls,
  envWith,
  installInto,
  readJson,
  run,
  scratchFolders,
  tool,
  userEnv,
  writeFiles,
} from './scratch.js';

const folder = scratchFolders();
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const lockfilesIn = (project: string) => readdirSync(project).filter((file) => file.includes('lock'));
const { packageManager: pnpm10 } = readJson(root, 'package.json');

/** The store needs the parser, which needs the schema, which needs ajv-formats from the registry. */
async function expectWorkingStore(project: string, [command, ...args] = [process.execPath], env = userEnv) {
  const program = `
    import { t } from '@virgule/schema';
    import { command, createStore } from '@virgule/store';
    const echo = command({ name: 'echo', args: { to: t.string({ format: 'email' }) }, run: ({ to }) => to });
    console.log((await createStore({ name: 'app', commands: [echo] }).session().execute('/echo a@b.co')).value);`;
  writeFiles(project, { 'check.mjs': program });
  expect((await run(command, [...args, 'check.mjs'], project, env)).stdout).toBe('a@b.co\n');
}

describeInstalls('install-into uses the project’s own manager', () => {
  /** Yarn and Bun are pointed at the registry that npm uses, and kept out of the home folder. */
  let settings: NodeJS.ProcessEnv;
  const envFor = (name) => ({ ...envWith(binOf(name)), ...settings });

  const withPnpm10 = () => envWith(folder('pnpm 10'));

  beforeAll(async () => {
    symlinkSync(join(root, 'node_modules/pnpm/bin/pnpm.cjs'), join(folder('pnpm 10'), 'pnpm'));
    const registry = (await run('npm', ['config', 'get', 'registry'], folder('caches'))).stdout.trim();
    settings = {
      npm_config_registry: registry,
      YARN_CACHE_FOLDER: folder('caches/yarn'),
      BUN_INSTALL_CACHE_DIR: folder('caches/bun'),
    };
  });

  test('pnpm: the overrides in pnpm-workspace.yaml stay in force', async () => {
    const workspace = '# Pinned on purpose.\noverrides:\n  fast-deep-equal: 3.1.1\n';
    const project = writeFiles(folder('overrides'), {
      'package.json': `{\n\t"name": "mine",\n\t"packageManager": "${pnpm10}"\n}\n`,
      'pnpm-workspace.yaml': workspace,
    });
    await installInto(project, ['@virgule/store'], { ...withPnpm10(), CI: 'true' });

    await expectWorkingStore(project);
    expect(read(project, 'pnpm-workspace.yaml')).toBe(workspace);
    expect(read(project, 'pnpm-lock.yaml')).toMatch(/^overrides:\n {2}fast-deep-equal: 3.1.1\n\n/m);
    expect(read(project, 'package.json')).toMatch(/^\{\n\t"name": "mine",\n/);
  });

  test('pnpm: tarballs that overrides hold in place are replaced, and other overrides stay', async () => {
    const old = 'file:vendor/virgule/schema-1.0.0.tgz';
    const project = writeFiles(folder('older'), {
      'package.json': {
        packageManager: pnpm10,
        devDependencies: { '@virgule/schema': old },
        pnpm: { overrides: { '@virgule/schema': old, 'fast-deep-equal': '3.1.1' } },
      },
      'vendor/virgule/schema-1.0.0.tgz': '',
    });
    await installInto(project, ['store'], withPnpm10());

    await expectWorkingStore(project);
    const { pnpm, devDependencies } = readJson(project, 'package.json');
    expect(pnpm).toEqual({ overrides: { 'fast-deep-equal': '3.1.1' } });
    expect(Object.keys(devDependencies)).toEqual(['@virgule/schema']);
    expect(existsSync(join(project, 'vendor/virgule/schema-1.0.0.tgz'))).toBe(false);
  });

  test('pnpm: a member is installed by its workspace, and a folder that is no member by itself', async () => {
    const workspace = writeFiles(folder('workspace'), {
      'package.json': { private: true },
      'pnpm-workspace.yaml': 'packages:\n  - ./apps/*\n  - "!apps/apart"\n',
      'apps/shell/package.json': { name: 'shell' },
      'apps/apart/package.json': { packageManager: pnpm10 },
    });
    const [member, apart] = [join(workspace, 'apps/shell'), join(workspace, 'apps/apart')];
    for (const project of [member, apart]) {
      await installInto(project, ['store'], withPnpm10());
      await expectWorkingStore(project);
    }
    expect([workspace, member, apart].map(lockfilesIn)).toEqual([['pnpm-lock.yaml'], [], ['pnpm-lock.yaml']]);
    expect(readJson(workspace, 'package.json')).toEqual({ private: true });
  });

  test.each([
    ['on the PATH, behind ours as under npm run', () => ({}), () => envWith(tool(''), binOf('pnpm12'))],
    [
      'named in package.json alone',
      () => ({ packageManager: `pnpm@${readJson(installTool('pnpm12'), 'pnpm/package.json').version}` }),
      () => envWith(tool('')),
    ],
  ])('pnpm 12, %s', async (title, manifest, env) => {
    const project = writeFiles(folder(title), { 'package.json': manifest(), 'pnpm-workspace.yaml': '' });
    const { stdout } = await installInto(project, ['store'], env());
    expect(stdout).toContain('pnpm v12.');
    await expectWorkingStore(project);
  });

  test('Yarn 1, in a member of a workspace', async () => {
    const workspace = writeFiles(folder('yarn 1'), {
      'package.json': { private: true, workspaces: ['apps/*'] },
      'yarn.lock': '# yarn lockfile v1\n',
      'apps/shell/package.json': { name: 'shell', version: '1.0.0' },
    });
    const member = join(workspace, 'apps/shell');
    await installInto(member, ['store'], { ...envFor('yarn1'), YARN_REGISTRY: settings.npm_config_registry });
    await expectWorkingStore(member);
    expect([workspace, member].map(lockfilesIn)).toEqual([['yarn.lock'], []]);
  });

  test('Yarn 4, with Plug’n’Play', async () => {
    const project = writeFiles(folder('yarn 4'), { 'package.json': { name: 'mine' }, 'yarn.lock': '' });
    const env = {
      ...envFor('yarn4'),
      CI: 'true',
      YARN_NPM_REGISTRY_SERVER: settings.npm_config_registry,
      YARN_GLOBAL_FOLDER: folder('caches/yarn 4'),
    };
    await installInto(project, ['store'], env);
    await expectWorkingStore(project, ['yarn', 'node'], env);
    expect(existsSync(join(project, '.pnp.cjs'))).toBe(true);
  });

  test('Bun', async () => {
    const project = writeFiles(folder('bun'), {
      'package.json': { dependencies: { 'fast-deep-equal': '3' } },
    });
    await run('bun', ['install'], project, envFor('bun'));
    await installInto(project, ['store'], { ...envFor('bun'), CI: 'true' });
    await expectWorkingStore(project, ['bun'], envFor('bun'));
    expect(lockfilesIn(project)).toEqual(['bun.lock']);
  });

  test('a Yarn that would rewrite the lockfile is refused', async () => {
    const project = writeFiles(folder('two yarns'), {
      'package.json': {},
      'yarn.lock': '__metadata:\n  version: 8\n',
    });
    await expect(installInto(project, ['store'], envFor('yarn1'))).rejects.toThrow('would rewrite');
    expect(readdirSync(project)).toEqual(['package.json', 'yarn.lock']);
  });

  test('an install that fails leaves the project as it was', async () => {
    const manifest = '{ "scripts": { "postinstall": "exit 1" } }';
    const project = writeFiles(folder('failing'), { 'package.json': manifest });
    await expect(installInto(project, ['files'])).rejects.toThrow('"npm install" failed');
    expect(read(project, 'package.json')).toBe(manifest);
    expect([...lockfilesIn(project), ...readdirSync(join(project, 'vendor/virgule'))]).toEqual([]);
  });
});
