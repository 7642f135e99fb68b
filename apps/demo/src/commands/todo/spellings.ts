import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** What a folder's path follows in the name of its document. */
export const namePrefix = 'todos ';

async function folderOf(file: string): Promise<string | undefined> {
  const { name, data } = JSON.parse(await readFile(file, 'utf8'));
  return name.startsWith(namePrefix) && data.items.length > 0 ? name.slice(namePrefix.length) : undefined;
}

/** The other paths to a folder that have to-dos stored under them. `own` is the file of its real path's list. */
export async function otherSpellings(real: string, own: string): Promise<string[]> {
  const names = await readdir(dirname(own)).catch(() => []);
  const spellings: string[] = [];
  for (const name of names.filter((one) => /^todos.*\.json$/.test(one)).sort()) {
    // A list that cannot be read, or whose folder is gone, is no concern of this folder.
    const folder = await folderOf(join(dirname(own), name)).catch(() => undefined);
    if (folder && folder !== real && (await realpath(folder).catch(() => undefined)) === real) {
      spellings.push(folder);
    }
  }
  return spellings;
}
