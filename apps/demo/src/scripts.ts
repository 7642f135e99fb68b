import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { t } from '@virgule/schema';
import { type Context, failure } from '@virgule/store';
import type { OnOutput } from './child.js';
import { commandLineOf, manifestOf, packageManagerOf, withoutHeadings } from './package-manager.js';
import type { App } from './workspace.js';

const scriptsOf = ({ state }: App): Map<string, unknown> =>
  new Map(Object.entries(manifestOf(state.folder).scripts ?? {}));

/** One of the scripts in the folder's package.json, as it is at the moment. */
export const scriptName = t
  .choice((context: App) => [...scriptsOf(context).keys()])
  .describe('A script in package.json')
  .complete<App>((request) =>
    [...scriptsOf(request)].map(([value, line]) => ({ value, summary: String(line) })),
  );

/** Runs a script to its end with the project's package manager. If it fails, so does this. */
export async function runScript(
  { state, signal, log }: Pick<Context<App>, 'state' | 'signal' | 'log'>,
  words: readonly string[],
  { onOutput, hasColor = false }: { onOutput: OnOutput; hasColor?: boolean },
): Promise<void> {
  const { folder } = state;
  const { runChild } = await import('./child.js');
  const manager = packageManagerOf(folder);
  const manifest = readFileSync(join(folder, 'package.json'));
  if (!isUtf8(manifest) || manifest.includes(0)) {
    throw failure(`${manager} can read package.json only as UTF-8.`, { hint: 'Save it in that encoding.' });
  }
  const scripts = scriptsOf({ state });
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const env = {
    ...process.env,
    ...(hasColor ? { FORCE_COLOR: '1' } : { NO_COLOR: '1', FORCE_COLOR: undefined }),
    // A project may bring its manager as a dependency.
    [path]: `${process.env[path]}${delimiter}${join(folder, 'node_modules', '.bin')}`,
  };
  const runWith = (chosen: typeof manager): ReturnType<typeof runChild> =>
    runChild(commandLineOf(chosen, folder, words), { cwd: folder, env, signal }, (text, channel) =>
      onOutput(channel === 'stdout' ? withoutHeadings(text, scripts) : text, channel),
    );

  let ending = await runWith(manager);
  if (!ending && manager !== 'npm') {
    log.warn(`This project uses ${manager}, which is not installed. npm runs the script instead.`);
    ending = await runWith('npm');
  }
  if (!ending) throw failure('npm is not installed.');
  if (ending.exitCode === 0) return;
  throw failure(`"${words[0]}" ended with ${ending.signal ?? `exit code ${ending.exitCode}`}.`, {
    details: { exitCode: ending.exitCode },
  });
}
