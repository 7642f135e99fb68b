import { lstat, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { expandHome } from '@virgule/files';
import type { State } from '@virgule/state';
import { command, failure } from '@virgule/store';

/** What every command gets as `ctx.state`. */
export interface Workspace {
  readonly folder: string;
  /** Whether paths must stay inside the folder, as they must for tool calls. */
  readonly isConfined: boolean;
  readonly storage: State;
}

/** What commands, choices and completers can count on. */
export interface App {
  readonly state: Workspace;
}

export const appCommand = command.for<App>();

/** Whether the nearest part of a path that exists is in the folder. A link that leads nowhere is not. */
async function staysInside(folder: string, path: string): Promise<boolean> {
  if (!(await lstat(path).catch(() => undefined)))
    return path !== dirname(path) && staysInside(folder, dirname(path));
  const way = relative(folder, await realpath(path).catch(() => dirname(folder)));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Where a path that the user gave really is, with links followed. Fails if there is nothing there. */
export async function locate({ folder, isConfined }: Workspace, path: string): Promise<string> {
  const full = resolve(folder, expandHome(path));
  const real = await realpath(full).catch((error: NodeJS.ErrnoException) => error);
  // What is outside is refused in the same words whether it exists or not.
  if (isConfined && !(await staysInside(await realpath(folder), full))) {
    throw failure(`${path} is outside the folder.`, { code: 'not-allowed' });
  }
  if (typeof real === 'string') return real;
  const isAbsent = real.code === 'ENOENT' || real.code === 'ENOTDIR';
  throw failure(isAbsent ? `There is no file or folder ${path}` : `${path} cannot be reached: ${real.code}`);
}
