import type { Span } from '../words/problem.js';
import { readBracketed } from '../words/read-bracketed.js';
import { isPosixSpace, readPosixWord } from '../words/read-posix-word.js';
import { readWord } from '../words/read-word.js';
import {
  type Dialect,
  endsBareWith,
  isSpace,
  join,
  type Source,
  shorten,
  type Word,
  wordOf,
} from '../words/word.js';

/** How a line is read. */
export interface LineOptions {
  readonly dialect?: Dialect;
  /**
   * `gnu` reads argv as most Unix tools do: `name=v` and `name: v` are plain words, a list flag takes each word
   * whole, and the last value of a repeated flag wins. Typed lines are not affected.
   */
  readonly argv?: 'default' | 'gnu';
  /** Makes `|`, `&&`, `||` and `;` operators. */
  readonly chaining?: boolean;
  /** Makes `>` and `>>` operators, and a `|` before a `!`. */
  readonly shell?: boolean;
  /** Is given the text of each value, once the line has been parsed. It gives the text, or the items, to convert. */
  readonly fill?: (text: string) => string | readonly string[];
  /** Works out `$(…)`. */
  readonly expressions?: boolean;
  /** How deep brackets and expressions may nest. Default 64. */
  readonly nesting?: number;
  /** Where a cursor stands. Between words it is read as an empty word, which shows what could be typed there. */
  readonly cursor?: number;
}

/** A typed line or argv, read a word at a time, since what a word is depends on the type that takes it. */
export interface Line {
  /** For argv, its words with one space between them. */
  readonly text: string;
  readonly isArgv: boolean;
  readonly options: LineOptions;
  /** The first word at or after `position`. Pass a word's `next` to go on. */
  wordAt(position: number): Word | undefined;
  /** What is left of `word` after its first `length` characters, which are bare, read as a word of its own. */
  rest(word: Word, length: number): Word;
  /** `word` run on to its closing bracket, if it opens with one. */
  bracketed(word: Word): Word;
  /** The line with typed text in place of `word`, as when an alias is expanded. */
  splice(word: Word, replacement: string): Line;
  /** Where a span lies in the line as it was first given. */
  locate(span: Span): Span;
}

interface Origin {
  /** Words that were never typed text, by their start. */
  readonly given?: ReadonlyMap<number, Word>;
  readonly typedEnd: number;
  readonly locate?: (span: Span) => Span;
}

const isChainOperator = (value: string): boolean =>
  value === '|' || value === ';' || value === '&&' || value === '||';

class TextLine implements Line, Source {
  readonly closers: number[] = [];
  readonly end: number;
  readonly dialect: Dialect | undefined;
  readonly expressions: boolean;
  readonly nesting: number;
  readonly isArgv: boolean;

  constructor(
    readonly text: string,
    readonly options: LineOptions,
    readonly origin?: Origin,
  ) {
    this.end = origin?.typedEnd ?? text.length;
    this.isArgv = origin?.given !== undefined;
    this.dialect = options.dialect;
    this.expressions = options.expressions === true;
    this.nesting = options.nesting ?? 64;
  }

