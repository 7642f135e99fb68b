import { lstat, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { appCommand, locate } from '../workspace.js';
import { dotfiles } from './settings.js';

function sizeOf(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(bytes || 1) / 3));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

export const ls = appCommand({
  name: 'ls',
  summary: 'List a folder',
  category: 'Files',
  examples: ['ls | where .json | count'],
  tool: { readOnly: true },
  args: { path: t.path().default('.').describe('The folder to list') },
  flags: { all: t.boolean().short('a').describe('Include names that start with a dot') },
  async run({ path, all }, { state, ui, setting }) {
    const real = await locate(state, path);
    const isFolder = (await stat(real)).isDirectory();
    const names = isFolder
      ? await readdir(real).catch(({ code }) => Promise.reject(failure(`${path} cannot be read: ${code}`)))
      : [basename(real)];
    const listed = names
      .filter((name) => !isFolder || all || setting(dotfiles) || !name.startsWith('.'))
      .sort();
    const entries = await Promise.all(
      listed.map(async (name) => {
        const stats = await lstat(join(isFolder ? real : dirname(real), name)).catch(() => undefined);
        return stats?.isDirectory()
          ? { name: `${name}/` }
          : { name, size: stats?.isFile() ? sizeOf(stats.size) : '' };
      }),
    );
    const rows = entries.map(({ name, size }) => [
      size === undefined ? [{ text: name, tone: 'accent' } as const] : name,
      [{ text: size ?? '', tone: 'muted' } as const],
    ]);
    if (rows.length === 0) ui.print('The folder is empty.', { tone: 'muted' });
    else ui.show({ type: 'table', columns: ['Name', { title: 'Size', align: 'right' }], rows });
    return entries.map(({ name }) => name);
  },
});
