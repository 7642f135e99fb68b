import { readdir, readFile, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { appFolders, type FileError, readText } from '@virgule/files';
import { configError } from '../core/config-error.js';
import { fullPath, type Layer, type Search, shownPath } from '../core/load-context.js';
import { fold } from '../core/names.js';
import { hasSection } from '../formats/ini.js';
import { fileLayer } from './file-layer.js';

/** In the order that they are tried. */
const formats = [/\.(conf|cfg)$/i, /\.toml$/i, /\.json$/i];

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() === true;
}

function read(path: string, search: Search): Promise<string> {
  return readText(path, { name: shownPath(path, search) });
}

/** The text of a file that may be anyone's, if it has the app's section. */
async function readShared(path: string, search: Search): Promise<string | undefined> {
  const text = await read(path, search).catch(async (error: FileError) => {
    const isText = error.code === 'encoding' || error.code === 'binary';
    const rough = isText ? await readFile(path, 'latin1') : '';
    if (hasSection(rough.replace(/[\0\x80-\xff]/g, ''), search.app)) throw error;
    return '';
  });
  return hasSection(text, search.app) ? text : undefined;
}

/** The first file in a folder that is the app's. In the app's own folder, `config.*` counts and needs no section. */
async function folderLayer(folder: string, names: string[], search: Search, isOwn: boolean): Promise<Layer> {
  const stems = isOwn ? [fold(search.app), 'config'] : [fold(search.app)];
  const isNamed = (name: string): boolean => stems.includes(fold(parse(name).name));
  let used: { path: string; layer: Layer } | undefined;
  for (const format of formats) {
    const isIni = format === formats[0];
    for (const name of names.filter((each) => format.test(each)).sort()) {
      const path = join(folder, name);
      if (!(isNamed(name) || (isIni && !used)) || !(await isFile(path))) continue;
      const passOver = (reason: string) =>
        search.warnings.push(`${shownPath(path, search)} is not used: ${reason}.`);
      if (used) {
        passOver(`${shownPath(used.path, search)} comes first`);
        continue;
      }
      const isShared = isIni && !(isOwn && isNamed(name));
      const text = await (isShared ? readShared : read)(path, search);
      if (text !== undefined) used = { path, layer: await fileLayer(path, text, search, !isShared) };
      else if (isNamed(name)) passOver(`it has no [${search.app}] section`);
    }
  }
  return used?.layer ?? new Map();
}

async function ownLayer(path: string, search: Search): Promise<Layer> {
  return fileLayer(path, await read(path, search), search, true);
}

/** The file that was named, or else the working folder's. */
export async function projectLayer(search: Search, file: string | undefined): Promise<Layer> {
  if (file !== undefined) return ownLayer(fullPath(file, search), search);
  const names = await readdir(search.cwd).catch(({ code }: NodeJS.ErrnoException) => {
    if (code !== 'ENOENT' && code !== 'ENOTDIR') return [];
    throw configError('failed', `${search.cwd} is not a folder.`, 'Check the path and its spelling.');
  });
  return folderLayer(search.cwd, names, search, false);
}

/** The user's own file, which need not exist. */
export async function userLayer(search: Search, file: string | false | undefined): Promise<Layer> {
  if (file === undefined) {
    const folder = appFolders(search.app, { env: search.env }).config;
    return folderLayer(folder, await readdir(folder).catch(() => []), search, true);
  }
  const path = file && fullPath(file, search);
  return path && (await isFile(path)) ? ownLayer(path, search) : new Map();
}
