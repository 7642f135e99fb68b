// A store makes sessions, a session has a store, and middleware and handlers see both. These types name each
// other, so they share a file.
import type { LineOptions } from '@virgule/parser';
import type { Completer } from '@virgule/schema';
import type { ContextUi } from './context-ui.js';
import type { Outcome } from './errors.js';
import type { Events } from './events.js';
import type { CommandListing, Help } from './help.js';
import type { Expectation, Inspection } from './inspection.js';
import type { Log, LogLevel } from './log.js';
import type { MemberOf, Setting } from './members.js';
import type { ContextKey, Empty, Needed, Values } from './needs.js';
import type { ConfigSource, History } from './ports.js';
import type { RunOptions, SessionOptions } from './session-options.js';
import type { SystemShell } from './system-shell.js';
import type { TypedCall } from './typed-call.js';
import type { Ui } from './ui.js';

/** An app's commands. It holds nothing of any one user's: that is in its sessions. */
export interface Store<State = unknown, Config = unknown> {
  readonly name: string;
  readonly version: string | undefined;
  readonly summary: string | undefined;
  readonly prefix: string;
  readonly config: ConfigSource<Config> | undefined;
  readonly limits: { readonly line: number; readonly nesting: number };
  session(options?: SessionOptions<State, Config>): Session<State, Config>;
  /** For a test: rejects if ajv cannot compile some command's JSON Schema. Computed members are not looked at. */
  checkSchemas(): Promise<void>;
  /** Adds all of the members, or throws and adds none. Gives the function that removes them. */
  add(...members: MemberOf<State, Config>[]): () => void;
  /** Puts a member in place of the one with its whole name, in the same collections. A collection goes by its `name`. */
  replace(member: MemberOf<State, Config>): void;
  /** Removes the command or scope with this whole name, or else the collection. Says whether there was one. */
  remove(name: string): boolean;
  /** Adds middleware inside the rest. Gives the function that removes it. */
  use(middleware: Middleware<State, Config>): () => void;
  /** Adds a completer for one argument or flag of a command, or for all. Gives the function that removes it. */
  complete(command: string, completer: Completer<{ state: State; config: Config }>, key?: string): () => void;
  /** Listens to every session. A change to the store's own commands comes with none. Gives the function that stops it. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (
      payload: Events[Name],
      session: Name extends `command-${string}` ? Session<State, Config> | undefined : Session<State, Config>,
    ) => unknown,
  ): () => void;
}

/** One user's use of a store: state, settings, entered scopes and running commands. */
export interface Session<State = unknown, Config = unknown> {
  readonly store: Store<State, Config>;
  state: State;
  config: Config;
  /** The least level of log record that is shown. Default `info`. Listeners hear them all. */
  logLevel: LogLevel;
  /** The prompt for the entered scopes, such as `team> `, `team settings> ` or a mode's own. */
  readonly prompt: string;
  /** The names of the entered scopes, outermost first. */
  readonly scopes: readonly string[];
  /** The user's own aliases: each name's line. */
  readonly aliases: ReadonlyMap<string, string>;
  /** For output from outside a command. */
  readonly ui: ContextUi;
  readonly log: Log;
  /** Aborted when the session has been told to end. */
  readonly signal: AbortSignal;
  readonly ended: boolean;
  /** Whether `submit` would ask for missing arguments (when the Ui has `ask`), rather than refuse the line. */
  readonly asksForMissing: boolean;

  /** Runs a line, or argv words. It never rejects. */
  execute(line: string | readonly string[], options?: RunOptions): Promise<Outcome>;
  /** Runs a command by its whole name, with its values in their JSON form. It never rejects. */
  invoke(name: string, values?: unknown, options?: RunOptions): Promise<Outcome>;
  /**
   * Runs a line as a prompt does: adds it to `history` (masked, and only if it may be stored), executes it,
   * then shows the error, or the returned value if the handler printed nothing. It does not echo the line.
   * `origin` is the `FILE:LINE` that errors name.
   */
  submit(
    line: string | readonly string[],
    options?: RunOptions & { readonly history?: History; readonly origin?: string },
  ): Promise<Outcome>;

  /**
   * What a line would do. The cursor is at its end by default. With `isTyping`, an unknown name that ends at the cursor
   * may get no hint, which saves looking for near names at each key.
   */
  inspect(
    line: string | readonly string[],
    cursor?: number,
    options?: { readonly isTyping?: boolean },
  ): Inspection;
  /** False for text that the text handler's `isComplete` wants more of. A command is always complete. */
  isComplete(line: string): boolean;
  /**
   * Gives a function that inspects lines in turn as if each had run: it follows modes and aliases, and runs nothing.
   * With `shell: false`, a line is read as a handler's session would read it, which has no system shell.
   */
  rehearse(): (line: string, options?: { readonly shell?: false }) => Promise<Inspection>;
  /** What could be typed at a cursor. */
  expected(line: string | readonly string[], cursor?: number): Expectation;
  /** Everything at hand, or what a name, the start of one, or some words of its help lead to. */
  help(query?: string): Help;
  /** Every command that is shown and may run, to any depth. */
  commands(): CommandListing[];

