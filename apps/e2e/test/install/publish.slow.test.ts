import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transform } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { needsOf, projectsIn, publishedPackages, root } from '../../../../tooling/workspace.js';
import { checkOutput, envAt, exampleOf } from '../samples.js';
import { confineTo, type Registry, startRegistry } from './registry.js';
import {
  commitAll,
  describeInstalls,
  emptyProject,
  freshClone,
  readJson,
  run,
  scratchFolders,
  tool,
  writeFiles,
} from './scratch.js';

const folder = scratchFolders();
const published = [...publishedPackages(), ...projectsIn('apps').filter(({ name }) => name === 'demo')];
const projects = published.map((project) => relative(root, project.folder));
const names = published.map(({ name }) => name);
const github = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'owner/name' };

describeInstalls('releases to a registry on loopback', () => {
  let registry: Registry;
  let clone: string;
  let env: NodeJS.ProcessEnv;

  beforeAll(async () => {
    registry = await startRegistry(folder('registry'));
    clone = await freshClone(folder('clone'));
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

  /** The manifest of a package's newest version in the registry. */
  async function manifestOf(name: string) {
    const fullName = published.find((project) => project.name === name)?.manifest.name ?? name;
    const { versions, 'dist-tags': tags } = await (
      await fetch(registry.url + fullName.replace('/', '%2f'))
    ).json();
    return versions?.[tags.latest];
  }

  const latest = async (name: string): Promise<string | undefined> => (await manifestOf(name))?.version;

  /** Publishes, and gives the packages that have a new version in the registry. */
  async function publish(): Promise<string[]> {
    const before = await Promise.all(names.map(latest));
    await run('npm', ['run', 'release:publish'], clone, { ...env, ...github });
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

  test('the waiting changesets release everything, with no new major version and none at 0.0.0', async () => {
    await run('npm', ['run', 'release:version'], clone, env);
    expect(await publish()).toEqual(names);
    for (const { name, manifest } of published) {
      const version = await latest(name);
      expect(version, name).not.toBe('0.0.0');
      expect(version?.split('.')[0], name).toBe(manifest.version.split('.')[0]);
    }
  });

  test('ink, which uses the internals of terminal, depends on its exact version', async () => {
    expect((await manifestOf('ink')).dependencies['@virgule/terminal']).toBe(await latest('terminal'));
  });

  test('a package names the repository that the workflow ran in', async () => {
    expect((await manifestOf('store')).repository).toEqual({
      type: 'git',
      url: 'git+https://example.com/owner/name.git',
      directory: 'packages/store',
    });
  });

  test('npm create virgule makes a project that installs by name and passes its tests', async () => {
    // This registry has Virgule alone, and npm would hand it on to the install, so that is a step apart.
    const words = ['create', '--yes', 'virgule', 'tool', '--', '--template', 'cli', '--no-install'];
    await run('npm', words, folder('create'), env);

    const project = writeFiles(folder('create/tool'), { '.npmrc': `@virgule:registry=${registry.url}\n` });
    await run('npm', ['install'], project);
    expect(readJson(project, 'package.json').dependencies['@virgule/cli']).toBe(`^${await latest('cli')}`);
    expect((await run('npm', ['test'], project)).stdout).toMatch(/Tests.*\d+ passed/);
  });

  test('a new feature in one package moves that package alone', async () => {
    expect(await release('parser', 'minor')).toEqual(['parser']);
  });

  test('a breaking change also moves the dependants whose range it left', async () => {
    const moved = published.filter(
      (project) => project.name === 'format' || needsOf(project).includes('format'),
    );
    expect(await release('format', 'major')).toEqual(moved.map(({ name }) => name));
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
