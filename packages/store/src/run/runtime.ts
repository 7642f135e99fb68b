import type { LineOptions } from '@virgule/parser';
import type { Outcome } from '../api/errors.js';
import type { Setting } from '../api/members.js';
import type { Values } from '../api/needs.js';
import type { Context, Middleware, ScopeContext, Session } from '../api/session.js';
import type { SessionOptions } from '../api/session-options.js';
import type { Ui } from '../api/ui.js';
import type { Internals } from '../declare/internals.js';
import type { Grammar } from '../line/grammar.js';
import type { Reporter } from '../output/reporter.js';
import type { Stack } from '../tree/stack.js';
import type { Target } from '../tree/target.js';
import type { Run, Work } from './work.js';

/** A built-in command that is being called. */
export interface BuiltInCall {
  readonly target: Target;
  readonly values: Values;
  readonly context: Context;
  readonly isArgv: boolean;
  readonly isQuiet: boolean | undefined;
  /** The grammar with any route that the command was reached through active. */
  readonly grammar: Grammar;
}

/** What running a command needs from a session, beyond its public methods. */
export interface Runtime {
  readonly session: Session;
  /** How a line would be read now. Entering or leaving a scope gives a new one. */
  readonly grammar: Grammar;
  readonly reporter: Reporter;
  readonly work: Work;
  readonly contexts: Values;
  readonly middleware: readonly Middleware[];
  readonly stdin: SessionOptions['stdin'];
  /** Loads the configuration, if that is still to be done. */
  loadConfig(): Promise<void> | undefined;
  enter(scope: Target): void;
  /** The same session, standing in scopes that it cannot leave. */
  pinnedTo(stack: Stack): Runtime;
  settingValue(setting: Setting<unknown, never>, context: ScopeContext): unknown;
  internalsFor(call: BuiltInCall): Internals;
  /** Runs a line inside a command. */
  runNested(line: string, nesting: Nesting): Promise<Outcome>;
}

/** What a line shares with the command that runs it. */
export interface Nesting {
  readonly parent: Invocation;
  readonly fill: LineOptions['fill'];
  /** What the line's first command gets as `ctx.input`. */
  readonly input: unknown;
  /** Whether the value of its last command goes into a pipe. */
  readonly isPiped: boolean;
  /** Is called when one of its commands has shown something. */
  onPrinted(): void;
}

/** One call of `execute`, `submit` or `invoke`: what all the commands of a line share. */
export interface Invocation {
  readonly runtime: Runtime;
  readonly run: Run;
  /** Takes its output, in place of the session's. */
  readonly ui: Ui | undefined;
  readonly isArgv: boolean;
  /** Whether a built-in command leaves out its confirmation. */
  readonly isQuiet?: boolean;
  /** Whether a returned value is shown, as it is when a line is submitted. */
  readonly showsValues?: boolean;
  /** How many commands it is inside, through `ctx.runLine`. */
  readonly depth?: number;
  /** The line with its secrets masked; nothing for `invoke`. */
  line(): string | undefined;
}
