import type { Candidate } from '@virgule/schema';
import { isCandidate, textOf } from './ranker.js';
import { ValueIndex } from './value-index.js';

/** The first `limit` candidates that `accepts` lets through. */
function firstOf(
  answer: readonly unknown[],
  limit: number,
  accepts: (value: string) => boolean,
): Candidate[] {
  const first: Candidate[] = [];
  for (const item of answer) {
    if (first.length >= limit) break;
    if (isCandidate(item) && accepts(textOf(item))) first.push(item);
  }
  return first;
}

function holdsValues(answer: readonly unknown[], values: readonly string[]): answer is readonly Candidate[] {
  if (answer.length !== values.length) return false;
  for (let at = 0; at < values.length; at++) {
    // Unlike `===`, `Object.is` tells that a string is the very same one without fetching it from memory.
    if (
      !Object.is(answer[at], values[at]) &&
      (answer[at] as { value?: unknown } | null)?.value !== values[at]
    )
      return false;
  }
  return true;
}

/**
 * Cuts one completer's answers down to their best. It keeps its index for as long as they hold the same values. A list
 * can be changed in place, so each is compared with the last, unless it is frozen along with its items.
 */
export class Shortlister {
  #lastAnswer: readonly unknown[] = [];
  /** Whether that answer cannot change, and holds nothing but candidates. */
  #isFrozen = false;
  #values: readonly string[] = [];
  #index = new ValueIndex([]);

  /** At most `limit` candidates, best first, each value once. What is not a candidate is left out. */
  best(answer: readonly unknown[], query: string, limit: number): Candidate[] {
    if (!(limit >= 1)) return [];
    const seen = new Set<string>();
    const isNew = (value: string): boolean => seen.size < seen.add(value).size;
    if (query === '') return firstOf(answer, limit, isNew);
    const candidates = this.#prepare(answer);
    return this.#index.search(query, Math.floor(limit), isNew).map((at) => candidates[at] as Candidate);
  }

  /** Brings the index up to date with an answer, and gives the candidates that it then stands for. */
  #prepare(answer: readonly unknown[]): readonly Candidate[] {
    const isSameList = answer === this.#lastAnswer;
    if (isSameList && this.#isFrozen) return answer as readonly Candidate[];
    this.#lastAnswer = answer;
    this.#isFrozen =
      Object.isFrozen(answer) && answer.every((item) => isCandidate(item) && Object.isFrozen(item));
    if (holdsValues(answer, this.#values)) {
      // A new list may hold copies of the strings, and those are slower to compare.
      if (!isSameList) this.#values = answer.map(textOf);
      return answer;
    }
    const candidates = answer.filter(isCandidate);
    this.#values = candidates.map(textOf);
    this.#index = new ValueIndex(this.#values);
    return candidates;
  }
}