  /** Enters a scope by its name. `data` takes the place of the scope's own. Throws if it cannot be entered. */
  enter(name: string, data?: unknown): void;
  /** Leaves the scope that was entered last. Says whether there was one. */
  leave(): boolean;
  /** Calls back with a session that shares all of this one's but has the route active, and cannot leave it. */
  withRoute<T>(name: string, callback: (session: Session<State, Config>) => T): T;
  /**
   * This session, for lines that a person has typed: what it submits or inspects may use the system shell. Handlers
   * are never given it, so nothing that they run can.
   */
  withShell(shell: SystemShell): Session<State, Config>;
  /** Has computed children worked out again when they are next needed. */
  invalidate(): void;
  /** Adds commands for this session alone, in every scope. They give way to the store's own of the same name. */
  add(...members: MemberOf<State, Config>[]): () => void;
  /** A setting's value. */
  setting<T>(setting: Setting<T, never>): T;
  /**
   * Changes a setting as `set` does, but prints nothing: the value is checked, given to `onChange` and saved. Gives the
   * value that it then has. Rejects if the value is refused.
   */
  setSetting<T>(setting: Setting<T, never>, value: NoInfer<Exclude<T, undefined>>): Promise<T>;
  /**
   * Whether a value holds a secret of the configuration, a setting, or a recent command or question. Secrets of under
   * four characters are not looked for.
   */
  holdsSecret(value: unknown): boolean;
  /** Sets a context, or removes it when given `undefined`. */
  setContext(key: string, value: unknown): void;

  /** Gives the function that stops the listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => unknown): () => void;
  /** Waits for each listener in turn. Renderers emit `resize`, `focus` and `blur`. */
  emit<Name extends keyof Events>(
    name: Name,
    ...payload: undefined extends Events[Name] ? [payload?: Events[Name]] : [payload: Events[Name]]
  ): Promise<void>;
  /** Whether anyone listens to an event. */
  listens(name: keyof Events): boolean;

  /**
   * Sends output and questions to `ui` until the returned function is called. It is first shown any faults that were
   * reported while there was no Ui. A `provisional` one may yet be replaced, so those wait until the session starts.
   */
  attach(ui: Ui, options?: { readonly provisional?: boolean }): () => void;
  /** Runs a task that outlives its command. It is cancelled and waited for when the session ends; a failure is reported. */
  background(task: (signal: AbortSignal) => unknown): { cancel(): void; readonly done: Promise<void> };
  /** Emits `start`, once. */
  start(): Promise<void>;
  /** Cancels the running commands. Says whether there were any. */
  interrupt(): boolean;
  /** Cancels commands and background tasks, waits for them, and emits `exit`, once. */
  close(): Promise<void>;
}

/** What a condition, prompt or scope can see. It is asked while lines are typed, so it should change nothing. */
export interface ScopeContext<N = Empty> {
  readonly state: Needed<N, 'state'>;
  readonly config: Needed<N, 'config'>;
  readonly contexts: Partial<Needed<N, 'contexts', Values>>;
  /** The data of the nearest scope that has some. */
  readonly data: Needed<N, 'data'>;
  readonly session: Session<Needed<N, 'state'>, Needed<N, 'config'>>;
}

/** What a handler is given beside its values. */
export interface Context<N = Empty, Key extends ContextKey<N> = never> extends ScopeContext<N> {
  state: Needed<N, 'state'>;
  /** The flags of the scopes around the command. */
  readonly flags: Needed<N, 'flags', Values>;
  readonly contexts: Partial<Needed<N, 'contexts', Values>> &
    Required<Pick<Needed<N, 'contexts', Values>, Key>>;
  /** What the command before the pipe returned. */
  readonly input: Needed<N, 'input'> | undefined;
  /** How the command was called, with its secrets masked. */
  readonly call: TypedCall;
  readonly ui: ContextUi;
  readonly log: Log;
  /** Aborted when the command is cancelled. */
  readonly signal: AbortSignal;
  /** A setting's value in this session. */
  setting<T>(setting: Setting<T, never>): T;
  /** Hands text to the text handler, through the middleware, as a part of this command. Gives what that returns. */
  sendText(text: string): Promise<unknown>;
  /**
   * Runs a line of commands as a part of this one, with its input, output and signal. An error is returned, not shown.
   * `fill` is given the text of each value once the line has been parsed, and gives the text, or the items, to use.
   */
  runLine(line: string, options?: { readonly fill?: LineOptions['fill'] }): Promise<Outcome>;
  /** Reads all of standard input, as text. It fails where the session has none. */
  stdin(): Promise<string>;
  /** Enters a scope by its name. `data` takes the place of the scope's own. */
  enter(name: string, data?: unknown): void;
  /** Leaves the scope that was entered last. Says whether there was one. */
  leave(): boolean;
  /** Ends the session once this command has ended. */
  exit(): void;
}

/** A command that is about to run. */
export interface Call<State = unknown, Config = unknown> {
  /** The command's whole name; empty for the text handler, and `!` for a line of the system shell. */
  readonly name: string;
  /** The line, with its secrets masked; nothing for `invoke`. */
  readonly line: string | undefined;
  readonly values: Values;
  readonly session: Session<State, Config>;
  readonly context: Context<{ state: State; config: Config }>;
}

/**
 * Wraps calls. `next` runs the rest, with other values if it is given some, and gives the handler's value or
 * throws its error. What the middleware returns is the command's value. To stop a call, leave `next` uncalled.
 */
export type Middleware<State = unknown, Config = unknown> = (
  call: Call<State, Config>,
  next: (values?: Values) => Promise<unknown>,
) => unknown;
