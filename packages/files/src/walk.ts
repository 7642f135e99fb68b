import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import ignore, { type Ignore } from 'ignore';
import { decodeText } from './decode-text.js';

/** The longest that a walk, with its caller's work, keeps keys and drawing waiting, in milliseconds. */
const timeSlice = 12;

interface Rules {
  /** The folder of the .gitignore, with a separator at its end. */
  readonly base: string;
  readonly patterns: Ignore;
}

/** How `walkFiles` goes about it. */
export interface WalkOptions {
  /** Outside a repository, the highest folder whose `.gitignore` counts. Default: the start. */
  readonly top?: string;
  readonly signal?: AbortSignal | undefined;
  /** Hears of each folder that cannot be read. The walk goes on without it. */
  readonly onUnreadable?: (folder: string, error: Error & { readonly code?: string }) => void;
}

const baseOf = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

function rulesIn(folder: string): Rules[] {
  try {
    const text = decodeText(readFileSync(join(folder, '.gitignore')));
    return [{ base: baseOf(folder), patterns: ignore({ ignorecase: false }).add(text) }];
  } catch {
    return [];
  }
}

/** The rules of the folders above, nearest first, up to the top of the repository, or else to `top`. */
function rulesAbove(folder: string, top: string): Rules[] {
  const above: string[] = [];
  for (let at = folder; !existsSync(join(at, '.git')); at = dirname(at)) {
    if (dirname(at) === at) return above.slice(0, above.indexOf(top) + 1).flatMap(rulesIn);
    above.push(dirname(at));
  }
  return above.flatMap(rulesIn);
}

/** The nearest .gitignore that has something to say decides. */
function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const { base, patterns } of rules) {
    const inner = path.slice(base.length).replaceAll(sep, '/');
    const { ignored, unignored } = patterns.test(isFolder ? `${inner}/` : inner);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The entries of a folder, last name first. They are read in place, which costs a fraction of a trip to a thread. */
function entriesOf(folder: string, onUnreadable: WalkOptions['onUnreadable']): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? 1 : -1));
  } catch (error) {
    onUnreadable?.(folder, error as NodeJS.ErrnoException);
    return [];
  }
}

/**
 * The full paths of the files at or under `path` that no `.gitignore` rules out, in order of name. Links are left out, and an
 * ignored `path` is walked. It lets the event loop turn often, so its caller may work on each file synchronously.
 */
export async function* walkFiles(path: string, options: WalkOptions = {}): AsyncGenerator<string> {
  const { top = path, signal, onUnreadable } = options;
  const start = resolve(path);
  const stats = await stat(start);
  if (stats.isFile()) yield start;
  if (!stats.isDirectory()) return;
  const above = rulesAbove(start, resolve(top));
  const pending = [{ path: start, isFolder: true, outer: isIgnored(above, start, true) ? [] : above }];
  let pauseAt = performance.now() + timeSlice;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (performance.now() > pauseAt) {
      await nextTurn();
      pauseAt = performance.now() + timeSlice;
    }
    signal?.throwIfAborted();
    if (!next.isFolder) {
      yield next.path;
      continue;
    }
    const entries = entriesOf(next.path, onUnreadable);
    const hasRules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile());
    const outer = hasRules ? [...rulesIn(next.path), ...next.outer] : next.outer;
    const base = baseOf(next.path);
    for (const entry of entries) {
      const [path, isFolder] = [base + entry.name, entry.isDirectory()];
      const isWanted = entry.name !== '.git' && (isFolder || entry.isFile());
      if (isWanted && !isIgnored(outer, path, isFolder)) pending.push({ path, isFolder, outer });
    }
  }
}
