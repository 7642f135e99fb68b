import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

/** The machine to answer for. Each defaults to this process's own. */
export interface FolderOptions {
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** As in `process.platform`. */
  readonly platform?: string;
  readonly home?: string;
}

/** The path functions of the machine's platform. */
export function pathsOf({ platform = process.platform }: FolderOptions): typeof posix {
  return platform === 'win32' ? win32 : posix;
}

/** The folder that an environment variable names. One that is empty or relative does not count. */
export function folderIn(variable: string, options: FolderOptions): string | undefined {
  const folder = (options.env ?? process.env)[variable];
  return pathsOf(options).isAbsolute(folder ?? '') ? folder : undefined;
}

export function homeFolder(options: FolderOptions): string {
  const variable = pathsOf(options) === win32 ? 'USERPROFILE' : 'HOME';
  return options.home ?? folderIn(variable, options) ?? homedir();
}

/** Puts the home folder in place of a `~` that is a path's whole first part. Any other path is given back as it is. */
export function expandHome(path: string, options: FolderOptions = {}): string {
  return /^~($|[/\\])/.test(path) ? pathsOf(options).join(homeFolder(options), path.slice(2)) : path;
}
