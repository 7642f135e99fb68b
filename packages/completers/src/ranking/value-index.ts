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

const hasBits = (mask: number | undefined, bits: number): boolean => ((mask as number) & bits) === bits;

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

/** A query with its folded form, and the best matches so far. */
interface Search {
  readonly query: string;
  readonly letters: string;
  readonly best: LowestKeys;
  accepts(value: string): boolean;
}

/** Values, prepared for many queries. While a word is typed, each query looks only at what the last one left. */
export class ValueIndex {
  readonly #values: readonly string[];
  readonly #lowers: readonly string[];
  readonly #masks: Int32Array;
  readonly #pairs: Int32Array;
  /** The indexes of the values that start with each character. */
  readonly #byFirst = new Map<number, number[]>();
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
    this.#sizes = new Uint32Array(values.length);
    this.#left = new Int32Array(values.length);
    this.#lowers.forEach((lower, index) => {
      this.#masks[index] = maskOf(lower);
      this.#pairs[index] = pairsOf(lower);
      this.#sizes[index] = lower.length;
      const alike = this.#byFirst.get(lower.charCodeAt(0));
      if (alike) alike.push(index);
      else this.#byFirst.set(lower.charCodeAt(0), [index]);
    });
  }

  /** The indexes of the best matches of a query that is not empty. `accepts` may turn down one that would be kept. */
  search(query: string, limit: number, accepts: (value: string) => boolean = () => true): number[] {
    const search = { query, letters: foldCase(query), best: new LowestKeys(limit), accepts };
    this.#addPrefixMatches(search);
    if (search.best.take().length < limit) this.#addFuzzyMatches(search);
    return search.best.take().map((key) => key % indexSpace);
  }

  #addPrefixMatches({ query, letters, best, accepts }: Search): void {
    const [masks, pairs] = [this.#masks, this.#pairs];
    const [mask, pairMask] = [maskOf(letters), pairsOf(letters)];
    for (const index of this.#byFirst.get(letters.charCodeAt(0)) ?? []) {
      const atBest = this.#sizes[index] === letters.length ? tier.exact : tier.prefix;
      if (atBest >= best.cutoff || !hasBits(masks[index], mask) || !hasBits(pairs[index], pairMask)) continue;
      const lower = this.#lowers[index] as string;
      if (!lower.startsWith(letters)) continue;
      const value = this.#values[index] as string;
      const score = scoreMatch(value, lower, query, letters);
      if (score < best.cutoff && accepts(value)) best.add(score, index);
    }
  }

  #addFuzzyMatches({ query, letters, best, accepts }: Search): void {
    const [masks, pairs, sizes, left] = [this.#masks, this.#pairs, this.#sizes, this.#left];
    const [mask, pairMask] = [maskOf(letters), pairsOf(letters)];
    const isNarrowed = this.#narrowedBy !== undefined && letters.startsWith(this.#narrowedBy);
    const count = isNarrowed ? this.#leftCount : masks.length;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const index = isNarrowed ? (left[at] as number) : at;
      if (!hasBits(masks[index], mask)) continue;
      // The best that it could score is known without reading it, and is often not good enough.
      const mayBeRun = hasBits(pairs[index], pairMask);
      const atBest = tier.fuzzy + (mayBeRun ? 0 : brokenRun) + Math.min(sizes[index] as number, 999);
      if (atBest < best.cutoff) {
        const value = this.#values[index] as string;
        const score = scoreMatch(value, this.#lowers[index] as string, query, letters);
        if (score < 0) continue;
        if (score >= tier.fuzzy && score < best.cutoff && accepts(value)) best.add(score, index);
      }
      left[kept++] = index;
    }
    this.#leftCount = kept;
    this.#narrowedBy = letters;
  }
}
