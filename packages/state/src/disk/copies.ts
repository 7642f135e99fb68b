import { basename, dirname, join } from 'node:path';
import { isSpecial, namesIn, removeFile, statOf, withDiskErrors } from './file-system.js';

const copyName = /^(.+)\.(?:bak|damaged-\d+)$/;

/** The ending for a damaged file that is set aside. */
export function damagedSuffix(time: string): string {
  return `.damaged-${time.replace(/\D/g, '')}`;
}

function copiesIn(dir: string): Map<string, string[]> {
  const copies = new Map<string, string[]>();
  for (const name of namesIn(dir)) {
    const original = copyName.exec(name)?.[1]?.replace(/\.v\d+$/, '');
    if (original !== undefined) copies.set(original, [...(copies.get(original) ?? []), name]);
  }
  return copies;
}

/** Deletes the `.bak`, `.vN.bak` and `.damaged-TIME` copies of files. It lists each folder once, however many go. */
export class CopyRemover {
  readonly #byFolder = new Map<string, Map<string, string[]>>();

  removeCopiesOf(file: string): void {
    const dir = dirname(file);
    const copies = this.#byFolder.get(dir) ?? copiesIn(dir);
    this.#byFolder.set(dir, copies);
    for (const name of copies.get(basename(file)) ?? []) {
      const copy = join(dir, name);
      if (!isSpecial(statOf(copy))) withDiskErrors('write', copy, () => removeFile(copy));
    }
  }
}
