import { constants, fdatasyncSync, fstatSync, ftruncateSync, readSync, writeFileSync } from 'node:fs';
import { CopyRemover, damagedSuffix } from '../disk/copies.js';
import { ifPresent, readBytes, statOf, withDiskErrors, withFile } from '../disk/file-system.js';
import type { Lock } from '../disk/lock.js';
import type { StateFolder } from '../disk/state-folder.js';
import { isBlank } from '../disk/stored-file.js';
import { tooLarge } from '../errors/state-error.js';
import { type HistoryRecord, header, readRecords } from './records.js';

function readRange(descriptor: number, start: number, end: number): Buffer {
  const bytes = Buffer.alloc(end - start);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
}

/** A log that grows by appending, and is rewritten only to trim it or to return it to plain UTF-8. */
export class HistoryFile {
  readonly #folder: StateFolder;
  readonly #path: string;
  readonly #keep: number;
  /** How far the file has been counted, so that an append reads only what others have added since. */
  #seen: { id: string; size: number; count: number; last?: string } | undefined;

  constructor(folder: StateFolder, path: string, keep: number) {
    this.#folder = folder;
    this.#path = path;
    this.#keep = keep;
  }

  read(): { records: HistoryRecord[]; fault?: string; bytes: Buffer } {
    const bytes = readBytes(this.#path, this.#folder.documentSize) ?? Buffer.from(header);
    const { records, damaged } = readRecords(this.#path, bytes);
    const skipped = `${damaged} damaged ${damaged === 1 ? 'record was' : 'records were'} skipped in ${this.#path}.`;
    const empty = isBlank(bytes) ? `${this.#path} was empty, so the history starts afresh.` : undefined;
    return { records: records.slice(-this.#keep), fault: damaged > 0 ? skipped : empty, bytes };
  }

  /** Says whether the record was stored or was a repeat; nothing if the file must be rewritten instead. */
  #append(lock: Lock, descriptor: number, record: HistoryRecord): boolean | undefined {
    const { size, ino, birthtimeMs } = fstatSync(descriptor);
    const id = `${ino}:${birthtimeMs}`;
    const text = `${record.text}\n`;
    if (size + Buffer.byteLength(text) >= this.#folder.documentSize) return undefined;
    if (readRange(descriptor, 0, header.length).toString() !== header) return undefined;

    const seen =
      this.#seen?.id === id && this.#seen.size <= size ? this.#seen : { size: 0, count: 0, last: undefined };
    const { records, damaged } = readRecords(this.#path, readRange(descriptor, seen.size, size));
    const count = seen.count + records.length;
    const last = records.at(-1)?.line ?? seen.last;
    // The slack makes the cost of trimming a constant share of each append.
    if (damaged > 0 || count >= this.#keep * 1.1) return undefined;
    this.#seen = { id, size, count, last };
    if (last === record.line) return false;

    const isEnded = readRange(descriptor, size - 1, size)[0] === 10;
    try {
      writeFileSync(descriptor, isEnded ? text : `\n${text}`);
    } catch (error) {
      lock.confirm();
      ftruncateSync(descriptor, size);
      throw error;
    }
    fdatasyncSync(descriptor);
    return true;
  }

  add(lock: Lock, record: HistoryRecord): boolean {
    if (Buffer.byteLength(record.text) > this.#folder.documentSize / 2) {
      throw tooLarge(this.#path, this.#folder.documentSize);
    }
    const appended = withDiskErrors('write', this.#path, () =>
      ifPresent(() =>
        withFile(lock.target, constants.O_RDWR | constants.O_APPEND, (descriptor) =>
          this.#append(lock, descriptor, record),
        ),
      ),
    );
    if (appended !== undefined) {
      // Had the lock been broken, a trim might have replaced the file that was just appended to.
      lock.confirm();
      return appended;
    }
    const { records, fault, bytes } = this.read();
    if (fault) {
      const aside = lock.writeBeside(damagedSuffix(this.#folder.now()), bytes);
      this.#folder.notify(`${fault} The old file was kept as ${aside}.`);
    }
    const isNew = records.at(-1)?.line !== record.line;
    this.#replace(lock, isNew ? [...records, record] : records);
    return isNew;
  }

  /** Whether the file is a null device, or a link to one: the user's way of saying that nothing is to be kept. */
  isDiscarded(): boolean {
    return statOf(this.#path)?.isCharacterDevice() === true;
  }

  /** Empties the file, and deletes the copies that were set aside. */
  clear(lock: Lock): void {
    // Reading refuses a file from a newer version.
    this.read();
    lock.confirm();
    new CopyRemover().removeCopiesOf(lock.target);
    this.#replace(lock, []);
  }

  /** Writes the newest records that fit the cap, and leave room to append within the size limit. */
  #replace(lock: Lock, records: readonly HistoryRecord[]): void {
    let room = this.#folder.documentSize * 0.9 - header.length;
    const lines = records.slice(-this.#keep).map(({ text }) => `${text}\n`);
    const firstLeftOut = lines.findLastIndex((line) => {
      room -= Buffer.byteLength(line);
      return room < 0;
    });
    this.#seen = undefined;
    lock.replace(Buffer.from(header + lines.slice(firstLeftOut + 1).join('')));
  }
}
