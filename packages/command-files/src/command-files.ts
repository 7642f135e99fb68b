import { dirname, resolve } from 'node:path';
import { expandHome } from '@virgule/files';
import { t } from '@virgule/schema';
import { type Command, collection, command, failure, type Scope, type Session } from '@virgule/store';
import { Folders } from './folders.js';
import type { Loaded } from './load.js';

/** Where users' commands are, and how they are shown. */
export interface CommandFilesOptions {
  /** The folders, which need not exist. Of two commands with one name, the earlier folder's is used. */
  readonly dirs: readonly string[];
  /** The heading that they stand under in help. Default "Your commands". */
  readonly category?: string;
  readonly limits?: {
    /** The most bytes in one file. Default 1 MiB. */
    readonly fileSize?: number;
    /** The most files and folders under each of `dirs`. Default 1,000. */
    readonly files?: number;
  };
}

/** The store reports what a collection's `children` throws, and keeps it until there is a Ui to show it. */
const report = (fault: Error): Scope =>
  collection({
    children() {
      throw fault;
    },
  });

/** Stands for a bad file, so that calling it says what is wrong with it. */
const standIn = ({ name, faults }: Loaded): Command =>
  command({ name, hidden: true, args: { text: t.text().optional() }, run: () => Promise.reject(faults[0]) });

function memberOf(file: Loaded, prefix: string): Command {
  const { name, command: declared, argumentHint } = file;
  if (!declared) return standIn(file);
  const usage = argumentHint ? { usage: `${prefix}${name} ${argumentHint}` } : {};
  return { ...declared, ...usage };
}

/** Why a file that is sound will never run, unless that is only because an earlier folder overrides it. */
function clashOf({ name, path }: Loaded, winner: Loaded | undefined, session: Session): Error | undefined {
  if (winner) {
    const isSibling = dirname(winner.path) === dirname(path);
    return isSibling ? failure(`${path} is not used: ${winner.path} has the same name.`) : undefined;
  }
  const own = session.inspect([name]).command;
  if (own?.name !== name && !own?.aliases.includes(name)) return undefined;
  return failure(`${path} is not used: the app has its own command "${name}".`, { hint: 'Rename the file.' });
}

/** Users' own commands, from the Markdown and TOML files in some folders. They give way to the app's own. */
export function commandFiles({ dirs, category = 'Your commands', limits = {} }: CommandFilesOptions): Scope {
  const { fileSize = 2 ** 20, files = 1000 } = limits;
  const folders = new Folders(
    dirs.map((dir) => resolve(expandHome(dir))),
    { fileSize, files },
  );
  return collection({
    name: 'command files',
    category,
    fallback: true,
    // The files and faults that a session has been told about.
    data: () => new WeakSet<Loaded | Error>(),
    revision: () => folders.current(),
    children({ data: told, session }) {
      const snapshot = folders.current();
      const faults = snapshot.faults.filter((fault) => !told.has(fault));
      const winners = new Map<string, Loaded>();
      for (const file of snapshot.files.toSorted((a, b) => Number(!a.command) - Number(!b.command))) {
        const winner = winners.get(file.name);
        if (!winner && file.name !== '') winners.set(file.name, file);
        if (told.has(file)) continue;
        const clash = file.command && clashOf(file, winner, session);
        faults.push(...file.faults, ...(clash ? [clash] : []));
      }
      for (const one of [...snapshot.files, ...snapshot.faults]) told.add(one);
      const commands = [...winners.values()].map((file) => memberOf(file, session.store.prefix));
      return [...commands, ...faults.map(report)];
    },
  });
}
