import type { Candidate } from '@virgule/schema';
import { matchPositions } from './match.js';
import { ValueIndex } from './value-index.js';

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

export const isCandidate = (given: unknown): given is Candidate =>
  typeof given === 'string' || typeof (given as { value?: unknown } | null)?.value === 'string';

export const textOf = (candidate: Candidate): string =>
  typeof candidate === 'string' ? candidate : candidate.value;

/** Prepares candidates for ranking. While a word is typed, each query looks only at what the last one left. */
export function createRanker(candidates: Iterable<Candidate>): Ranker {
  const all = [...candidates];
  const index = new ValueIndex(all.map(textOf));
  return {
    rank(query, { limit = Infinity } = {}) {
      if (!(limit >= 1)) return [];
      const found =
        query === ''
          ? all.slice(0, limit)
          : index.search(query, Math.floor(limit)).map((at) => all[at] as Candidate);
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
