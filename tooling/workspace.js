import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string[]} [files]
 * @property {Record<string, { types: string, default: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 *
 * @typedef {{ name: string, folder: string, manifest: Manifest }} Project
 */

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The projects in one folder of the workspace. @type {(kind: 'packages' | 'apps') => Project[]} */
export const projectsIn = (kind) =>
  readdirSync(join(root, kind)).flatMap((name) => {
    const folder = join(root, kind, name);
    const file = join(folder, 'package.json');
    return existsSync(file) ? [{ name, folder, manifest: JSON.parse(readFileSync(file, 'utf8')) }] : [];
  });

/** The packages that go to a registry. @type {() => Project[]} */
export const publishedPackages = () => projectsIn('packages').filter(({ manifest }) => !manifest.private);

/** The published packages that programs import. @type {() => Project[]} */
export const libraries = () => publishedPackages().filter(({ manifest }) => manifest.exports);

/** The workspace's packages that a project needs at run time, by short name. @type {(project: Project) => string[]} */
export const needsOf = ({ manifest }) =>
  Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).flatMap(
    (name) => /^@virgule\/(.+)/.exec(name)?.[1] ?? [],
  );