  #isSpaceAt(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return this.options.dialect === 'posix' ? isPosixSpace(code) : isSpace(code);
  }

  #read(start: number): Word {
    return this.options.dialect === 'posix' ? readPosixWord(this, start) : readWord(this, start);
  }

  /** Parts a word from the `;` that ends it. */
  #ended(word: Word): Word {
    return this.options.chaining && endsBareWith(word, ';') ? shorten(word, word.end - 1) : word;
  }

  #isOperator({ value, shields, end }: Word): boolean {
    const { chaining, shell } = this.options;
    if (shields) return false;
    if (chaining && isChainOperator(value)) return true;
    if (!shell || this.isArgv) return false;
    return value === '>' || value === '>>' || (value === '|' && this.text.slice(end).trimStart()[0] === '!');
  }

  #isGiven(word: Word): boolean {
    return word.next > word.end;
  }

  /** What is left of the argv word that `at` is inside, as it is after a prefix. */
  #givenAround(at: number): Word | undefined {
    for (let start = Math.min(at, this.text.length) - 1; start >= 0; start--) {
      const word = this.origin?.given?.get(start);
      if (word) return at < word.end ? this.rest(word, at - start) : undefined;
    }
    return undefined;
  }

  wordAt(position: number): Word | undefined {
    const { text, origin } = this;
    const { cursor, dialect } = this.options;
    for (let at = position; at <= text.length; at++) {
      const given =
        origin?.given && (origin.given.get(at) ?? (at === position ? this.#givenAround(at) : undefined));
      if (given) return given;
      if (at === text.length || this.#isSpaceAt(at)) {
        const isCursorGap = at === cursor && !this.isArgv && (at > position || at === 0);
        if (isCursorGap) return wordOf('', at, at, undefined, undefined, at + 1);
      } else if (dialect === 'posix' && text.startsWith('\\\n', at)) {
        at++;
      } else {
        const word = this.#read(at);
        return this.#isOperator(word) ? { ...word, isOperator: true } : this.#ended(word);
      }
    }
    return undefined;
  }

  rest(word: Word, length: number): Word {
    const start = word.start + length;
    return this.#isGiven(word) || start >= word.end
      ? wordOf(word.value.slice(length), start, word.end, undefined, undefined, word.next)
      : this.#ended(this.#read(start));
  }

  bracketed(word: Word): Word {
    const first = this.text[word.start];
    if ((first !== '[' && first !== '{') || this.#isGiven(word) || word.start === word.end) return word;
    const run = readBracketed(this, word.start);
    const goesOn = run.end < this.end && !this.#isSpaceAt(run.end);
    return goesOn ? this.#ended(join(run, '', this.#read(run.end))) : run;
  }

  splice(word: Word, replacement: string): Line {
    const { start, end } = word;
    const growth = replacement.length - (end - start);
    const shift = (old: Word): Word =>
      wordOf(old.value, old.start + growth, old.end + growth, undefined, undefined, old.next + growth);
    const kept = [...(this.origin?.given?.values() ?? [])]
      .filter((old) => old.end <= start || old.start >= end)
      .map((old) => (old.start >= end ? shift(old) : old));
    const back = (at: number, within: number): number =>
      at <= start ? at : at >= end + growth ? at - growth : within;
    const { cursor } = this.options;
    return new TextLine(
      this.text.slice(0, start) + replacement + this.text.slice(end),
      cursor !== undefined && cursor >= end ? { ...this.options, cursor: cursor + growth } : this.options,
      {
        given: this.isArgv ? new Map(kept.map((given) => [given.start, given])) : undefined,
        typedEnd: Math.max(this.end, end) + growth,
        locate: (span) => this.locate({ start: back(span.start, start), end: back(span.end, end) }),
      },
    );
  }

  locate(span: Span): Span {
    return this.origin?.locate?.(span) ?? { start: span.start, end: span.end };
  }
}

/** Prepares a typed line, or argv words, for reading. Argv words are taken as they are: no quote or operator acts in them. */
export function readLine(input: string | readonly string[], options: LineOptions = {}): Line {
  if (typeof input === 'string') return new TextLine(input, options);
  const given = new Map<number, Word>();
  let at = 0;
  for (const value of input) {
    given.set(at, wordOf(value, at, at + value.length, undefined, undefined, at + value.length + 1));
    at += value.length + 1;
  }
  const starts = [...given.keys()];
  const locate = ({ start, end }: Span): Span => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= start) low = middle;
      else high = middle;
    }
    return { start, end, word: low };
  };
  return new TextLine(input.join(' '), options, { given, typedEnd: 0, locate });
}

export const isGnu = ({ isArgv, options }: Line): boolean => isArgv && options.argv === 'gnu';
