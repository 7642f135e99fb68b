import type { Fields } from '@virgule/schema';
import type { Setting } from '../declare/setting.js';
import type { ContextUi } from '../output/command-output.js';
import type { Log, LogLevel } from '../output/log.js';
import type { Outcome } from './errors.js';
import type { Events } from './events.js';
import type { CommandListing, Help } from './help.js';
import type { Expectation, Inspection } from './inspection.js';
import type { History, Ui } from './ports.js';
import type { MemberOf, Store } from './store-options.js';

/** What sets one session apart. */
export interface SessionOptions<State = unknown, Config = unknown> {
  /** Used as it is, in place of the store's. */
  readonly state?: State;
  /** Without it, the store's configuration is loaded before the first command. */
  readonly config?: Config;
  /** Without it, output goes nowhere but to listeners. */
  readonly ui?: Ui;
  /** Added to the store's. */
  readonly contexts?: object;
  /** Flags that any argv may hold, before or after its command. `inspect` gives their values. */
  readonly globalFlags?: Fields;
  /** What `ctx.stdin()` calls. */
  readonly stdin?: (signal: AbortSignal) => Promise<string>;
}

/** What one call may be given. */
export interface RunOptions {
  /** Cancels it. */
  readonly signal?: AbortSignal;
  /** Takes its output, in place of the session's. */
  readonly ui?: Ui;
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

  /** What a line would do. The cursor is at its end by default. */
  inspect(line: string | readonly string[], cursor?: number): Inspection;
  /** Gives a function that inspects lines in turn as if each had run: it follows modes and aliases, and runs nothing. */
  rehearse(): (line: string) => Promise<Inspection>;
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
  /** Has computed children worked out again when they are next needed. */
  invalidate(): void;
  /** Adds commands for this session alone, in every scope. They give way to the store's own of the same name. */
  add(...members: MemberOf<State, Config>[]): () => void;
  /** A setting's value. */
  setting<T>(setting: Setting<T, never>): T;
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

  /** Sends output and questions to `ui` until the returned function is called. */
  attach(ui: Ui): () => void;
  /** Runs a task that outlives its command. It is cancelled and waited for when the session ends; a failure is reported. */
  background(task: (signal: AbortSignal) => unknown): { cancel(): void; readonly done: Promise<void> };
  /** Emits `start`, once. */
  start(): Promise<void>;
  /** Cancels the running commands. Says whether there were any. */
  interrupt(): boolean;
  /** Cancels commands and background tasks, waits for them, and emits `exit`, once. */
  close(): Promise<void>;
}
