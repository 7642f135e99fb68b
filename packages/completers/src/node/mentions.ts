import { resolve } from 'node:path';
import type { Candidate, Completer } from '@virgule/schema';
import { defaultLimit } from '../engine/complete-word.js';
import { findWord, type OwnWord } from '../engine/own-word.js';
import { textOf } from '../ranking/ranker.js';
import { Shortlister } from '../ranking/shortlister.js';
import { Listing } from './listing.js';
import { mentionsIn, pathEnd, readPath, writePath } from './mention-syntax.js';

/** Which paths can be mentioned. */
export interface MentionOptions {
  /** The folder whose files are offered. Default: the working folder at the time. */
  readonly cwd?: string;
  /** After how many milliseconds the folder is read again, when a mention is next typed. Default 5,000. */
  readonly maxAge?: number;
}

/** The path of the mention that the cursor is in. */
function pathAt(line: string, cursor: number): Omit<OwnWord, 'completer'> | undefined {
  for (const mention of mentionsIn(line)) {
    const { start, end, isQuoted } = mention;
    if (cursor < start || cursor > end) continue;
    // A quote that is still open would otherwise take the rest of the line with it.
    const isOpen = isQuoted && (end === start + 1 || line[end - 1] !== '"');
    const to = isOpen ? Math.max(cursor, start + 1) : Math.max(cursor, pathEnd(line, mention));
    return {
      from: start,
      to,
      text: readPath(line.slice(start, cursor)),
      write: (path) => writePath(path, isQuoted),
    };
  }
  return undefined;
}

/** Completes `@` to any file or folder that no `.gitignore` rules out, by a few letters of its path. */
export function mentions({ cwd = '', maxAge = 5000 }: MentionOptions = {}): Completer {
  let listing: Listing | undefined;
  const listPaths = ({ session }: { readonly session: unknown }): Promise<readonly Candidate[]> => {
    const folder = resolve(cwd);
    if (listing?.folder !== folder) listing = new Listing(folder, maxAge);
    return listing.paths((session as { signal?: AbortSignal } | undefined)?.signal);
  };
  const shortlister = new Shortlister();

  /** In an argument, or behind another completer, a candidate has to be all of the text. */
  const completeWhole: Completer = async (request) => {
    const word = pathAt(request.text, request.text.length);
    if (!word) return [];
    const lead = request.text.slice(0, word.from);
    return shortlister.best(await listPaths(request), word.text, defaultLimit).flatMap((path) => {
      const written = word.write(textOf(path));
      return written === undefined ? [] : { value: lead + written, partial: typeof path !== 'string' };
    });
  };
  return Object.assign(completeWhole, {
    [findWord](line: string, cursor: number): OwnWord | undefined {
      const word = pathAt(line, cursor);
      return word && { ...word, completer: listPaths };
    },
  });
}
