import type { Dialect } from '@virgule/parser';
import type { Completer } from '@virgule/schema';
import type { MemberOf } from './members.js';
import type { ConfigSource, Memory } from './ports.js';
import type { Context, Middleware, Session } from './session.js';

/** What a store is made from. */
export interface StoreOptions<State = unknown, Config = unknown> {
  readonly name: string;
  readonly version?: string;
  /** One line about the app, for help. */
  readonly summary?: string;
  readonly commands?: readonly MemberOf<NoInfer<State>, NoInfer<Config>>[];
  /** Each session's first state: a copy of plain data, or what the function makes. */
  readonly state?: (() => State) | State;
  readonly config?: ConfigSource<Config>;
  /** The contexts that every session starts with. They are shared, not copied. */
  readonly contexts?: object;
  /** Wraps every call. The first is outermost. */
  readonly middleware?: readonly Middleware<NoInfer<State>, NoInfer<Config>>[];
  /** What stands before a command. Default `/`; `''` for none. */
  readonly prefix?: string;
  /** Takes each line that has no prefix, as in a chat. */
  readonly onText?: (
    text: string,
    context: Context<{ state: NoInfer<State>; config: NoInfer<Config> }>,
  ) => unknown;
  // In an object literal, a `State` that is not yet inferred would reach `cached(…)` as `never`. In a `Record` it does not.
  /** Offers candidates for the word at the cursor in such a line. `values.text` is the whole line. */
  readonly completeText?: Completer<Record<'state', NoInfer<State>> & Record<'config', NoInfer<Config>>>;
  /** Says whether text is ready for `onText`. Until it is, the lines that follow belong to it. Asked on every key. */
  readonly isComplete?: (text: string) => boolean;
  /** The language of such text, such as `sql`, for a prompt to highlight. */
  readonly language?: string;
  /** Gives `onText` the process's arguments when they name no command, as in `sql "select 1"`. */
  readonly textFromArgv?: boolean;
  /** The prompt outside every scope. Default: the name and `> `. */
  readonly prompt?: string | ((session: Session<NoInfer<State>, NoInfer<Config>>) => string);
  readonly dialect?: Dialect;
  /**
   * `gnu` reads argv as most Unix tools do: `force=1` is a plain word, a list flag takes each word whole, and the
   * last value of a repeated flag wins. Typed lines are not affected.
   */
  readonly argv?: 'default' | 'gnu';
  /** Makes `|`, `&&`, `||` and `;` operators. */
  readonly chaining?: boolean;
  /** Works out `$(2 * 3)`. */
  readonly expressions?: boolean;
  /** Takes the start of a keyword or choice when no other starts the same way. */
  readonly abbreviations?: boolean;
  /** Adds `alias` and `unalias`. Given a memory, the aliases are kept in it. */
  readonly userAliases?: boolean | Memory;
  /** Keeps settings by their scope and name, for later sessions to start from. Secret ones are left out. */
  readonly savedSettings?: Memory;
  /** Asks for a missing argument at a prompt, rather than refusing the line. */
  readonly askForMissing?: boolean;
  /** `line` is in characters, 4 MiB by default; `nesting` is 64 by default. */
  readonly limits?: { readonly line?: number; readonly nesting?: number };
}
