import { fileNameOf } from '../disk/file-name.js';
import type { Lock } from '../disk/lock.js';
import type { StateFolder } from '../disk/state-folder.js';
import { tryLock, withLock } from '../disk/with-lock.js';
import { isStateError } from '../errors/state-error.js';
import { holdsEveryFolder, type Index, IndexFile, indexOf, withSave } from './index-file.js';
import type { Listing, SessionFiles, SessionHead } from './session-files.js';

/** Up to this many sessions, `find` leaves no index behind: reading them all is quick enough. */
const fewSessions = 20;

/** Knows which session was saved last, in all and in each working folder, without reading every file. */
export class LatestSessions<T> {
  readonly #folder: StateFolder;
  readonly #files: SessionFiles<T>;
  readonly #index: IndexFile;

  constructor(folder: StateFolder, files: SessionFiles<T>) {
    this.#folder = folder;
    this.#files = files;
    this.#index = new IndexFile(files.dir);
  }

  #headOf(id: string): SessionHead | undefined {
    return this.#files.list([`${fileNameOf(id)}.json`]).heads[0];
  }

  /** The id of the session that was saved last, in `workingFolder` if one is given. */
  find(workingFolder: string | undefined): string | undefined {
    const isWanted = (folder: unknown): boolean => workingFolder === undefined || folder === workingFolder;
    const index = this.#index.read();
    if (index) {
      const entry = index.entries.find(({ folder }) => isWanted(folder));
      // A file that is edited in place does not change its folder, so the ones that matter are read again.
      const leftOut = this.#files.list(index.unreadable);
      const isTrue = entry ? this.#headOf(entry.id)?.sortTime === entry.sortTime : holdsEveryFolder(index);
      if (isTrue && leftOut.heads.length === 0) {
        this.#files.reported(leftOut);
        return entry?.id;
      }
    }
    return this.#files.reported(this.#listAndIndex()).find(({ metadata }) => isWanted(metadata.folder))?.id;
  }

  #listAndIndex(): Listing {
    let lock: Lock | undefined;
    try {
      if (this.#files.names().length > fewSessions) lock = tryLock(this.#folder, this.#index.path);
    } catch (error) {
      // A folder that can only be read has no index.
      if (!isStateError(error)) throw error;
    }
    try {
      const folderTime = lock && this.#index.folderTime();
      const listing = this.#files.list();
      if (lock) this.#index.write(lock, indexOf(listing), folderTime);
      return listing;
    } finally {
      lock?.release();
    }
  }

  /** Calls `save` once, with the sort time of the latest session, and notes that `id` has become the latest. */
  async recordSave(id: string, save: (newestTime: number) => Promise<unknown>): Promise<void> {
    let isCalled = false;
    const saveAfter = ({ entries }: Index): Promise<unknown> => {
      isCalled = true;
      return save(entries[0]?.sortTime ?? 0);
    };
    const currentIndex = (): Index => this.#index.read() ?? indexOf(this.#files.list());
    try {
      await withLock(this.#folder, this.#index.path, async (lock) => {
        const before = currentIndex();
        // A kill between the two writes must not leave an index that passes for current.
        this.#index.remove();
        await saveAfter(before);
        const head = this.#headOf(id);
        const after = head && withSave(before, head);
        if (after) this.#index.write(lock, after);
      });
    } catch (error) {
      if (isCalled || !isStateError(error)) throw error;
      // A fault of the index alone must not cost the save.
      await saveAfter(currentIndex());
    }
  }

  /** Drops the index, which may name a session that has been removed. */
  forget(): void {
    this.#index.remove();
  }
}
