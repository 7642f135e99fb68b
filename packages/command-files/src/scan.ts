import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { failure } from '@virgule/store';

/** A command file on disk. */
export interface Found {
  readonly path: string;
  /** Its command's name: `git:commit` for `git/commit.md`. */
  readonly name: string;
  readonly stats: Stats;
}

const extension = /\.(md|toml)$/i;

/** A part of a path as it can be typed in a command's name. */
const wordOf = (part: string): string =>
  part
    .normalize('NFC')
    .replace(/[\s"'|;&<>@]+/g, '-')
    .replace(/^-+/, '');

/**
 * The command files under a folder, in order of name, and what could not be looked at. Links are followed. It looks at
 * no more than `limit` entries.
 */
export function scan(top: string, limit: number): { files: Found[]; faults: Error[] } {
  const files: Found[] = [];
  const faults: Error[] = [];
  let count = 0;

  const visit = (path: string, words: readonly string[], above: readonly Stats[]): void => {
    const stats = statSync(path, { throwIfNoEntry: words.length > 0 && extension.test(path) });
    if (stats?.isFile() && words.length > 0 && extension.test(path)) {
      files.push({ path, name: words.join(':').replace(extension, ''), stats });
    }
    const isLoop = above.some(({ dev, ino }) => dev === stats?.dev && ino === stats.ino);
    if (!stats?.isDirectory() || isLoop) return;
    for (const entry of readdirSync(path).sort()) {
      // Editors keep their locks and backups in hidden files.
      if (entry.startsWith('.')) continue;
      if (++count > limit) return;
      attempt(join(path, entry), [...words, wordOf(entry)], [...above, stats]);
    }
  };
  const attempt: typeof visit = (path, words, above) => {
    try {
      visit(path, words, above);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOTDIR') faults.push(failure(`${path} cannot be read (${code}).`));
    }
  };

  attempt(top, [], []);
  if (count > limit) {
    const message = `${top} has more entries than the limit of ${limit} files, so the rest are not read.`;
    faults.push(failure(message, { code: 'limit' }));
  }
  return { files, faults };
}
