import { join } from 'node:path';
import { fileNameOf } from '../disk/file-name.js';
import { namesIn } from '../disk/file-system.js';
import { isRecord } from '../disk/header.js';
import type { StateFolder } from '../disk/state-folder.js';
import { type ParsedFile, StoredFile } from '../disk/stored-file.js';
import { DocumentFile, type DocumentOptions } from '../document/document-file.js';
import { isStateError, type StateError } from '../errors/state-error.js';
import type { SavedSession } from './types.js';

/** What a session's file says beside its state. */
export interface SessionHead extends Omit<SavedSession, 'state'> {
  readonly revision: number;
  /** Orders the saves. It is `savedAt` in milliseconds, unless the clock was then behind an earlier save. */
  readonly sortTime: number;
}

/** What some session files hold. */
export interface Listing {
  /** The last saved first. */
  readonly heads: SessionHead[];
  /** Why each file that cannot be read was left out, by its name. */
  readonly unreadable: Map<string, StateError>;
}

/** The files in the `sessions` folder. */
export class SessionFiles<T> {
  readonly dir: string;
  readonly #folder: StateFolder;
  readonly #options: DocumentOptions<T>;

  constructor(folder: StateFolder, options: DocumentOptions<T>) {
    this.dir = join(folder.dir, 'sessions');
    this.#folder = folder;
    this.#options = options;
  }

  #open(fileName: string): DocumentFile<T> {
    const file = new StoredFile(this.#folder, join(this.dir, fileName), 'session');
    return new DocumentFile(file, 'state', this.#options);
  }

  byId(id: string): DocumentFile<T> {
    return this.#open(`${fileNameOf(id)}.json`);
  }

  names(): string[] {
    return namesIn(this.dir).filter((fileName) => /^[^.]+\.json$/.test(fileName));
  }

  headOf(file: StoredFile, stored: ParsedFile): SessionHead {
    const { id, metadata = {}, sortTime } = stored.json;
    if (typeof id !== 'string' || this.byId(id).file.path !== file.path) {
      throw file.wrongValue(stored, ['id'], 'Expected the id that the file is named after.');
    }
    if (!isRecord(metadata)) throw file.wrongValue(stored, ['metadata'], 'Expected an object.');
    const savedAt = file.savedAt(stored);
    const times = [Date.parse(savedAt), typeof sortTime === 'number' ? sortTime : 0];
    return { id, savedAt, metadata, revision: revisionOf(stored), sortTime: Math.max(...times) };
  }

  list(fileNames: readonly string[] = this.names()): Listing {
    const { heads, unreadable }: Listing = { heads: [], unreadable: new Map() };
    for (const fileName of fileNames) {
      try {
        const document = this.#open(fileName);
        const stored = document.file.read();
        if (!stored) continue;
        // This refuses a file from a newer version.
        document.isOlder(stored);
        heads.push(this.headOf(document.file, stored));
      } catch (error) {
        if (!isStateError(error)) throw error;
        unreadable.set(fileName, error);
      }
    }
    return { heads: heads.sort((a, b) => b.sortTime - a.sortTime), unreadable };
  }

  /** A listing's sessions, after a notice for each file that it left out. */
  reported({ heads, unreadable }: Listing): SessionHead[] {
    for (const { message, hint } of unreadable.values()) {
      this.#folder.notify(`A saved session was left out. ${message} ${hint}`);
    }
    return heads;
  }
}

/** A file that has none is at 0. */
export function revisionOf({ json: { revision } }: ParsedFile): number {
  return typeof revision === 'number' ? revision : 0;
}
