// Finds out which package manager a project uses, and how to start the project's own version of it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import spawn from 'cross-spawn';
import picomatch from 'picomatch';
import { parse as parseYaml } from 'yaml';
import { readManifest } from './manifest.js';
import { userEnv } from './user-env.js';

/**
 * @typedef {object} PackageManager
 * @property {string} home Where it runs: the project's folder, or its workspace's.
 * @property {string[]} install The command that installs what package.json lists.
 * @property {string[]} lockfiles The files that this command may rewrite.
 */

/** The files that show each manager at work. npm is last, since its lockfile is the one left by mistake. */
const signs = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  bun: ['bun.lock', 'bun.lockb'],
  yarn: ['yarn.lock', '.yarnrc.yml'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};

/** The patterns of the members of the workspace in this folder. @type {(folder: string) => string[]} */
function memberPatternsIn(folder) {
  const pnpmFile = join(folder, 'pnpm-workspace.yaml');
  if (existsSync(pnpmFile)) return parseYaml(readFileSync(pnpmFile, 'utf8'))?.packages ?? [];
  const workspaces = readManifest(folder)?.workspaces;
  return (Array.isArray(workspaces) ? workspaces : workspaces?.packages) ?? [];
}

/** @type {(project: string, workspace: string) => boolean} */
function isMember(project, workspace) {
  const path = relative(workspace, project).replaceAll(sep, '/');
  const patterns = memberPatternsIn(workspace).map((pattern) => pattern.replace(/\/$/, ''));
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  return picomatch(included, { ignore })(path);
}

/** The folders above this one, nearest first. @type {(folder: string) => string[]} */
const foldersAbove = (folder) =>
  dirname(folder) === folder ? [] : [dirname(folder), ...foldersAbove(dirname(folder))];

/** The manager that a folder names or shows, and its version if that is pinned. @param {string} folder */
function managerIn(folder) {
  const manifest = readManifest(folder);
  const [, pinned, version] = /^([^@]+)@([^+]+)/.exec(manifest?.packageManager ?? '') ?? [];
  const [engine] = [manifest?.devEngines?.packageManager].flat();
  const shown = Object.entries(signs).find(([, files]) =>
    files.some((file) => existsSync(join(folder, file))),
  );
  return { name: pinned ?? engine?.name ?? shown?.[0] ?? 'npm', version };
}

/** The version of a manager on the user's PATH, if there is one. @type {(name: string, cwd: string) => string | undefined} */
function installedVersion(name, cwd) {
  const { status, stdout } = spawn.sync(name, ['--version'], { cwd, env: userEnv, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Yarn 1 and its successors each rewrite the other's lockfile whole. @type {(folder: string, version: string) => void} */
function checkYarnLockfile(folder, version) {
  const file = join(folder, 'yarn.lock');
  const lockfile = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const isOfOtherYarn = version.startsWith('1.') ? /^__metadata:/m : /^# yarn lockfile v1/m;
  if (isOfOtherYarn.test(lockfile))
    throw new Error(`Yarn ${version} would rewrite ${file}. Name your Yarn in "packageManager".`);
}

/** The words that start a manager: the user's own, or else the pinned version through npx. @type {(folder: string, name: string, pinned?: string) => string[]} */
function launcherOf(folder, name, pinned) {
  const installed = installedVersion(name, folder);
  const version = pinned ?? installed;
  if (!version) throw new Error(`${folder} uses ${name}, which is not on the PATH or does not start.`);
  if (name === 'yarn') checkYarnLockfile(folder, version);
  if (version === installed) return [name];
  const supplier = name === 'yarn' && !version.startsWith('1.') ? '@yarnpkg/cli-dist' : name;
  return ['npx', '--yes', `--package=${supplier}@${version}`, '--', name];
}

/** The manager of a project, which is its workspace's if it is a member of one. @type {(project: string) => PackageManager} */
export function packageManagerOf(project) {
  const above = foldersAbove(project);
  const home = above.find((folder) => isMember(project, folder)) ?? project;
  const { name, version } = managerIn(home);
  const files = Object.entries(signs).find(([known]) => known === name)?.[1];
  if (!files) throw new Error(`${home} uses ${name}. This command knows ${Object.keys(signs).join(', ')}.`);

  const install = [
    ...launcherOf(existsSync(home) ? home : dirname(process.execPath), name, version),
    'install',
  ];
  if (name === 'pnpm') {
    install.push('--no-frozen-lockfile');
    // pnpm would install a workspace above the project, even one that the project is no member of.
    const hasWorkspace = (/** @type {string} */ folder) => existsSync(join(folder, 'pnpm-workspace.yaml'));
    if (!hasWorkspace(home) && above.some(hasWorkspace)) install.push('--ignore-workspace');
  }
  return { home, install, lockfiles: files.map((file) => join(home, file)) };
}
