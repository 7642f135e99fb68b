/** A stretch of a line, in UTF-16 units. For argv, the line is its words with one space between them. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** For argv, the index of the word. */
  readonly word?: number;
}

/** What is wrong with a line, where, and what to do. */
export interface LineProblem {
  readonly code:
    | 'syntax'
    | 'unknown-argument'
    | 'missing-argument'
    | 'extra-argument'
    | 'duplicate-argument'
    | 'invalid-value'
    | 'limit';
  readonly message: string;
  readonly span: Span;
  readonly hint?: string;
  readonly details?: {
    /** The flags or choices that may have been meant. */
    readonly candidates?: readonly string[];
    /** The values that would have been accepted. */
    readonly choices?: readonly string[];
    /** The key of the argument or flag at fault. */
    readonly parameter?: string;
  };
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function unclosed(what: string, at: number, closer: string): LineProblem {
  return {
    code: 'syntax',
    message: `This ${what} is never closed.`,
    span: { start: at, end: at + 1 },
    hint: `Add the closing ${closer}`,
  };
}

export function tooDeep(at: number, nesting: number): LineProblem {
  const message = `This nests deeper than the nesting limit of ${nesting}.`;
  return { code: 'limit', message, span: { start: at, end: at + 1 } };
}
