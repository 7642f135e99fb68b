import type { Line, LineOptions, Signature } from '@virgule/parser';
import type { SessionOptions } from '../api/session-options.js';
import type { TextHandler } from '../declare/declaration.js';
import type { EnteredScopes } from '../tree/entered-scopes.js';
import type { Tree } from '../tree/walk.js';

/** A line as it was typed, or argv words. */
export type Input = string | readonly string[];

/** How an app's lines are written. It follows from the store's options. */
export interface Syntax {
  readonly appName: string;
  readonly prefix: string;
  readonly abbreviations: boolean;
  readonly lineOptions: LineOptions;
  /** In characters. */
  readonly longestLine: number;
  /** What takes free text outside every scope. */
  readonly textHandler: TextHandler;
  /** Whether argv that names no command is free text. */
  readonly textFromArgv: boolean;
}

/** The part of a grammar that a command can change. */
export interface Position {
  readonly scopes: EnteredScopes;
  /** The user's aliases: each name's line. */
  readonly aliases: ReadonlyMap<string, string>;
}

/** All that decides what a line means. It is read-only: reading a line changes nothing in a session. */
export interface Grammar extends Position {
  readonly tree: Tree;
  readonly syntax: Syntax;
  /** The flags that any argv may hold. */
  readonly globalFlags: readonly Signature[];
  /** The variables that `.env()` reads. */
  readonly env: SessionOptions['env'];
  /** Where a word is still being typed, so that it is not worth guessing what it is a slip for. */
  readonly typingAt?: number;
  /** The grammar as it would be in other scopes, or with other aliases. */
  supposing(change: Partial<Position>): Grammar;
}

/** Global flags count only in argv. */
export function globalFlagsFor(
  { globalFlags }: Grammar,
  { isArgv }: Pick<Line, 'isArgv'>,
): readonly Signature[] {
  return isArgv ? globalFlags : [];
}

/** A grammar that reads lines with further options, as do those that are supposed from it. */
export function withLineOptions(grammar: Grammar, options: LineOptions): Grammar {
  const { syntax } = grammar;
  return {
    ...grammar,
    syntax: { ...syntax, lineOptions: { ...syntax.lineOptions, ...options } },
    supposing: (change) => withLineOptions(grammar.supposing(change), options),
  };
}
