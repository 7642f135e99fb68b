import type { Candidate } from '@virgule/schema';
import { foldCase, matchPositions, scoreMatch, tier } from './match.js';

/** A candidate that fits a query. */
export interface Ranked {
  readonly value: string;
  readonly summary?: string;
  /** More is expected to follow it, as after a folder. */
  readonly partial?: boolean;
  /** The positions in `value` of the query's characters, for highlighting. */
  readonly matches: readonly number[];
}

/** Candidates, prepared for many queries. */
export interface Ranker {
  /** The exact match, then those that start with the query in their given order, then fuzzy ones, best first. */
  rank(query: string, options?: { readonly limit?: number }): Ranked[];
}

export const textOf = (candidate: Candidate): string =>
  typeof candidate === 'string' ? candidate : candidate.value;

/** A bit for each letter in a text. A candidate that lacks one of a query's bits cannot match it. */
function maskOf(lower: string): number {
  let mask = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    mask |= 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + (code % 6));
  }
  return mask;
}

/** Sort keys hold a score above a candidate's index. */
const indexSpace = 2 ** 30;

/** The lowest keys, in order. It sorts only when twice as many as are wanted have gathered. */
class LowestKeys {
  readonly #keys: number[] = [];
  /** A score from here up cannot be among the best. */
  cutoff = Infinity;

  constructor(readonly limit: number) {}

  add(score: number, index: number): void {
    if (this.#keys.push(score * indexSpace + index) >= this.limit * 2) this.take();
  }

  take(): number[] {
    const keys = this.#keys.sort((a, b) => a - b);
    if (keys.length >= this.limit) {
      keys.length = this.limit;
      this.cutoff = Math.floor((keys.at(-1) as number) / indexSpace);
    }
    return keys;
  }
}

/** Prepares candidates for ranking. While a word is typed, each query looks only at what the last one left. */
export function createRanker(candidates: Iterable<Candidate>): Ranker {
  const all = [...candidates];
  const values = all.map(textOf);
  const lowers = values.map(foldCase);
  const masks = new Int32Array(all.length);
  const firsts = new Uint16Array(all.length);
  const sizes = new Uint32Array(all.length);
  lowers.forEach((lower, index) => {
    masks[index] = maskOf(lower);
    firsts[index] = lower.charCodeAt(0);
    sizes[index] = lower.length;
  });
  /** The candidates that may match anything that starts with `narrowedBy`. */
  const left = new Int32Array(all.length);
  let [leftCount, narrowedBy]: [number, string | undefined] = [0, undefined];

  function search(query: string, limit: number): number[] {
    const letters = foldCase(query);
    const [mask, first, size] = [maskOf(letters), letters.charCodeAt(0), letters.length];
    const isNarrowed = narrowedBy !== undefined && letters.startsWith(narrowedBy);
    const count = isNarrowed ? leftCount : all.length;
    const best = new LowestKeys(limit);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const index = isNarrowed ? (left[at] as number) : at;
      if (((masks[index] as number) & mask) !== mask) continue;
      const length = sizes[index] as number;
      // The best that it could score is known without reading it, and is often not good enough.
      const atBest =
        firsts[index] !== first
          ? tier.fuzzy + Math.min(length, 999)
          : length === size
            ? tier.exact
            : tier.prefix;
      if (atBest < best.cutoff) {
        const score = scoreMatch(values[index] as string, lowers[index] as string, query, letters);
        if (score < 0) continue;
        if (score < best.cutoff) best.add(score, index);
      }
      left[kept++] = index;
    }
    [leftCount, narrowedBy] = [kept, letters];
    return best.take().map((key) => key % indexSpace);
  }

  return {
    rank(query, { limit = Infinity } = {}) {
      if (!(limit >= 1)) return [];
      const found =
        query === ''
          ? all.slice(0, limit)
          : search(query, Math.floor(limit)).map((index) => all[index] as Candidate);
      return found.map((candidate) => {
        const value = textOf(candidate);
        const { summary, partial } = typeof candidate === 'string' ? ({} as Ranked) : candidate;
        const matches = matchPositions(value, query) ?? [];
        const ranked: Ranked = summary === undefined ? { value, matches } : { value, summary, matches };
        return partial ? { ...ranked, partial } : ranked;
      });
    },
  };
}
