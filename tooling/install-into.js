// Installs packages of this checkout in another project, with no registry involved for them:
// each is packed, with those it needs, into the project's `vendor/virgule` folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { needsOf, publishedPackages, root } from './workspace.js';

const packages = publishedPackages();
const vendor = 'vendor/virgule';

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(`${message}\nUsage: npm run install-into -- FOLDER PACKAGE...`);
  console.error(`Packages: ${packages.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

// The project's install must not take on this repository's settings, which npm hands to scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|loglevel)$/i.test(name)),
);

/** @type {(command: string, words: string[], cwd: string, stdout: 'ignore' | 'inherit') => void} */
function run(command, words, cwd, stdout) {
  const shell = process.platform === 'win32';
  const args = shell ? words.map((word) => `"${word}"`) : words;
  const { status, error } = spawnSync(command, args, {
    cwd,
    env,
    shell,
    stdio: ['ignore', stdout, 'inherit'],
  });
  if (status === 0) return;
  console.error(`"${command} ${words.join(' ')}" failed in ${cwd}. ${error?.message ?? ''}`);
  process.exit(1);
}

const [folder, ...names] = process.argv.slice(2);
if (!folder || names.length === 0) refuse('Name a folder, then the packages to install in it.');
const project = resolve(process.env.INIT_CWD ?? '.', folder);
if ((project + sep).startsWith(root))
  refuse(`${project} is inside this checkout. Choose a folder outside it.`);
if (['yarn.lock', 'bun.lock', 'bun.lockb'].some((lockfile) => existsSync(join(project, lockfile))))
  refuse(`${project} uses Yarn or Bun. This command installs with npm or pnpm.`);

// The loop also visits the names that it adds.
const wanted = new Set(names.map((name) => name.replace(/^@virgule\//, '')));
for (const name of wanted) {
  const found = packages.find((each) => each.name === name) ?? refuse(`There is no package "${name}".`);
  for (const need of needsOf(found)) wanted.add(need);
}
const chosen = packages.filter(({ name }) => wanted.has(name));

mkdirSync(join(project, vendor), { recursive: true });
const tarballs = Object.fromEntries(
  chosen.map(({ name, folder, manifest }) => {
    const tarball = `${vendor}/${name}-${manifest.version}.tgz`;
    run('pnpm', ['pack', '--out', join(project, tarball)], folder, 'ignore');
    return [manifest.name, `file:${tarball}`];
  }),
);

const manifestFile = join(project, 'package.json');
if (!existsSync(manifestFile)) writeFileSync(manifestFile, '{\n  "private": true,\n  "type": "module"\n}\n');
const own = JSON.parse(readFileSync(manifestFile, 'utf8'));

// A peer that the project lacks comes in the range that this repository tests on every supported Node.
const peers = chosen.flatMap(({ manifest }) =>
  Object.entries(manifest.peerDependencies ?? {})
    .filter(([name]) => !(name in { ...tarballs, ...own.dependencies, ...own.devDependencies }))
    .map(([name, range]) => `${name}@${manifest.devDependencies?.[name] ?? range}`),
);

const usesPnpm = existsSync(join(project, 'pnpm-lock.yaml')) || own.packageManager?.startsWith('pnpm@');
if (usesPnpm) {
  // Unlike npm, pnpm would ask the registry for the packages that these tarballs depend on.
  own.pnpm = { ...own.pnpm, overrides: { ...own.pnpm?.overrides, ...tarballs } };
  writeFileSync(manifestFile, `${JSON.stringify(own, null, 2)}\n`);
}
const specifiers = Object.entries(tarballs).map(([name, tarball]) => `${name}@${tarball}`);
run(usesPnpm ? 'pnpm' : 'npm', ['add', ...specifiers, ...peers], project, 'inherit');
console.log(`Installed ${Object.keys(tarballs).join(', ')}. Commit ${vendor} with your project.`);
