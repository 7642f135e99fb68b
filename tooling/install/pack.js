// Packs packages of this checkout so that they install with no registry and no overrides.
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { needsOf, root } from '../workspace.js';
import { userEnv } from './user-env.js';

/** @typedef {import('../workspace.js').Project} Project */

/**
 * A manager would ask the registry for a dependency. So the Virgule packages that this one needs become
 * optional peers, which every manager takes from the project.
 * @param {Project} project
 */
function vendoredManifest(project) {
  const { devDependencies: _, ...manifest } = structuredClone(project.manifest);
  for (const name of needsOf(project).map((need) => `@virgule/${need}`)) {
    delete manifest.dependencies?.[name];
    manifest.peerDependencies = { ...manifest.peerDependencies, [name]: '*' };
    manifest.peerDependenciesMeta = { ...manifest.peerDependenciesMeta, [name]: { optional: true } };
  }
  return { ...manifest, scripts: undefined };
}

/**
 * Gives each package's tarball. Its file name changes with its contents, because managers cache by name.
 * @type {(projects: Project[]) => { name: string, fileName: string, bytes: Buffer }[]}
 */
export function pack(projects) {
  const scratch = mkdtempSync(join(tmpdir(), 'virgule-pack-'));
  try {
    for (const project of projects) {
      const copy = join(scratch, project.name);
      for (const file of [...(project.manifest.files ?? []), 'README.md'])
        cpSync(join(project.folder, file), join(copy, file), { recursive: true });
      cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'));
      writeFileSync(join(copy, 'package.json'), JSON.stringify(vendoredManifest(project), null, 2));
    }
    const words = ['pack', '--loglevel=error', ...projects.map(({ name }) => `./${name}`)];
    const { status, stderr, error } = spawn.sync('npm', words, { cwd: scratch, env: userEnv });
    if (status !== 0) throw new Error(`"npm pack" failed. ${error?.message ?? stderr}`);

    return projects.map(({ name, manifest }) => {
      const bytes = readFileSync(join(scratch, `virgule-${name}-${manifest.version}.tgz`));
      const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
      return { name: manifest.name, fileName: `${name}-${manifest.version}-${hash}.tgz`, bytes };
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
