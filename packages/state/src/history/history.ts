import { join } from 'node:path';
import { searchLines } from '@virgule/internal/search-lines';
import { fileNameOf } from '../disk/file-name.js';
import type { StateFolder } from '../disk/state-folder.js';
import { withLock } from '../disk/with-lock.js';
import { checkInteger } from '../errors/state-error.js';
import { HistoryFile } from './history-file.js';
import { recordOf } from './records.js';

/** What a history keeps. */
export interface HistoryOptions {
  /** How many entries to keep. Default 10,000. */
  readonly keep?: number;
  /** Gives the line to store, with its secrets hidden, or nothing to leave it out. */
  readonly mask?: (line: string) => string | undefined;
}

/** Entered lines, shared by every console that opens them. */
export interface History {
  readonly path: string;
  /** The entries on disk now, oldest first. */
  load(): Promise<string[]>;
  /** Says whether the line was stored. A blank, an immediate repeat or one that starts with a space is not. */
  add(line: string): Promise<boolean>;
  /** The entries that hold `text`, or start with it, newest first and each once. Lower case matches any case. */
  search(
    text: string,
    options?: { readonly match?: 'substring' | 'prefix'; readonly limit?: number },
  ): Promise<string[]>;
  clear(): Promise<void>;
}

export function openHistory(folder: StateFolder, name: string, options: HistoryOptions): History {
  const { keep = 10_000, mask = (line) => line } = options;
  const path = join(folder.dir, 'history', `${fileNameOf(name)}.jsonl`);
  const file = new HistoryFile(folder, path, checkInteger('keep', keep, 1));

  let told: string | undefined;
  const load = async () => {
    const { records, fault } = file.read();
    if (fault && fault !== told) folder.notify(fault);
    told = fault;
    return records.map(({ line }) => line);
  };

  return {
    path,
    load,
    async add(typed) {
      const line = /^\S/.test(typed) ? mask(typed) : undefined;
      if (!line?.trim() || file.isDiscarded()) return false;
      return withLock(folder, path, (lock) => file.add(lock, recordOf(line, new Date().toISOString())));
    },
    async search(text, options) {
      const newestFirst = new Set((await load()).reverse());
      return searchLines(newestFirst, text, options).map(({ line }) => line);
    },
    async clear() {
      if (!file.isDiscarded()) await withLock(folder, path, (lock) => file.clear(lock));
    },
  };
}
