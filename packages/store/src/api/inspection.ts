import type { Candidate, Completer, Type, ValueContext } from '@virgule/schema';
import type { CommandError, Span } from './errors.js';
import type { CommandHelp, ParameterHelp } from './help.js';

/** A stretch of the line and the part that it plays. */
export interface LineWord extends Span {
  /** `command` takes in the prefix and `@`; `text` is a line for the text handler; `unknown` fits nowhere. */
  readonly role: 'command' | 'flag' | 'value' | 'operator' | 'text' | 'unknown';
  /** The key of the argument or flag that it names or fills. */
  readonly parameter?: string;
  readonly secret?: boolean;
}

/** What a line would do. Nothing was run to find out. */
export interface Inspection {
  /** In order, and never overlapping. */
  readonly words: readonly LineWord[];
  /** The command at the cursor, once it is known. */
  readonly command?: CommandHelp;
  /** The argument or flag at the cursor, or the one that the next word would fill. */
  readonly parameter?: ParameterHelp;
  /** The commands that it names, each with the values that have converted so far. */
  readonly calls: readonly { readonly name: string; readonly values: Readonly<Record<string, unknown>> }[];
  /** What would stop the line from running. */
  readonly problems: readonly CommandError[];
  /** What running it would warn of, such as a deprecated flag. Unset if there is nothing. */
  readonly warnings?: readonly { readonly message: string; readonly span: Span }[];
  /**
   * True when `submit` would ask for missing values rather than refuse the line: they are its only problems, the store
   * has `askForMissing`, and the session's Ui can ask.
   */
  readonly asksForMissing?: boolean;
  /** For text whose handler has `isComplete`: whether that wants more of it, which is then its only problem. */
  readonly unfinished?: boolean;
  /** The `language` of the text handler, when the line is for that. */
  readonly language?: string;
  /** Whether some checks can only be made when the line is run. */
  readonly pending: boolean;
  /** The line with each secret replaced by `***`. */
  readonly masked: string;
  /** False when a command is unknown, so that the line may hold a secret that could not be masked. */
  readonly storable: boolean;
  /** The global flags that argv gives, converted. */
  readonly globals: Readonly<Record<string, unknown>>;
}

/** One kind of thing that could be typed at the cursor. */
export interface Offer {
  /** Command words and argument names are known at once. */
  readonly candidates?: readonly Candidate[];
  /** Values come from completers, or, for a path, from the type. */
  readonly completer?: Completer;
  readonly type?: Type<unknown>;
  /** The key of the argument or flag. */
  readonly name?: string;
  /** How a value has to be written here, so that the line parses to it; nothing if it cannot be. */
  readonly write: (value: string) => string | undefined;
}

/** What could be typed at a cursor, before any completer is asked. The completion engine starts from it. */
export interface Expectation {
  /** The stretch of the line that a completion replaces. */
  readonly from: number;
  readonly to: number;
  /** What has been typed of it, without quotes. */
  readonly text: string;
  readonly offers: readonly Offer[];
  readonly context: ValueContext;
}
