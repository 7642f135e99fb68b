import { existsSync } from 'node:fs';
import { expandHome } from '@virgule/files';
import type { Store } from '@virgule/store';
import type { Workspace } from './workspace.js';

const dirs = ['.virgule/commands', '~/.virgule/commands'];

/** Adds the user's command files. With no such folder yet, start-up does not wait for the package that reads them. */
export async function addUserCommands(store: Store<Workspace, undefined>): Promise<void> {
  const add = async (): Promise<void> => {
    const { commandFiles } = await import('@virgule/command-files');
    store.add(commandFiles({ dirs }));
  };
  if (dirs.some((dir) => existsSync(expandHome(dir)))) await add();
  else setTimeout(add, 1000).unref();
}
