import { brokenRun, foldCase, scoreMatch, tier } from './match.js';

/** A bit for each letter in a text. A candidate that lacks one of a query's bits cannot match it. */
function maskOf(lower: string): number {
  let mask = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    mask |= 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + (code % 6));
  }
  return mask;
}

/** A bit for each pair of neighbours. A candidate that lacks one of a query's bits cannot hold it as an unbroken run. */
function pairsOf(lower: string): number {
  let mask = 0;
  for (let at = 1; at < lower.length; at++)
    mask |= 1 << ((lower.charCodeAt(at - 1) * 11 + lower.charCodeAt(at)) & 31);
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

/** Values, prepared for many queries. While a word is typed, each query looks only at what the last one left. */
export class ValueIndex {
  readonly #values: readonly string[];
  readonly #lowers: readonly string[];
  readonly #masks: Int32Array;
  readonly #pairs: Int32Array;
  readonly #firsts: Uint16Array;
  readonly #sizes: Uint32Array;
  /** The first `#leftCount` of these are the values that may match anything that starts with `#narrowedBy`. */
  readonly #left: Int32Array;
  #leftCount = 0;
  #narrowedBy: string | undefined;

  constructor(values: readonly string[]) {
    this.#values = values;
    this.#lowers = values.map(foldCase);
    this.#masks = new Int32Array(values.length);
    this.#pairs = new Int32Array(values.length);
    this.#firsts = new Uint16Array(values.length);
    this.#sizes = new Uint32Array(values.length);
    this.#left = new Int32Array(values.length);
    this.#lowers.forEach((lower, index) => {
      this.#masks[index] = maskOf(lower);
      this.#pairs[index] = pairsOf(lower);
      this.#firsts[index] = lower.charCodeAt(0);
      this.#sizes[index] = lower.length;
    });
  }

  /** The indexes of the best matches of a query that is not empty. `accepts` may turn down one that would be kept. */
  search(query: string, limit: number, accepts?: (value: string) => boolean): number[] {
    const [masks, pairs, firsts, sizes, left] = [
      this.#masks,
      this.#pairs,
      this.#firsts,
      this.#sizes,
      this.#left,
    ];
    const letters = foldCase(query);
    const [mask, pairMask, first, size] = [
      maskOf(letters),
      pairsOf(letters),
      letters.charCodeAt(0),
      letters.length,
    ];
    const isNarrowed = this.#narrowedBy !== undefined && letters.startsWith(this.#narrowedBy);
    const count = isNarrowed ? this.#leftCount : masks.length;
    const best = new LowestKeys(limit);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const index = isNarrowed ? (left[at] as number) : at;
      if (((masks[index] as number) & mask) !== mask) continue;
      const length = sizes[index] as number;
      // The best that it could score is known without reading it, and is often not good enough.
      let atBest = tier.fuzzy + Math.min(length, 999);
      if (((pairs[index] as number) & pairMask) !== pairMask) atBest += brokenRun;
      else if (firsts[index] === first) atBest = length === size ? tier.exact : tier.prefix;
      if (atBest < best.cutoff) {
        const value = this.#values[index] as string;
        const score = scoreMatch(value, this.#lowers[index] as string, query, letters);
        if (score < 0) continue;
        if (score < best.cutoff && (!accepts || accepts(value))) best.add(score, index);
      }
      left[kept++] = index;
    }
    this.#leftCount = kept;
    this.#narrowedBy = letters;
    return best.take().map((key) => key % indexSpace);
  }
}
