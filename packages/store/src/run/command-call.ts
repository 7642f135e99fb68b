import type { ContextUi } from '../api/context-ui.js';
import type { Outcome } from '../api/errors.js';
import type { Log } from '../api/log.js';
import type { Values } from '../api/needs.js';
import type { Context, Session } from '../api/session.js';
import type { TypedCall } from '../api/typed-call.js';
import { failure, throwIfError } from '../base/failure.js';
import { secretsOf } from '../base/secrets.js';
import { activeTextHandler } from '../line/free-text.js';
import type { Step } from '../line/step.js';
import { typedWordsOf } from '../line/typed-words.js';
import { CommandOutput } from '../output/command-output.js';
import { hasRoutePrefix, visit } from '../tree/entered-scopes.js';
import type { Frame } from '../tree/frame.js';
import { dataAt } from '../tree/stack.js';
import { parametersOf, type Target } from '../tree/target.js';
import { CommandContext, type ContextSource } from './context.js';
import { throughMiddleware } from './middleware.js';
import type { Invocation, Runtime } from './runtime.js';

/** A command's converted values. */
export interface Arguments {
  readonly values: Values;
  /** The flags of the scopes around it. */
  readonly flags: Values;
  /** The secrets that went into a schema for several values, which may have renamed or changed them. */
  readonly secrets?: readonly string[];
  /** The step that gave them, if a line did. */
  readonly step?: Step;
}

/** Where a command stands in a pipe. */
export interface Piping {
  /** What the command before it returned. */
  readonly input?: unknown;
  /** Whether its own value goes on to another. */
  readonly isPiped?: boolean;
}

/** One command of a line, while it runs. Free text and `-h` have no target. */
export class CommandCall<T extends Target | undefined = Target | undefined> implements ContextSource {
  /** For a scope, this has the frame of the visit. */
  target: T;
  /** What middleware and listeners know it by. */
  name: string;
  /** What its handler is given. A scope's own handler gets the scope's flags among them. */
  readonly values: Values;
  readonly flags: Values;
  readonly input: unknown;
  readonly context: Context;
  /** Until it has ended, its value may yet take the place of what it prints. */
  isPiped: boolean;
  /** Made when the command first uses `ctx.ui`. */
  output: CommandOutput | undefined;
  readonly #given: Arguments;
  #runtime: Runtime | undefined;

  constructor(
    readonly invocation: Invocation,
    target: T,
    given: Arguments,
    { input, isPiped = false }: Piping = {},
  ) {
    const { values, flags } = given;
    this.#given = given;
    const isScope = target !== undefined && target.entry.kind !== 'command';
    this.target = isScope
      ? { ...target, ...visit(target, invocation.runtime.grammar.scopes, values) }
      : target;
    this.name = target?.name ?? '';
    this.values = isScope ? { ...flags, ...values } : values;
    this.flags = flags;
    this.input = input;
    this.isPiped = isPiped;
    this.context = new CommandContext(this);
  }

  /** The session's runtime, with any route that the command was reached through active. */
  get runtime(): Runtime {
    const { runtime } = this.invocation;
    const stack = this.target?.entry.kind === 'command' ? this.target.stack : [];
    this.#runtime ??= hasRoutePrefix(stack, runtime.grammar.scopes) ? runtime.pinnedTo(stack) : runtime;
    return this.#runtime;
  }

  session(): Session {
    return this.runtime.session;
  }

  typed(): TypedCall {
    const { step } = this.#given;
    const typed = step ? typedWordsOf(step) : { words: [], valuesBeforeDashes: undefined };
    return { name: this.target?.name ?? '', line: this.invocation.line(), ...typed };
  }

  /** The data that is seen in a frame: by default, the command's own. */
  data(frame: Frame | undefined = this.target?.frame): unknown {
    const { tree, scopes } = this.invocation.runtime.grammar;
    return dataAt(tree, frame, this.target?.stack ?? scopes.stack);
  }

  ui(): ContextUi {
    const { runtime, run, ui } = this.invocation;
    this.output ??= new CommandOutput(runtime.reporter, {
      ui,
      isPiped: this.isPiped,
      signal: () => run.signal,
      secrets: () => this.secrets(),
    });
    return this.output.contextUi;
  }

  log(): Log {
    const { runtime, ui } = this.invocation;
    return runtime.reporter.log(() => this.secrets(), ui);
  }

  async sendText(text: string): Promise<unknown> {
    const { grammar, middleware } = this.runtime;
    const { onText } = activeTextHandler(grammar);
    if (!onText) throw failure(`"${this.name}" has text to send, but there is no text handler here.`);
    // The handler sees the data of the entered scopes, as it does when the text is typed.
    const context = new CommandContext(this, () => dataAt(grammar.tree, undefined, grammar.scopes.stack));
    const call = {
      name: '',
      line: this.invocation.line(),
      values: { text },
      session: this.session(),
      context,
    };
    const handle = async (values: Values): Promise<unknown> =>
      throwIfError(await onText(values.text as string, context));
    return throwIfError(await throughMiddleware(middleware, call, handle));
  }

  runLine(line: string, { fill }: Parameters<Context['runLine']>[1] = {}): Promise<Outcome> {
    const { invocation: parent, input, isPiped } = this;
    const onPrinted = (): void => {
      this.ui();
      (this.output as CommandOutput).hasPrinted = true;
    };
    return this.runtime.runNested(line, { parent, fill, input, isPiped, onPrinted });
  }

  /** The secrets among the values that it was given. */
  ownSecrets(): string[] {
    const parameters = this.target ? parametersOf(this.target) : [];
    const own = parameters.flatMap(({ key, kind, type }) =>
      secretsOf(type, (kind === 'scope-flag' ? this.flags : this.values)[key]),
    );
    return [...own, ...(this.#given.secrets ?? [])];
  }

  /** All that has to be masked in what it tells the outside. */
  secrets(): string[] {
    return [...this.ownSecrets(), ...this.invocation.runtime.reporter.secrets()];
  }
}
