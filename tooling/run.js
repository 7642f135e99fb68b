// What `npm start`, `npm test` and `npm run build` do: install and build whatever is out of date,
// then run the task. It uses Node alone, since nothing is installed the first time.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [task, ...args] = process.argv.slice(2);
const { packageManager, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// npm hands its own settings to scripts; those of a global install would misdirect the install below.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_config_(global|prefix|location|omit|dry_run|install_links)$/i.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** @type {(folder: string, recursive?: boolean) => string[]} */
const list = (folder, recursive = false) =>
  existsSync(join(root, folder))
    ? readdirSync(join(root, folder), { recursive, encoding: 'utf8' }).map((name) => join(folder, name))
    : [];

const projects = [...list('packages'), ...list('apps')];
const manifests = ['.', ...projects].map((project) => join(project, 'package.json'));

/** @param {string[]} files */
function fingerprint(files) {
  const hash = createHash('sha1').update(root);
  for (const file of files) {
    const stats = statSync(join(root, file), { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.isFile() ? `${stats.size} ${stats.mtimeMs}` : Boolean(stats)}\n`);
  }
  return hash.digest('hex');
}

/** @type {(command: string, words: string[], quiet: boolean) => void} */
function run(command, words, quiet) {
  const result = spawnSync(command, words, {
    cwd: root,
    env,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: 1 << 28,
    // On Windows, npx and turbo are batch files. A shell would split words, so the user's go to Node alone.
    shell: process.platform === 'win32' && command !== process.execPath,
  });
  if (result.status === 0) return;
  if (quiet) process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  process.stderr.write(`"${command} ${words.join(' ')}" failed. ${result.error?.message ?? ''}\n`);
  process.exit(result.status ?? 1);
}

/** Runs a step unless its files are as it last left them. @type {(name: string, files: () => string[], step: () => void) => void} */
function refresh(name, files, step) {
  const stamp = join(root, 'node_modules', `.${name.toLowerCase()}-stamp`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(files())) return;
  process.stderr.write(`${name}…\n`);
  step();
  writeFileSync(stamp, fingerprint(files()));
}

const installed = () => [
  'pnpm-lock.yaml',
  'node_modules/.modules.yaml',
  'node_modules/.package-lock.json',
  ...manifests,
  ...projects.map((project) => join(project, 'node_modules')),
  ...Object.keys(devDependencies).map((name) => join('node_modules', name)),
];

const built = () => [
  'pnpm-lock.yaml',
  'tsconfig.base.json',
  ...manifests,
  ...list('tooling'),
  ...projects.flatMap((project) => [
    join(project, 'tsconfig.json'),
    ...list(join(project, 'src'), true),
    ...list(join(project, 'dist'), true),
  ]),
];

function install() {
  // What `npm install` put there would let a package import things that it does not declare.
  if (existsSync(join(root, 'node_modules/.package-lock.json'))) {
    for (const entry of list('node_modules')) rmSync(join(root, entry), { recursive: true, force: true });
  }
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false'];
  run('npx', ['--yes', '--loglevel=error', packageManager, 'install', ...flags], true);
}

// Without a lockfile of its own, `npm install` tries to make one from pnpm's links, and crashes.
const npmLockfile = join(root, 'package-lock.json');
if (!existsSync(npmLockfile)) writeFileSync(npmLockfile, '{ "lockfileVersion": 3, "packages": {} }\n');

const installedByPnpm = task === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm/');
if (!installedByPnpm || !existsSync(join(root, 'apps/demo/node_modules'))) {
  refresh('Installing', installed, install);
}
refresh('Building', built, () => run('turbo', ['run', 'build', '--output-logs=errors-only'], true));

if (task === 'test') {
  if (!process.env.SLOW_TESTS) process.stderr.write('Set SLOW_TESTS=1 to add the *.slow.test.ts files.\n');
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], false);
}
if (task === 'bench') run(process.execPath, ['apps/bench/dist/main.js', ...args], false);
if (task === 'playground')
  run(process.execPath, ['node_modules/vite/bin/vite.js', 'apps/playground', '--open', ...args], false);
if (task === 'start') {
  // In this process, so that the demo owns the terminal and its signals.
  const main = join(root, 'apps/demo/dist/main.js');
  process.chdir(process.env.INIT_CWD ?? root);
  process.argv = [process.execPath, main, ...args];
  await import(pathToFileURL(main).href);
}
