import type { LineProblem } from './problem.js';

/**
 * `default` suits prose, Windows paths and JSON. `windows` is the same, but a word may end with a backslash; it is
 * used on Windows when no dialect is named. `posix` splits and quotes as sh does, with no expansion.
 */
export type Dialect = 'default' | 'posix' | 'windows';

/** A word's value, and the stretch of the line that it was read from. */
export interface Token {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** A token, with how it was written. */
export interface Word extends Token {
  /** Where to look for the word after this one. */
  readonly next: number;
  /** The stretches of `value` that were quoted, escaped or computed, as pairs of offsets. They never act as syntax. */
  readonly shields: readonly number[] | undefined;
  readonly problem: LineProblem | undefined;
  /** Whether it is `|`, `&&`, `||` or `;` in a line that allows chains. */
  readonly isOperator: boolean;
}

/** The text that words are read from, and the rules for reading it. */
export interface Source {
  readonly text: string;
  /** Where typed text stops. */
  readonly end: number;
  readonly dialect: Dialect | undefined;
  readonly expressions: boolean;
  readonly nesting: number;
  /** Where each curly quote was last found to close, so that many openers cost one search. */
  readonly closers: number[];
}

export function wordOf(
  value: string,
  start: number,
  end: number,
  shields?: readonly number[],
  problem?: LineProblem,
  next: number = end,
): Word {
  return { value, start, end, next, shields, problem, isOperator: false };
}

/** How much of the word's start was typed bare. */
export const bareLength = (word: Word): number => word.shields?.[0] ?? Infinity;

export function endsBareWith(word: Word, char: string): boolean {
  return word.value.endsWith(char) && (word.shields?.at(-1) ?? 0) < word.value.length;
}

/** The word without its last character, which must be bare. */
export function shorten(word: Word, next: number): Word {
  return wordOf(word.value.slice(0, -1), word.start, word.end - 1, word.shields, word.problem, next);
}

/** Two words as one, with `glue` between their values. */
export function join(first: Word, glue: string, second: Word): Word {
  const offset = first.value.length + glue.length;
  const shields = second.shields
    ? [...(first.shields ?? []), ...second.shields.map((at) => at + offset)]
    : first.shields;
  const value = first.value + glue + second.value;
  return wordOf(value, first.start, second.end, shields, first.problem ?? second.problem, second.next);
}

export function isSpace(code: number): boolean {
  if (code < 0x85) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || /\s/.test(String.fromCharCode(code));
}
