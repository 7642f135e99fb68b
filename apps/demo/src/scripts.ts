import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText, parseJson } from '@virgule/files';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import type { App, Workspace } from './workspace.js';

function scriptsOf({ state }: App): [name: string, line: unknown][] {
  const name = 'package.json';
  const file = join(state.folder, name);
  if (!existsSync(file)) throw new Error(`this folder has no ${name}.`);
  const manifest = parseJson(decodeText(readFileSync(file), { name }), { name });
  return Object.entries(Object(manifest).scripts ?? {});
}

/** One of the scripts in the folder's package.json, as it is at the moment. */
export const scriptName = t
  .choice((context: App) => scriptsOf(context).map(([name]) => name))
  .describe('A script in package.json')
  .complete<App>((request) => scriptsOf(request).map(([value, line]) => ({ value, summary: String(line) })));

/** On Windows `npm` is a batch file, which would need a shell to run it. */
const npm =
  process.platform === 'win32'
    ? ([process.execPath, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')] as const)
    : (['npm'] as const);

/** Runs a script to its end. If it fails, so does this; if the signal aborts, its whole process tree is ended. */
export async function runScript(
  { folder }: Workspace,
  [script = '', ...args]: readonly string[],
  signal: AbortSignal,
  onOutput: (text: string, channel: 'stdout' | 'stderr') => void,
): Promise<void> {
  const [{ spawn }, { treeOf }] = await Promise.all([
    import('node:child_process'),
    import('./process-tree.js'),
  ]);
  signal.throwIfAborted();
  const manifest = readFileSync(join(folder, 'package.json'));
  if (!isUtf8(manifest) || manifest.includes(0)) {
    throw failure('npm can read package.json only as UTF-8.', { hint: 'Save it in that encoding.' });
  }
  const [program, ...lead] = npm;
  const child = spawn(program, [...lead, 'run', '--silent', '--prefix', folder, '--', script, ...args], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
  });
  for (const channel of ['stdout', 'stderr'] as const) {
    child[channel].setEncoding('utf8').on('data', (text: string) => onOutput(text, channel));
  }
  let kill: ((signal: NodeJS.Signals) => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    kill = child.pid === undefined ? undefined : treeOf(child.pid);
    kill?.('SIGTERM');
    timer = setTimeout(() => kill?.('SIGKILL'), 500);
  };
  signal.addEventListener('abort', stop);
  try {
    const [code, cause] = await new Promise<[number | null, string | null]>((resolve, reject) => {
      child.on('close', (...ending) => resolve(ending));
      child.on('error', ({ message }) => reject(failure(`npm could not be started: ${message}`)));
    });
    if (code !== 0)
      throw failure(`"${script}" ended with ${cause ?? `exit code ${code}`}.`, {
        details: { exitCode: code },
      });
  } finally {
    signal.removeEventListener('abort', stop);
    clearTimeout(timer);
    kill?.('SIGKILL');
  }
}
