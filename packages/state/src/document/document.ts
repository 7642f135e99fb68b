import { join } from 'node:path';
import { settle } from '@virgule/schema';
import { fileNameOf } from '../disk/file-name.js';
import type { StateFolder } from '../disk/state-folder.js';
import { StoredFile } from '../disk/stored-file.js';
import { stateError } from '../errors/state-error.js';
import { DocumentFile, type DocumentOptions } from './document-file.js';

/** One typed value in one file, shared safely by any number of processes. */
export interface Document<T> {
  readonly path: string;
  /** The data as it is on disk now, or the schema's defaults. Each call gives a copy of its own. */
  read(): Promise<T>;
  /**
   * Reads, changes and writes under the file's lock, and gives the new data once it is on disk. `change`
   * returns the data or alters it in place. It runs again, on newer data, if the lock is lost meanwhile.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit.
  update(change: (data: T) => T | void | Promise<T | void>): Promise<T>;
  /** Replaces the data. */
  write(data: T): Promise<T>;
  /** Sets the file aside and puts the last good copy in its place. Says whether there was such a copy. */
  restore(): Promise<boolean>;
  /** Deletes the file, so that the defaults apply again. Says whether there was one. */
  remove(): Promise<boolean>;
}

export function openDocument<T>(folder: StateFolder, name: string, options: DocumentOptions<T>): Document<T> {
  const path = join(folder.dir, 'documents', `${fileNameOf(name)}.json`);
  const document = new DocumentFile(new StoredFile(folder, path, 'document'), 'data', options);

  const defaults = async (): Promise<T> => {
    const { schema } = options;
    if (schema?.info.optional) return schema.info.fallback?.() as T;
    const result = schema && (await settle(schema.fromJson(schema.info.kind === 'list' ? [] : {})));
    if (!result || result.ok) return (result ? result.value : {}) as T;
    throw stateError(
      'invalid-value',
      `${path} does not exist yet and has no default: ${result.problem.message}`,
      {
        file: path,
        hint: 'Give each field of the schema a default, or call write first.',
      },
    );
  };

  return {
    path,
    async read() {
      const loaded = await document.read();
      return loaded ? loaded.value : defaults();
    },
    update: (change) =>
      document.update({ name }, async (before) => {
        const data = before ? before.value : await defaults();
        const changed = await change(data);
        return changed === undefined ? data : changed;
      }),
    write: (data) => document.write({ name }, data),
    restore: () => document.withLockUnlessNewer((lock) => document.file.restore(lock) !== undefined),
    remove: () => document.remove(),
  };
}
