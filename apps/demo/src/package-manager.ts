import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText, parseJson } from '@virgule/files';

const lockfiles = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
} as const;

export type PackageManager = keyof typeof lockfiles;

const managers = Object.keys(lockfiles) as PackageManager[];

/** The package.json of a folder. Throws if there is none, or it cannot be read. */
export function manifestOf(folder: string): Record<string, unknown> {
  const name = 'package.json';
  const file = join(folder, name);
  if (!existsSync(file)) throw new Error(`this folder has no ${name}.`);
  return Object(parseJson(decodeText(readFileSync(file), { name }), { name }));
}

function declaredIn(folder: string): PackageManager | undefined {
  try {
    const { packageManager, devEngines } = manifestOf(folder);
    const named = packageManager ?? [Object(devEngines).packageManager].flat()[0]?.name;
    return managers.find((manager) => manager === String(named).split('@')[0]);
  } catch {
    return undefined;
  }
}

/** The manager that the nearest package.json or lockfile names, up to the top of the repository. Otherwise npm. */
export function packageManagerOf(folder: string): PackageManager {
  const has = (name: string): boolean => existsSync(join(folder, name));
  const found = declaredIn(folder) ?? managers.find((manager) => lockfiles[manager].some(has));
  const isTop = has('.git') || dirname(folder) === folder;
  return found ?? (isTop ? 'npm' : packageManagerOf(dirname(folder)));
}

/** On Windows `npm` is a batch file, and the shell that runs one cannot pass on every argument. */
const npm =
  process.platform === 'win32'
    ? [process.execPath, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')]
    : ['npm'];

/** The program and arguments that run a script, as quietly as the manager can while it still shows its errors. */
export function commandLineOf(manager: PackageManager, folder: string, words: readonly string[]): string[] {
  const lead = {
    npm: [...npm, 'run', '--loglevel=error', '--prefix', folder, '--'],
    pnpm: ['pnpm', '--loglevel=error', 'run'],
    yarn: ['yarn', 'run', '--silent'],
    bun: ['bun', 'run', '--silent'],
  };
  return [...lead[manager], ...words];
}

/** Takes out the heading that npm and pnpm print before a script, which only hiding their errors would turn off. */
export function withoutHeadings(text: string, scripts: ReadonlyMap<string, unknown>): string {
  return text.replace(/\n> (.+)\n> ([^\n]*)\n(?:[^\n]+\n)*\n/g, (heading, title: string, line: string) => {
    const isHeading = [...scripts].some(
      ([name, script]) =>
        `${title} `.includes(`${name} `) && line.startsWith(String(script).trim().split('\n')[0] ?? ''),
    );
    return isHeading ? '' : heading;
  });
}
