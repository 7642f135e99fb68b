import { lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** What stands in the way of a new file: anything at its path, or a file where it needs a folder. */
function obstacleTo(path: string): string | undefined {
  const parent = dirname(path);
  const above = parent === path ? undefined : obstacleToFolder(parent);
  return above ?? (lstatSync(path, { throwIfNoEntry: false }) ? path : undefined);
}

function obstacleToFolder(path: string): string | undefined {
  const obstacle = obstacleTo(path);
  return obstacle === path && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : obstacle;
}

/** Writes new files in a folder. If any of them is there already, it writes none. */
export function writeNewFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const obstacles = new Set([...files.keys()].flatMap((path) => obstacleTo(join(folder, path)) ?? []));
  if (obstacles.size > 0) {
    const list = [...obstacles].map((path) => `  ${path}\n`).join('');
    throw new Error(`Nothing was written, because these exist:\n${list}Move them, or choose another folder.`);
  }
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: 'wx' });
  }
}
