import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { StateFolder } from '../disk/state-folder.js';
import { StoredFile } from '../disk/stored-file.js';
import { withLock } from '../disk/with-lock.js';
import { codeOf } from '../errors/state-error.js';

/**
 * `latest.json`, which shows people and scripts the latest round. A kill can always fall between a round
 * and its pointer, so recovery goes by the rounds themselves, and a damaged pointer is simply made again.
 */
export function pointerIn(folder: StateFolder, dir: string) {
  const file = new StoredFile(folder, join(dir, 'latest.json'), 'pointer');

  const tolerant = <R>(read: () => R): R | undefined => {
    try {
      return read();
    } catch (error) {
      if (codeOf(error) === 'damaged') return undefined;
      throw error;
    }
  };

  return {
    /** Points at a round. It moves back only when told to, or when the round that it names is gone. */
    async move(round: number, fileName: string, mayGoBack: boolean): Promise<void> {
      if (mayGoBack && tolerant(() => file.read())?.json.round === round) return;
      await withLock(folder, file.path, (lock) => {
        const stored = tolerant(() => file.readLocked(lock));
        const isAhead =
          Number(stored?.json.round) > round && existsSync(join(dir, String(stored?.json.file)));
        if (mayGoBack || !isAhead) file.write(lock, { round, file: fileName }, stored);
      });
    },
    remove: () => withLock(folder, file.path, (lock) => file.remove(lock)),
  };
}
