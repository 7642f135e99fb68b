import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { removeFile, withDiskErrors } from '../disk/file-system.js';
import { hasHeader, headerOf, isRecord } from '../disk/header.js';
import type { Lock } from '../disk/lock.js';
import type { Listing, SessionHead } from './session-files.js';

/** How many working folders the index holds, so that its size has a bound. */
const maxFolders = 200;

/** The session that was saved last in one working folder. */
interface IndexEntry {
  readonly id: string;
  readonly folder: unknown;
  readonly sortTime: number;
}

/** All that `latest` needs to know of the session files. */
export interface Index {
  /** The last saved first, one for each working folder. */
  readonly entries: readonly IndexEntry[];
  /** The names of the files that could not be read. */
  readonly unreadable: readonly string[];
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

function isEntry(value: unknown): boolean {
  return isRecord(value) && typeof value.id === 'string' && typeof value.sortTime === 'number';
}

function entryOf({ id, metadata: { folder }, sortTime }: SessionHead): IndexEntry {
  return { id, folder: typeof folder === 'string' ? folder : undefined, sortTime };
}

function firstOfEachFolder(entries: readonly IndexEntry[]): IndexEntry[] {
  const byFolder = new Map<unknown, IndexEntry>();
  for (const entry of entries) if (!byFolder.has(entry.folder)) byFolder.set(entry.folder, entry);
  return [...byFolder.values()].slice(0, maxFolders);
}

export function indexOf({ heads, unreadable }: Listing): Index {
  return { entries: firstOfEachFolder(heads.map(entryOf)), unreadable: [...unreadable.keys()] };
}

/** The index after a save; nothing if the session has left a folder, whose latest is then unknown. */
export function withSave(index: Index, head: SessionHead): Index | undefined {
  const saved = entryOf(head);
  if (index.entries.some(({ id, folder }) => id === saved.id && folder !== saved.folder)) return undefined;
  return { ...index, entries: firstOfEachFolder([saved, ...index.entries]) };
}

/** Whether a working folder that the index lacks is known to have no session. */
export function holdsEveryFolder({ entries }: Index): boolean {
  return entries.length < maxFolders;
}

/**
 * `sessions/.index/latest.json`, a cache that spares `latest` and `save` from reading every session. It notes when
 * the `sessions` folder last changed, so a file that is added, replaced or deleted behind its back puts it out of date.
 */
export class IndexFile {
  readonly path: string;
  readonly #dir: string;

  constructor(sessionsDir: string) {
    this.path = join(sessionsDir, '.index', 'latest.json');
    this.#dir = sessionsDir;
  }

  /** When the list of files in the `sessions` folder last changed. */
  folderTime(): string {
    return String(statSync(this.#dir, { bigint: true, throwIfNoEntry: false })?.ctimeNs);
  }

  /** Nothing if it is missing, out of date or unreadable. */
  read(): Index | undefined {
    try {
      const json: unknown = JSON.parse(readFileSync(this.path, 'utf8'));
      if (!hasHeader(this.path, json, 'session-index') || json.folderTime !== this.folderTime())
        return undefined;
      const { entries, unreadable } = json;
      const isSound = isListOf(entries, isEntry) && isListOf(unreadable, (name) => typeof name === 'string');
      return isSound ? ({ entries, unreadable } as Index) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Stores an index that was true at `folderTime`. Spends the lock. */
  write(lock: Lock, index: Index, folderTime = this.folderTime()): void {
    const text = JSON.stringify({ ...headerOf('session-index'), folderTime, ...index });
    try {
      lock.replace(Buffer.from(`${text}\n`));
    } catch {
      // Without the cache, the next call is only slower.
    }
  }

  remove(): void {
    withDiskErrors('write', this.path, () => removeFile(this.path));
  }
}
