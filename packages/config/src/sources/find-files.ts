import { readdir, readFile, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { appFolders, type FileError, readText } from '@virgule/files';
import { configError } from '../core/config-error.js';
import { fullPath, type Layer, type LoadContext, shownPath } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { hasSection } from '../formats/ini.js';
import { fileLayer } from './file-layer.js';

/** Files that are the app's, whatever their name, if they have its section. */
const sharedIni = /\.(conf|cfg)$/i;
const yaml = /\.ya?ml$/i;

/** In the order that they are tried. */
const formats = [sharedIni, /\.toml$/i, /\.json$/i, /\.ini$/i, yaml];

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() === true;
}

function read(path: string, context: LoadContext): Promise<string> {
  return readText(path, { name: shownPath(path, context) });
}

/** The text of a file that may be anyone's, if it has the app's section. */
async function readShared(path: string, context: LoadContext): Promise<string | undefined> {
  const text = await read(path, context).catch(async (error: FileError) => {
    const isText = error.code === 'encoding' || error.code === 'binary';
    const rough = isText ? await readFile(path, 'latin1') : '';
    if (hasSection(rough.replace(/[\0\x80-\xff]/g, ''), context.app)) throw error;
    return '';
  });
  return hasSection(text, context.app) ? text : undefined;
}

/** The first file in a folder that is the app's. In the app's own folder, `config.*` counts and needs no section. */
async function folderLayer(
  folder: string,
  names: string[],
  context: LoadContext,
  isOwn: boolean,
): Promise<Layer> {
  const stems = isOwn ? [normalizeName(context.app), 'config'] : [normalizeName(context.app)];
  const isNamed = (name: string): boolean => stems.includes(normalizeName(parse(name).name));
  let used: { path: string; layer: Layer } | undefined;
  for (const format of formats) {
    const isIni = format === sharedIni;
    for (const name of names.filter((each) => format.test(each)).sort()) {
      const path = join(folder, name);
      if (!(isNamed(name) || (isIni && !used)) || !(await isFile(path))) continue;
      const passOver = (reason: string) =>
        context.warnings.push(`${shownPath(path, context)} is not used: ${reason}.`);
      if (used) {
        passOver(`${shownPath(used.path, context)} comes first`);
        continue;
      }
      // A YAML file that is named after an app is as likely to describe its deployment.
      if (format === yaml && !isOwn) {
        passOver('YAML in the working folder is read only when it is named as the configuration file');
        continue;
      }
      const needsSection = isIni && !(isOwn && isNamed(name));
      const text = await (needsSection ? readShared : read)(path, context);
      if (text !== undefined) {
        used = { path, layer: await fileLayer(path, text, context, isNamed(name)) };
      } else if (isNamed(name)) {
        const fault = await read(path, context).then(
          () => undefined,
          ({ code }: FileError) => code,
        );
        passOver(fault ? `it cannot be read (${fault})` : `it has no [${context.app}] section`);
      }
    }
  }
  return used?.layer ?? new Map();
}

async function ownLayer(path: string, context: LoadContext): Promise<Layer> {
  return fileLayer(path, await read(path, context), context, true);
}

/** The file that was named, or else the working folder's. */
export async function projectLayer(context: LoadContext, file: string | undefined): Promise<Layer> {
  if (file !== undefined) return ownLayer(fullPath(file, context), context);
  const names = await readdir(context.cwd).catch(({ code }: NodeJS.ErrnoException) => {
    if (code !== 'ENOENT' && code !== 'ENOTDIR') return [];
    throw configError('failed', `${context.cwd} is not a folder.`, 'Check the path and its spelling.');
  });
  return folderLayer(context.cwd, names, context, false);
}

/** The user's own file, which need not exist. */
export async function userLayer(context: LoadContext, file: string | false | undefined): Promise<Layer> {
  if (file === undefined) {
    const folder = appFolders(context.app, { env: context.env }).config;
    return folderLayer(folder, await readdir(folder).catch(() => []), context, true);
  }
  const path = file && fullPath(file, context);
  return path && (await isFile(path)) ? ownLayer(path, context) : new Map();
}
