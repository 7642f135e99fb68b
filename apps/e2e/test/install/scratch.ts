import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, describe } from 'vitest';
import { root } from '../../../../tooling/workspace.js';

/** The path of a tool that the repository installs. */
export const tool = (name: string) => join(root, 'node_modules', '.bin', name);

/** The environment of someone's shell: without what a package manager or Vitest added to this process. */
export const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel|user_agent)$|INIT_CWD$|NODE_(ENV|PATH)$|VITEST|SLOW_TESTS$)/.test(
          name,
        ),
    ),
  ),
  PATH: [
    dirname(process.execPath),
    ...(process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.startsWith(root)),
  ].join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** The same, for someone who has pnpm. */
export const pnpmUserEnv = { ...userEnv, PATH: [userEnv.PATH, dirname(tool('pnpm'))].join(delimiter) };

/** Runs a program with no input. It rejects, with all that was printed, unless the exit code is 0. */
export function run(command: string, args: string[], cwd: string, env = userEnv) {
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    const options = { cwd, env, maxBuffer: 1 << 26, timeout: 600_000 };
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    }).stdin?.end();
  });
}

/** Gives a maker of named folders, which are removed after the file's tests. */
export function scratchFolders(): (name: string) => string {
  let parent: string | undefined;
  afterAll(() => parent && rmSync(parent, { recursive: true, force: true }), 600_000);
  return (name) => {
    parent ??= realpathSync(mkdtempSync(join(tmpdir(), 'virgule-install-')));
    mkdirSync(join(parent, name), { recursive: true });
    return join(parent, name);
  };
}

/** Makes a folder a project with no dependencies. */
export function emptyProject(folder: string, fields = {}): string {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...fields }));
  return folder;
}

/** Commits all that is in a scratch repository. */
export async function commitAll(folder: string): Promise<void> {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run('git', ['add', '--all'], folder);
  await run('git', [...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Scratch'], folder);
}

/** Makes a folder what a fresh clone would be if the working tree were committed. */
export async function freshClone(folder: string): Promise<string> {
  const { stdout } = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await run('git', ['init', '-q', '-b', 'main'], folder);
  await commitAll(folder);
  return folder;
}

/** A suite that downloads packages, and so has minutes for each test. */
export function describeInstalls(title: string, suite: () => void): void {
  describe(title, { timeout: 900_000 }, suite);
}

/** `npm run install-into`, without the build that comes first. */
export const installInto = (project: string, names: string[], env = userEnv) =>
  run(process.execPath, [join(root, 'tooling/install-into.js'), project, ...names], root, env);

/** Reads a JSON file. */
export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Writes files, each a text or a value for JSON, and gives their folder. */
export function writeFiles(folder: string, files: Record<string, unknown>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

/** The environment of someone whose PATH starts with these folders. */
export const envWith = (...folders: string[]): NodeJS.ProcessEnv => ({
  ...userEnv,
  PATH: [...folders, userEnv.PATH].join(delimiter),
});
