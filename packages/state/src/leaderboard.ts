import { join } from 'node:path';
import { type Type, t } from '@virgule/schema';
import { fileNameOf } from './disk/file-name.js';
import type { StateFolder } from './disk/state-folder.js';
import { StoredFile } from './disk/stored-file.js';
import { DocumentFile, type Loaded } from './document/document-file.js';
import { cannotStore } from './document/encode.js';
import { checkInteger, stateError } from './errors/state-error.js';

/** One contender. */
export interface LeaderboardEntry<T = unknown> {
  readonly id: string;
  readonly score: number;
  readonly data?: T;
}

/** How a leaderboard ranks. */
export interface LeaderboardOptions<T> {
  /** Which scores come first. Default `highest`. */
  readonly order?: 'highest' | 'lowest';
  /** How many entries to keep. Default 20. */
  readonly keep?: number;
  /** The type of each entry's `data`. */
  readonly schema?: Type<T>;
}

/** A hall of fame. */
export interface Leaderboard<T = unknown> {
  readonly path: string;
  /** Adds entries, each replacing any earlier one with its id, and gives the new list. */
  merge(entries: Iterable<LeaderboardEntry<T>>): Promise<LeaderboardEntry<T>[]>;
  /** Best first. Of equal scores, the one that was ahead stays ahead. */
  list(): Promise<LeaderboardEntry<T>[]>;
  /** The best entry ever merged, even if its id has since done worse. */
  best(): Promise<LeaderboardEntry<T> | undefined>;
  /** Forgets every entry, the best included. */
  clear(): Promise<void>;
}

interface Board<T> {
  readonly order: string;
  readonly best?: LeaderboardEntry<T>;
  readonly entries: LeaderboardEntry<T>[];
}

export function openLeaderboard<T>(
  folder: StateFolder,
  name: string,
  options: LeaderboardOptions<T>,
): Leaderboard<T> {
  const { order = 'highest', keep = 20 } = options;
  checkInteger('keep', keep, 1);
  if (order !== 'highest' && order !== 'lowest') {
    throw new TypeError(`The order must be "highest" or "lowest", not ${JSON.stringify(order)}.`);
  }
  const path = join(folder.dir, 'leaderboards', `${fileNameOf(name)}.json`);
  const entry = t.object({
    id: t.string(),
    score: t.number(),
    data: (options.schema ?? t.json()).optional(),
  });
  const schema = t.object({
    order: t.choice(['highest', 'lowest']),
    best: entry.optional(),
    entries: t.list(entry),
  });
  const file = new StoredFile(folder, path, 'leaderboard');
  const document = new DocumentFile(file, 'data', { schema: schema as unknown as Type<Board<T>> });

  const compare = (a: LeaderboardEntry<T>, b: LeaderboardEntry<T>) =>
    order === 'lowest' ? a.score - b.score : b.score - a.score;
  const ranked = (entries: Iterable<LeaderboardEntry<T>>) => [...entries].sort(compare).slice(0, keep);

  const boardOf = (loaded: Loaded<Board<T>> | undefined): Board<T> => {
    const board = loaded?.value ?? { order, entries: [] };
    if (board.order === order) return board;
    throw stateError('invalid-value', `${path} ranks the ${board.order} score first, not the ${order}.`, {
      file: path,
      hint: 'Open it in the same order, or use another name.',
    });
  };

  return {
    path,
    async merge(given) {
      const fresh = [...given];
      // One that would fall off the end is checked too: a NaN among the scores upsets the whole order.
      const stray = fresh.findIndex(({ id, score }) => typeof id !== 'string' || !Number.isFinite(score));
      if (stray >= 0) {
        const reason = 'it needs a string as its id and a finite number as its score.';
        throw cannotStore(path, ['entries', stray], reason, 'Leave out entries that have no score.');
      }
      const merged = await document.update({ name }, (before) => {
        let { best, entries } = boardOf(before);
        const byId = new Map(entries.map((old) => [old.id, old]));
        for (const next of fresh) {
          byId.set(next.id, next);
          const lead = best ? compare(best, next) : 1;
          if (lead > 0 || (lead === 0 && next.id === best?.id)) best = next;
        }
        return { order, best, entries: ranked(byId.values()) };
      });
      return merged.entries;
    },
    list: async () => ranked(boardOf(await document.read()).entries),
    best: async () => boardOf(await document.read()).best,
    async clear() {
      await document.remove();
    },
  };
}
