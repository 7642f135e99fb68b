import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { publishedPackages } from '../../../../tooling/workspace.js';
import { checkOutput, envAt, exampleOf } from '../samples.js';
import { confineTo, type Registry, startRegistry } from './registry.js';
import {
  commitAll,
  describeInstalls,
  emptyProject,
  freshClone,
  run,
  scratchFolders,
  tool,
} from './scratch.js';

const folder = scratchFolders();
const projects = [...publishedPackages().map(({ name }) => `packages/${name}`), 'apps/demo'];
const names = projects.map((project) => project.replace(/.*\//, ''));

describeInstalls('releases to a registry on loopback', () => {
  let registry: Registry;
  let clone: string;
  let env: NodeJS.ProcessEnv;

  beforeAll(async () => {
    registry = await startRegistry(folder('registry'));
    clone = await freshClone(folder('clone'));
    for (const file of readdirSync(join(clone, '.changeset'))) {
      if (file.endsWith('.md')) rmSync(join(clone, '.changeset', file));
    }
    // From here on the clone cannot download anything, so it keeps the store that it was installed from.
    await run('npm', ['run', 'build'], clone);
    const store = (await run(tool('pnpm'), ['store', 'path'], clone)).stdout.trim();
    env = { ...confineTo(registry, clone, projects, folder('home')), npm_config_store_dir: store };
    await commitAll(clone);
    for (const manager of ['npm', tool('pnpm')]) {
      for (const key of ['registry', '@virgule:registry'])
        expect((await run(manager, ['config', 'get', key], clone, env)).stdout.trim()).toBe(registry.url);
    }
  }, 900_000);
  afterAll(() => registry?.close());

  async function latest(name: string): Promise<string | undefined> {
    const response = await fetch(`${registry.url}@virgule%2f${name}`);
    return (await response.json())['dist-tags']?.latest;
  }

  /** Publishes, and gives the packages that have a new version in the registry. */
  async function publish(): Promise<string[]> {
    const before = await Promise.all(names.map(latest));
    await run('npm', ['run', 'release:publish'], clone, env);
    const after = await Promise.all(names.map(latest));
    return names.filter((_, index) => after[index] !== before[index]);
  }

  async function release(name: string, bump: string): Promise<string[]> {
    writeFileSync(
      join(clone, '.changeset/change.md'),
      `---\n'@virgule/${name}': ${bump}\n---\n\nA change.\n`,
    );
    await commitAll(clone);
    await run('npm', ['run', 'release:version'], clone, env);
    await commitAll(clone);
    return publish();
  }

  test('the first release publishes every package and the demo', async () => {
    expect(await publish()).toEqual(names);
  });

  test('a new feature in one package moves that package alone', async () => {
    expect(await release('parser', 'minor')).toEqual(['parser']);
  });

  test('a breaking change also moves the dependants whose range it left', async () => {
    expect(await release('format', 'major')).toEqual(['cli', 'format', 'ink', 'mcp']);
  });

  test('a fresh project installs by name, gets the new versions, and runs', async () => {
    const project = emptyProject(folder('project'));
    writeFileSync(join(project, '.npmrc'), `@virgule:registry=${registry.url}\n`);
    await run('npm', ['install', '--cache', folder('cache'), '@virgule/cli', '@virgule/demo'], project);
    for (const name of ['cli', 'format', 'parser']) {
      const manifest = readFileSync(join(project, 'node_modules/@virgule', name, 'package.json'), 'utf8');
      expect(JSON.parse(manifest).version).toBe(await latest(name));
    }

    const example = exampleOf('cli');
    writeFileSync(join(project, 'example.js'), (await transform(example.code, { loader: 'ts' })).code);
    checkOutput(example, (await run(process.execPath, ['example.js'], project, envAt(project))).stdout);

    const demo = join(project, 'node_modules/.bin/virgule');
    expect((await run(demo, ['todo', 'list', '--json'], project, envAt(project))).stdout).toBe('[]\n');
  });
});
