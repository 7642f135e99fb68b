import { existsSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText, type JsonPart, locateJson, parseJson } from '@virgule/files';
import {
  codeOf,
  type Path,
  pathText,
  type StateError,
  stateError,
  tooDeep,
  tooLarge,
} from '../errors/state-error.js';
import { CopyRemover, damagedSuffix } from './copies.js';
import { keepExactNumbers } from './exact-numbers.js';
import {
  ifPresent,
  readBytes,
  realTarget,
  removeFile,
  retryWhileInUse,
  syncFolder,
  withDiskErrors,
} from './file-system.js';
import { type Format, hasHeader, headerOf, type JsonObject } from './header.js';
import { type Lock, lockLost } from './lock.js';
import { overriddenParts, repeatedKeysNotice } from './repeated-keys.js';
import type { StateFolder } from './state-folder.js';
import { tryLock } from './with-lock.js';

/** A file that parsed and is in the expected format. */
export interface ParsedFile {
  readonly bytes: Buffer;
  readonly text: string;
  readonly json: JsonObject;
}

/** Nothing but zero bytes, white space and a byte-order mark: what a crash or a stray `>` leaves. */
export function isBlank(bytes: Buffer): boolean {
  const mark = /^(efbbbf|fffe|feff)?/.exec(bytes.toString('hex', 0, 3))?.[0] ?? '';
  return bytes
    .subarray(mark.length / 2)
    .every((byte) => byte === 0 || byte === 32 || (byte > 8 && byte < 14));
}

/** One JSON file that says its format, with its last good copy. Everything but history is one of these. */
export class StoredFile {
  readonly folder: StateFolder;
  readonly path: string;
  readonly #format: Format;
  /** The ending of the last good copy. Snapshots have none: the round before serves. */
  readonly #copy: string | undefined;
  #written: string | undefined;

  constructor(folder: StateFolder, path: string, format: Format) {
    this.folder = folder;
    this.path = path;
    this.#format = format;
    this.#copy = ['snapshot', 'checkpoint', 'pointer'].includes(format) ? undefined : '.bak';
  }

  /** Whether a file is as this object last wrote it, so that what was checked then need not be checked again. */
  isAsWritten({ text }: ParsedFile): boolean {
    return text === this.#written;
  }

