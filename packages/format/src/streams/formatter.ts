import type { Tone } from '@virgule/store';
import type { Highlighter } from '../data/highlight.js';
import type { Theme } from '../text/theme.js';

/** How to format text that arrives in pieces. */
export interface StreamFormatOptions {
  /** `ansi` keeps the colours of a child's output; `markdown` is rendered as it comes. Default: plain text. */
  readonly format?: 'ansi' | 'markdown';
  /** The tone of plain and `ansi` text. */
  readonly tone?: Tone;
  /** Without one there is no colour. */
  readonly theme?: Theme;
  /** The width in cells at this moment, or `Infinity` for a pipe. */
  readonly width: () => number;
  /** Leaves long words and lines of code for the terminal to wrap, so that they copy whole. */
  readonly softWrap?: boolean;
  /** Colours the code in Markdown. */
  readonly highlight?: Highlighter;
}

/** Turns pieces of text into harmless, painted lines. */
export interface StreamFormatter {
  /** Gives the lines that have become final, each ending in a line feed, or `''`. */
  write(text: string): string;
  /** The last rows of what is not final yet: at most `rows` of them, none wider than the width. */
  unfinished(rows: number): string[];
  /** Gives the rest, as `write` does. What is written afterwards starts afresh. */
  end(): string;
}
