import type { Span } from '@virgule/parser';

export type { Span };

/** Why a line was refused or a command failed. The list may grow. */
export type ErrorCode =
  | 'syntax'
  | 'unknown-command'
  | 'ambiguous-command'
  | 'unknown-argument'
  | 'missing-argument'
  | 'extra-argument'
  | 'duplicate-argument'
  | 'invalid-value'
  | 'not-allowed'
  | 'missing-context'
  | 'limit'
  | 'cancelled'
  | 'failed';

/** What went wrong, where, and what to do. It is data, not an exception. */
export interface CommandError {
  readonly code: ErrorCode;
  readonly message: string;
  /** 1 when the command failed, 2 when the line was wrong, 130 when interrupted, or the handler's own. */
  readonly exitCode: number;
  readonly span?: Span;
  readonly hint?: string;
  readonly details?: {
    /** The commands, flags or choices that may have been meant. */
    readonly candidates?: readonly string[];
    /** The values that would have been accepted. */
    readonly choices?: readonly string[];
    /** The key of the argument or flag at fault. */
    readonly parameter?: string;
    /** The usage line of the command that was called wrongly. */
    readonly usage?: string;
    readonly [key: string]: unknown;
  };
  /** What was thrown, when it was unexpected. */
  readonly cause?: unknown;
}

/** How a line or call ended. */
export type Outcome =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: CommandError };