  #remedy(): string {
    const copy = this.#copy && realTarget(this.path) + this.#copy;
    return copy && existsSync(copy)
      ? `Correct the file, or restore the last good copy by copying ${copy} over it.`
      : 'Correct the file, or move it away to start afresh.';
  }

  /** The error for a value in the file that is not what it should be. */
  wrongValue({ text }: ParsedFile, path: Path, reason: string): StateError {
    const { line, column } = locateJson(text, path);
    const message = `${this.path} has a wrong value at line ${line}, column ${column} (${pathText(path)}): ${reason}`;
    return stateError('invalid-value', message, { file: this.path, hint: this.#remedy() });
  }

  /** When the file says that it was saved, in the one ISO 8601 form that sorts as text. */
  savedAt(stored: ParsedFile): string {
    const { savedAt } = stored.json;
    const time = typeof savedAt === 'string' ? Date.parse(savedAt) : Number.NaN;
    if (Number.isNaN(time)) throw this.wrongValue(stored, ['savedAt'], 'Expected a time.');
    return new Date(time).toISOString();
  }

  #parse(bytes: Buffer): ParsedFile {
    const file = this.path;
    let text: string;
    let json: unknown;
    try {
      text = decodeText(bytes, { name: file });
      json = parseJson(text, { name: file });
    } catch (cause) {
      throw stateError('damaged', (cause as Error).message, { file, hint: this.#remedy(), cause });
    }
    if (hasHeader(file, json, this.#format)) return { bytes, text, json };
    const header = JSON.stringify(headerOf(this.#format)).slice(1, -1);
    throw stateError('damaged', `${file} is not a ${this.#format} file: it lacks ${header}.`, {
      file,
      hint: this.#remedy(),
    });
  }

  #lastGood(): ParsedFile | undefined {
    const bytes = this.#copy && readBytes(realTarget(this.path) + this.#copy, this.folder.documentSize);
    try {
      return bytes ? this.#parse(bytes) : undefined;
    } catch (error) {
      if (codeOf(error) === 'damaged') return undefined;
      throw error;
    }
  }

  /** Reads with no lock and no waiting. A blank file is mended if that can be done at once. */
  read(): ParsedFile | undefined {
    const bytes = readBytes(this.path, this.folder.documentSize);
    if (!bytes || !isBlank(bytes)) return bytes && this.#parse(bytes);
    let lock: Lock | undefined;
    try {
      lock = tryLock(this.folder, this.path);
      if (lock) return this.readLocked(lock);
    } catch (error) {
      if (codeOf(error) === 'lock-lost') return this.#lastGood();
      if (!codeOf(error)?.startsWith('E')) throw error;
    } finally {
      lock?.release();
    }
    const good = this.#lastGood();
    this.folder.notify(`${this.path} is empty. Using ${good ? 'the last good copy' : 'no data'} for now.`);
    return good;
  }

  /** Reads in order to write. */
  readLocked(lock: Lock): ParsedFile | undefined {
    const bytes = readBytes(this.path, this.folder.documentSize);
    if (!bytes || !isBlank(bytes)) return bytes && this.#parse(bytes);
    const aside = this.restore(lock);
    if (aside === undefined) {
      this.folder.notify(`${this.path} was empty and has no good copy. It is now ${this.setAside(lock)}.`);
      return undefined;
    }
    this.folder.notify(
      `${this.path} was empty, so the last good copy was restored. It was kept as ${aside}.`,
    );
    throw lockLost(this.path);
  }

  /** Puts the last good copy back, which spends the lock. Gives where the old file went; nothing if no copy. */
  restore(lock: Lock): string | undefined {
    const good = this.#lastGood();
    if (!good) return undefined;
    const bytes = readBytes(this.path, this.folder.documentSize) ?? new Uint8Array();
    const aside = lock.writeBeside(damagedSuffix(this.folder.now()), bytes);
    lock.replace(good.bytes);
    return aside;
  }

  /** Moves a damaged file out of the way, and gives its new path. */
  setAside(lock: Lock): string {
    const aside = lock.target + damagedSuffix(this.folder.now());
    lock.confirm();
    withDiskErrors('write', this.path, () =>
      ifPresent(() => retryWhileInUse(this.path, () => renameSync(lock.target, aside))),
    );
    return aside;
  }

  #overriddenIn(stored: ParsedFile): JsonPart[] {
    try {
      return this.isAsWritten(stored) ? [] : overriddenParts(stored.text);
    } catch (error) {
      throw error instanceof RangeError ? tooDeep(this.path, this.folder.nesting) : error;
    }
  }

  /** Replaces the file. If it repeats a key, it holds values that were never read, so it is kept aside. */
  #replace(lock: Lock, bytes: Buffer, before?: ParsedFile): void {
    const overridden = before ? this.#overriddenIn(before) : [];
    const aside =
      before && overridden.length > 0 && lock.writeBeside(damagedSuffix(this.folder.now()), before.bytes);
    lock.replace(bytes, this.#copy);
    if (aside) this.folder.notify(repeatedKeysNotice(this.path, overridden, aside));
  }

  /** Writes `fields` over those of `before`, unless that changes nothing. Spends the lock. */
  write(lock: Lock, fields: JsonObject, before?: ParsedFile): void {
    const limit = this.folder.documentSize;
    let text: string;
    try {
      text = `${JSON.stringify({ ...headerOf(this.#format), ...before?.json, ...fields }, null, 2)}\n`;
    } catch {
      throw tooLarge(this.path, limit);
    }
    if (before) text = keepExactNumbers(this.path, before.text, text);
    if (text === before?.text) lock.confirm();
    else {
      const bytes = Buffer.from(text);
      if (bytes.length > limit) throw tooLarge(this.path, limit);
      this.#replace(lock, bytes, before);
    }
    this.#written = text;
  }

  /** Deletes the file and every copy of it. Says whether there was a file. */
  remove(lock: Lock, copies = new CopyRemover()): boolean {
    lock.confirm();
    // The copies go first: were this cut short, a file that is gone would leave them behind for good.
    copies.removeCopiesOf(lock.target);
    return withDiskErrors('write', this.path, () => {
      const wasThere = removeFile(lock.target);
      syncFolder(dirname(lock.target));
      return wasThere;
    });
  }
}
