import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { readText } from '@virgule/files';
import ignore, { type Ignore } from 'ignore';

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

async function rulesIn(folder: string): Promise<Rules[]> {
  const text = await readText(join(folder, '.gitignore')).catch(() => undefined);
  return text ? [{ folder, patterns: ignore({ ignorecase: false }).add(text) }] : [];
}

/** The rules of the folders above, up to the top of the repository, or else to `top`. */
async function rulesAbove(folder: string, top: string): Promise<Rules[]> {
  const above: string[] = [];
  for (let at = folder; !existsSync(join(at, '.git')); at = dirname(at)) {
    if (dirname(at) === at) {
      above.splice(0, above.includes(top) ? above.indexOf(top) : Infinity);
      break;
    }
    above.unshift(dirname(at));
  }
  return (await Promise.all(above.map(rulesIn))).flat();
}

/** The nearest .gitignore that has something to say decides. */
function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(
      relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

async function* walkFolder(
  folder: string,
  outer: readonly Rules[],
  signal: AbortSignal,
): AsyncGenerator<string> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const hasRules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile());
  const rules = hasRules ? [...outer, ...(await rulesIn(folder))] : outer;
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    signal.throwIfAborted();
    const path = join(folder, entry.name);
    if (entry.name === '.git' || isIgnored(rules, path, entry.isDirectory())) continue;
    if (entry.isDirectory()) yield* walkFolder(path, rules, signal);
    else if (entry.isFile()) yield path;
  }
}

/** The files at or under `start` that git would not ignore. Links are not followed, and an ignored `start` is walked. */
export async function* walk(start: string, top: string, signal: AbortSignal): AsyncGenerator<string> {
  const stats = await stat(start);
  if (stats.isFile()) yield start;
  if (!stats.isDirectory()) return;
  const above = await rulesAbove(start, top);
  yield* walkFolder(start, isIgnored(above, start, true) ? [] : above, signal);
}
