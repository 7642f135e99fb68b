import type { Fields, ValueContext } from '@virgule/schema';
import type { Line } from '../line/line.js';
import type { LineProblem } from '../words/problem.js';
import type { Word } from '../words/word.js';
import type { Focus } from './focus.js';
import type { Environment, Parameter } from './parameter.js';
import type { Relations } from './relations.js';
import type { Use } from './use.js';

/** What a command takes. */
export interface SignatureOptions {
  /** By position, in this order, or by name. */
  readonly args?: Fields;
  /** By name only. */
  readonly flags?: Fields;
  /** The keys of `args` whose words are found elsewhere and handed to `bind`. */
  readonly slots?: readonly string[];
  /** Further names, by the key that they stand for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** What the flags are to the commands that are bound with this signature among their `outer` ones. */
  readonly flagKind?: 'scope-flag' | 'global-flag';
  /** The key of a `t.pairs` flag that gathers every dashed name. Nothing else answers to a name then. */
  readonly gather?: string;
  /** From the first positional on, every word is a value. */
  readonly passThrough?: boolean;
  /** Groups of keys, of which at most one each may be given. */
  readonly conflicts?: readonly (readonly string[])[];
  /** By key: the values that others take when it is given and they are not. */
  readonly implies?: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
}

/** Arguments and flags, ready to take their values from a line. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  /** The parameter that answers to a dashed name, such as `--dry_run` or `-n`. */
  find(name: string): Parameter | undefined;
  /** Where the line goes on after the flag at `word` and its value; nothing if `word` is not a flag of these. */
  skipFlag(line: Line, word: Word): number | undefined;
  /** Applies `conflicts` and `implies` to values that came from elsewhere than a line. `given` leaves out defaults. */
  relate(given: ReadonlyMap<Parameter, unknown>): Relations;
  /** Reads a line's words, up to its end or an operator, into typed values. It never throws. */
  bind(line: Line, options?: BindOptions): Binding;
}

/** Where the words are, and what else is known. */
export interface BindOptions {
  /** Where the arguments start. Default 0. */
  readonly from?: number;
  /** The flags of the scopes around the command, innermost first, then the global ones. */
  readonly outer?: readonly Signature[];
  /** The word for each slot. */
  readonly slots?: readonly (readonly [key: string, word: Word])[];
  /** Flags that stood before `from`. */
  readonly earlier?: readonly Word[];
  /** What computed choices and custom types can see. */
  readonly context?: Partial<Omit<ValueContext, 'values'>>;
  /** The variables that `.env()` reads. Default: none. */
  readonly env?: Environment;
  /** Takes the start of a choice, where only one starts that way. */
  readonly abbreviations?: boolean;
}

/** What a line gives a signature. */
export interface Binding {
  /** By key, with defaults filled in. A value that is wrong or still pending is left out. */
  readonly values: Record<string, unknown>;
  readonly scopeFlags: Record<string, unknown>;
  /** Only those that were given. */
  readonly globalFlags: Record<string, unknown>;
  /** Syntax first, then in the order of the line, then whatever is missing. */
  readonly problems: readonly LineProblem[];
  readonly uses: readonly Use[];
  /** The words that fit nowhere. */
  readonly strays: readonly Word[];
  /** The `-h` or `--help` that asks for help. */
  readonly help: Word | undefined;
  /** The operator at which the arguments stopped. */
  readonly operator: Word | undefined;
  /** Where a `--` ends the names. */
  readonly namesEnd: number | undefined;
  /** Whether some value can only be converted by waiting. */
  readonly pending: boolean;
  /** Whether some value was taken for the start of a choice. */
  readonly isAbbreviated: boolean;
  /** What stands at the line's cursor; nothing if it has none, or if no argument could be there. */
  focus(): Focus | undefined;
  /** The binding once every value has been waited for. */
  settle(): Promise<Binding>;
}
