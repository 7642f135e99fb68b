import type { Candidate } from '@virgule/schema';
import { textOf } from './ranker.js';
import { ValueIndex } from './value-index.js';

/** The first `limit` candidates that `accepts` lets through. */
function firstOf(
  list: readonly Candidate[],
  limit: number,
  accepts: (value: string) => boolean,
): Candidate[] {
  const first: Candidate[] = [];
  for (const candidate of list) {
    if (first.length >= limit) break;
    if (accepts(textOf(candidate))) first.push(candidate);
  }
  return first;
}

/**
 * Cuts one completer's answers down to their best. It keeps its index for as long as they hold the same values. A list
 * can be changed in place, so each is compared with the last, which costs a small part of indexing it.
 */
export class Shortlister {
  #values: readonly string[] = [];
  #index: ValueIndex | undefined;

  /** At most `limit` candidates, best first, each value once. */
  best(list: readonly Candidate[], query: string, limit: number): Candidate[] {
    if (!(limit >= 1)) return [];
    const seen = new Set<string>();
    const isNew = (value: string): boolean => seen.size < seen.add(value).size;
    if (query === '') return firstOf(list, limit, isNew);
    if (!this.#index || !this.#holds(list)) {
      this.#values = list.map(textOf);
      this.#index = new ValueIndex(this.#values);
    }
    return this.#index.search(query, Math.floor(limit), isNew).map((at) => list[at] as Candidate);
  }

  #holds(list: readonly Candidate[]): boolean {
    const values = this.#values;
    if (list.length !== values.length) return false;
    for (let at = 0; at < values.length; at++) if (textOf(list[at] as Candidate) !== values[at]) return false;
    return true;
  }
}
