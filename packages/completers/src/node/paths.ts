import { opendir, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { expandHome } from '@virgule/files';
import type { Candidate, Completer } from '@virgule/schema';
import { matchPositions } from '../ranking/match.js';

/** Which paths are offered. */
export interface PathOptions {
  /** Folders are offered with `files` too, as the way to the files in them. */
  readonly only?: 'files' | 'folders';
  /** Such as `['.json']`, in any letter case. */
  readonly extensions?: readonly string[];
  /** Offers names that start with a dot before a dot is typed. */
  readonly dotfiles?: boolean;
  /** What relative paths start from. Default: the working folder at the time. */
  readonly cwd?: string;
  /** What `~` stands for. */
  readonly home?: string;
}

/** How many names that start with the text, and how many that only contain its letters, are kept from one folder. */
const mostKept = 1000;
const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

/** Offers what is in the folder that the text points into. A folder is read in batches, and abandoned on abort. */
export function paths(options: PathOptions = {}): Completer {
  const extensions = options.extensions?.map((extension) => extension.toLowerCase().replace(/^\.?/, '.'));
  return async ({ text, signal }): Promise<Candidate[]> => {
    const lead = text.slice(0, Math.max(text.lastIndexOf('/'), text.lastIndexOf(sep)) + 1);
    const typed = text.slice(lead.length);
    const slash = lead.endsWith('\\') ? '\\' : '/';
    if (text === '~' || typed === '..') return [{ value: text + slash, partial: true }];
    const query = typed.toLowerCase();
    const folder = resolve(options.cwd ?? '', expandHome(lead, { home: options.home }));
    const kept: { name: string; isFolder: boolean }[] = [];
    const counts = [0, 0];
    try {
      for await (const entry of await opendir(folder, { bufferSize: 512 })) {
        if (signal.aborted) return [];
        const { name } = entry;
        const lower = name.toLowerCase();
        const rank = lower.startsWith(query) ? 0 : 1;
        if ((counts[rank] as number) >= mostKept && lower !== query) continue;
        if ((name[0] === '.' && typed[0] !== '.' && !options.dotfiles) || !matchPositions(name, typed))
          continue;
        const target = entry.isSymbolicLink() ? await stat(join(folder, name)).catch(() => entry) : entry;
        const isFolder = target.isDirectory();
        const isWanted =
          options.only !== 'folders' && (extensions?.some((end) => lower.endsWith(end)) ?? true);
        if (!isFolder && !isWanted) continue;
        kept.push({ name, isFolder });
        counts[rank] = (counts[rank] as number) + 1;
      }
    } catch {
      // A folder that is missing or closed has nothing to offer; the command will say why.
    }
    return kept
      .sort(byName)
      .map(({ name, isFolder }) => (isFolder ? { value: lead + name + slash, partial: true } : lead + name));
  };
}
