import type { Draft } from '../editor/draft.js';
import { step } from '../editor/motion.js';
import { isLineEnd, lineEnd } from './lines.js';

/** A word is a run of characters of one class. The first that fits counts, and all others are punctuation. */
const classes = Object.entries({
  blank: /^\s/u,
  emoji: /^\p{Emoji_Presentation}/u,
  han: /^\p{Script=Han}/u,
  hiragana: /^\p{Script=Hiragana}/u,
  katakana: /^[\p{Script=Katakana}ー]/u,
  hangul: /^\p{Script=Hangul}/u,
  letter: /^[\p{L}\p{N}\p{M}_]/u,
});

/** A draft, read as vi's words, or as its big words, which only blanks end. */
export class Words {
  constructor(
    private readonly draft: Draft,
    private readonly isBig: boolean,
  ) {}

  isBlankAt(at: number): boolean {
    return this.#classAt(at) === 'blank';
  }

  /** Where the word or the run of blanks at `at` starts, within its line. */
  runStart(at: number): number {
    const kind = this.#classAt(at);
    let start = at;
    while (start > 0) {
      const before = step(this.draft, start, -1);
      if (isLineEnd(this.draft, before) || this.#classAt(before) !== kind) break;
      start = before;
    }
    return start;
  }

  /** The place just after that run. */
  runEnd(at: number): number {
    const kind = this.#classAt(at);
    let end = at;
    while (!isLineEnd(this.draft, end) && this.#classAt(end) === kind) end = step(this.draft, end, 1);
    return end;
  }

  /** `w`. An empty line counts as a word. */
  nextStart(at: number): number {
    const { draft } = this;
    let place = this.isBlankAt(at) ? step(draft, at, 1) : this.runEnd(at);
    while (place < draft.text.length && this.isBlankAt(place) && !this.#isEmptyLine(place))
      place = step(draft, place, 1);
    return place;
  }

  /** `w` as an operator's last step, which stops at the end of the line. */
  nextStartInLine(at: number): number {
    const next = this.nextStart(at);
    if (isLineEnd(this.draft, at)) return step(this.draft, at, 1);
    return Math.min(next, lineEnd(this.draft, at));
  }

  /** `b`. */
  previousStart(at: number): number {
    let place = step(this.draft, at, -1);
    while (place > 0 && this.isBlankAt(place) && !this.#isEmptyLine(place))
      place = step(this.draft, place, -1);
    return this.isBlankAt(place) ? place : this.runStart(place);
  }

  /** `e`. */
  nextEnd(at: number): number {
    const { draft } = this;
    let place = step(draft, at, 1);
    while (place < draft.text.length && this.isBlankAt(place)) place = step(draft, place, 1);
    return place < draft.text.length ? this.lastCharacter(place) : place;
  }

  /** The last character of the word at `at`. */
  lastCharacter(at: number): number {
    return step(this.draft, this.runEnd(at), -1);
  }

  #isEmptyLine(at: number): boolean {
    return isLineEnd(this.draft, at) && (at === 0 || this.draft.text[at - 1] === '\n');
  }

  #classAt(at: number): string {
    const { text, folds } = this.draft;
    if (at >= text.length) return 'blank';
    const fits = ([, pattern]: [string, RegExp]): boolean => pattern.test(text.slice(at, at + 2));
    const isFold = folds.some(({ start }) => start === at);
    const kind = isFold ? 'fold' : (classes.find(fits)?.[0] ?? 'punctuation');
    return this.isBig && kind !== 'blank' ? 'letter' : kind;
  }
}
