import { join } from 'node:path';
import { fileNameOf } from '../disk/file-name.js';
import { namesIn } from '../disk/file-system.js';
import { isRecord } from '../disk/header.js';
import type { StateFolder } from '../disk/state-folder.js';
import { type ParsedFile, StoredFile } from '../disk/stored-file.js';
import { DocumentFile, type DocumentOptions, versionOf } from '../document/document-file.js';
import { checkInteger, isStateError } from '../errors/state-error.js';

/** A session's state as it was saved. */
export interface SavedSession<T = unknown> {
  readonly id: string;
  /** An ISO 8601 time. */
  readonly savedAt: string;
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly state: T;
}

/** Sessions kept between runs, one file each. */
export interface SavedSessions<T = unknown> {
  /** Metadata that is left out stays as it was. */
  save(
    session: Pick<SavedSession<T>, 'id' | 'state'> & Partial<Pick<SavedSession, 'metadata'>>,
  ): Promise<void>;
  load(id: string): Promise<SavedSession<T> | undefined>;
  /** The first of `list`, loaded. */
  latest(): Promise<SavedSession<T> | undefined>;
  /** Newest first. A file that cannot be read is left out, with a notice. */
  list(): Promise<Omit<SavedSession, 'state'>[]>;
  /** Says whether there was such a session. */
  remove(id: string): Promise<boolean>;
  /** Removes those beyond the newest `keep`, and those last saved `before` a time. Gives their ids. */
  prune(options: { readonly keep?: number; readonly before?: Date }): Promise<string[]>;
}

type Summary = Omit<SavedSession, 'state'>;

export function openSessions<T>(folder: StateFolder, options: DocumentOptions<T>): SavedSessions<T> {
  versionOf(options);
  const dir = join(folder.dir, 'sessions');
  const at = (fileName: string) =>
    new DocumentFile(new StoredFile(folder, join(dir, fileName), 'session'), 'state', options);
  const named = (id: string) => at(`${fileNameOf(id)}.json`);

  const summaryOf = ({ file }: DocumentFile<T>, stored: ParsedFile): Summary => {
    const { id, metadata = {} } = stored.json;
    if (typeof id !== 'string' || named(id).file.path !== file.path) {
      throw file.wrongValue(stored, ['id'], 'Expected the id that the file is named after.');
    }
    if (!isRecord(metadata)) throw file.wrongValue(stored, ['metadata'], 'Expected an object.');
    return { id, savedAt: file.savedAt(stored), metadata };
  };

  const listed = (fileName: string): Summary[] => {
    try {
      const document = at(fileName);
      const stored = document.file.read();
      if (stored) document.isOlder(stored);
      return stored ? [summaryOf(document, stored)] : [];
    } catch (error) {
      if (!isStateError(error)) throw error;
      folder.notify(`A saved session was left out. ${error.message} ${error.hint}`);
      return [];
    }
  };

  const list = async () =>
    namesIn(dir)
      .filter((fileName) => /^[^.]+\.json$/.test(fileName))
      .flatMap(listed)
      .sort((a, b) => Date.parse(b.savedAt) - Date.parse(a.savedAt));

  const load = async (id: string) => {
    const document = named(id);
    const loaded = await document.read();
    return loaded && { ...summaryOf(document, loaded.stored), state: loaded.value };
  };

  return {
    list,
    load,
    async save({ id, state, metadata }) {
      const document = named(id);
      const given = metadata && { metadata: document.encode(metadata, 'metadata') };
      await document.write({ id, savedAt: folder.now(), ...given }, state);
    },
    async latest() {
      const [newest] = await list();
      return newest && load(newest.id);
    },
    remove: async (id) => named(id).remove(),
    async prune({ keep, before }) {
      if (keep !== undefined) checkInteger('keep', keep, 0);
      const removed: string[] = [];
      for (const [index, { id, savedAt }] of (await list()).entries()) {
        if (index < (keep ?? Infinity) && !(before && new Date(savedAt) < before)) continue;
        const document = named(id);
        // One that has been saved since it was listed is in use.
        const isGone = await document.withLockUnlessNewer(
          (lock, stored) => stored && document.file.savedAt(stored) === savedAt && document.file.remove(lock),
        );
        if (isGone) removed.push(id);
      }
      return removed;
    },
  };
}
