import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { decodeText } from '@virgule/files';
import { configError } from '../core/config-error.js';
import { fullPath, type Layer, type LoadContext } from '../core/load-context.js';
import { normalizeName, variableName } from '../core/names.js';
import { runGpg } from './gpg.js';

/** Every entry in a store. Links are followed, and what two paths lead to counts once. */
async function entriesIn(store: string): Promise<string[]> {
  const entries: string[] = [];
  const seen = new Set<string>();
  const folders = [store];
  for (const folder of folders) {
    const real = await realpath(folder).catch(() => undefined);
    if (real === undefined || seen.has(real)) continue;
    seen.add(real);
    for (const child of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = join(folder, child.name);
      const target = child.isSymbolicLink() ? await stat(path).catch(() => undefined) : child;
      if (target?.isDirectory() && child.name !== '.git') folders.push(path);
      else if (target?.isFile() && child.name.endsWith('.gpg')) entries.push(path);
    }
  }
  return entries.sort();
}

/** The secrets among `keys` that the `pass` password store has. */
export async function passLayer(context: LoadContext, keys: readonly string[]): Promise<Layer> {
  const store = fullPath(context.env.PASSWORD_STORE_DIR || '~/.password-store', context);
  const entries = await entriesIn(store);
  const nameOf = (path: string): string => relative(store, path).slice(0, -'.gpg'.length);
  const layer: Layer = new Map();
  for (const key of keys) {
    const named = entries.filter((path) => normalizeName(basename(path, '.gpg')) === normalizeName(key));
    const targets = await Promise.all(named.map((path) => realpath(path)));
    const matches = named.filter((_, index) => targets.indexOf(targets[index] ?? '') === index);
    const [path] = matches;
    if (path === undefined) continue;
    const label = `pass ${nameOf(path)}`;
    const output = await runGpg(
      matches.length > 1 ? ['--version'] : ['--decrypt', '--', path],
      label,
      context.env,
    );
    if (output === undefined) break;
    if (matches.length > 1) {
      throw configError(
        'failed',
        `The password store has more than one ${key}: ${matches.map(nameOf).join(', ')}.`,
        `Rename all but one, or set ${variableName(context.prefix, key)}.`,
      );
    }
    layer.set(key, {
      given: decodeText(output, { name: label }).trim(),
      source: { kind: 'pass', label, path },
    });
  }
  return layer;
}
