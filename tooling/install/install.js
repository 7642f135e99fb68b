// Installs packages of this checkout in another project, with no registry involved for them:
// each is packed, with those it needs, into the project's `vendor/virgule` folder.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import spawn from 'cross-spawn';
import { libraries, needsOf, root } from '../workspace.js';
import { dependenciesOf, readManifest, removeOverrides, setDependency, writeManifest } from './manifest.js';
import { pack } from './pack.js';
import { packageManagerOf } from './package-manager.js';
import { userEnv } from './user-env.js';

/** @typedef {import('../workspace.js').Project} Project */

const vendor = 'vendor/virgule';
const vendored = `file:${vendor}/`;

/** The folder that the user means, who may have started npm anywhere in the checkout. @param {string} folder */
export function resolveProject(folder) {
  const project = resolve(process.env.INIT_CWD ?? '.', folder);
  if ((project + sep).startsWith(root))
    throw new Error(`${project} is inside this checkout. Choose a folder outside it.`);
  return project;
}

/** The named packages, and all that they need. @type {(names: string[]) => Project[]} */
function withNeeds(names) {
  const packages = libraries();
  // The loop also visits the names that it adds.
  const wanted = new Set(names.map((name) => name.replace(/^@virgule\//, '')));
  for (const name of wanted) {
    const found = packages.find((each) => each.name === name);
    const known = packages.map((each) => each.name).join(', ');
    if (!found) throw new Error(`There is no package "${name}". Packages: ${known}.`);
    for (const need of needsOf(found)) wanted.add(need);
  }
  return packages.filter(({ name }) => wanted.has(name));
}

/** Peers from the registry, in the ranges that are tested on every supported Node. @type {(project: Project) => [string, string][]} */
const outsidePeersOf = ({ manifest }) =>
  Object.entries(manifest.peerDependencies ?? {})
    .filter(([name]) => !name.startsWith('@virgule/'))
    .map(([name, range]) => [name, manifest.devDependencies?.[name] ?? range]);

/** Gives a function that puts these files back as they are now. @param {string[]} files */
function backUp(files) {
  const copies = files.map((file) => ({ file, bytes: existsSync(file) ? readFileSync(file) : undefined }));
  return () => {
    for (const { file, bytes } of copies) {
      if (bytes) writeFileSync(file, bytes);
      else rmSync(file, { force: true });
    }
  };
}

/** Installs the named packages, and updates those that the project has from earlier. @type {(project: string, names: string[]) => void} */
export function installPackages(project, names) {
  const manifest = readManifest(project) ?? { private: true, type: 'module' };
  const before = dependenciesOf(manifest);
  const earlier = Object.entries(before).filter(([, specifier]) => specifier.startsWith(vendored));
  const chosen = withNeeds([...names, ...earlier.map(([name]) => name)]);
  const { home, install, lockfiles } = packageManagerOf(project);
  const tarballs = pack(chosen);

  for (const { name, fileName } of tarballs) setDependency(manifest, name, vendored + fileName);
  for (const [name, range] of chosen.flatMap(outsidePeersOf)) {
    if (!(name in before)) setDependency(manifest, name, range);
  }
  // An override would hold a package to a tarball that is being replaced.
  removeOverrides(manifest, vendored);

  const pathOf = (/** @type {string} */ fileName) => join(project, vendor, fileName);
  const paths = tarballs.map(({ fileName }) => pathOf(fileName));
  const restore = backUp([join(project, 'package.json'), ...lockfiles, ...paths]);
  mkdirSync(join(project, vendor), { recursive: true });
  for (const { fileName, bytes } of tarballs) writeFileSync(pathOf(fileName), bytes);
  writeManifest(project, manifest);

  const [command = '', ...words] = install;
  if (spawn.sync(command, words, { cwd: home, env: userEnv, stdio: 'inherit' }).status !== 0) {
    restore();
    throw new Error(
      `"${install.join(' ')}" failed in ${home}. The project's package.json and lockfile are as they were.`,
    );
  }
  for (const old of earlier.map(([, specifier]) => pathOf(basename(specifier)))) {
    if (!paths.includes(old)) rmSync(old, { force: true });
  }
  console.log(
    `Installed ${tarballs.map(({ name }) => name).join(', ')}. Commit ${vendor} with your project.`,
  );
}
