import type { Parameter } from '@virgule/parser';
import type { Context, Values } from '../api/needs.js';
import type { Ui } from '../api/ports.js';
import type { Session } from '../api/session.js';
import { failure } from '../base/failure.js';
import { secretsIn } from '../base/secrets.js';
import { settingValue } from '../builtins/settings.js';
import type { Setting } from '../declare/setting.js';
import { holdsSecretLine } from '../line/alias-definition.js';
import { type ContextUi, Speaker } from '../output/command-output.js';
import { createLog, type Log } from '../output/log.js';
import type { View } from '../session/view.js';
import type { Frame } from '../tree/frame.js';
import type { Target } from '../tree/walk.js';
import type { Run } from './work.js';

/** What all the commands of one line or call share. */
export interface Occasion {
  readonly view: View;
  readonly run: Run;
  readonly ui: Ui | undefined;
  readonly isArgv: boolean;
  /** The line with its secrets masked; nothing for `invoke`. */
  line(): string | undefined;
}

export const parametersOf = ({ entry, frame }: Target): Parameter[] =>
  [entry.shape.signature, ...frame.flags].flatMap(({ parameters }) => parameters);

/** One command's `ctx`. Its parts are made when they are first used. */
export class CommandContext implements Context {
  input: unknown;
  /** Whether its value goes into a pipe. */
  isPiped = false;
  #speaker: Speaker | undefined;
  #view: View | undefined;

  /** `frame` is whose data it sees, when that is not its target's. */
  constructor(
    readonly occasion: Occasion,
    readonly target: Target | undefined,
    readonly values: Values,
    readonly flags: Values,
    readonly frame: Frame | undefined = target?.frame,
  ) {}

  /** The session's view, with any route that the command was reached through active. */
  get view(): View {
    const { view } = this.occasion;
    const stack = this.target?.entry.kind === 'command' ? this.target.stack : view.stack;
    this.#view ??= view.lacksRouteOf(stack) ? view.derive(stack) : view;
    return this.#view;
  }
  get session(): Session {
    return this.view.session;
  }
  get state(): unknown {
    return this.occasion.view.core.state;
  }
  set state(state: unknown) {
    this.occasion.view.core.state = state;
  }
  get config(): unknown {
    return this.occasion.view.core.config;
  }
  get contexts(): Values {
    return this.occasion.view.core.contexts;
  }
  get data(): unknown {
    const { view } = this.occasion;
    return view.dataAt(this.frame, this.target?.stack ?? view.stack);
  }
  get signal(): AbortSignal {
    return this.occasion.run.signal;
  }
  /** The speaker, if the command has made any use of one. */
  get usedSpeaker(): Speaker | undefined {
    return this.#speaker;
  }
  get speaker(): Speaker {
    if (this.#speaker) return this.#speaker;
    const { view, run, ui } = this.occasion;
    this.#speaker = new Speaker(view.core, run, ui, () => this.secrets());
    if (this.isPiped) this.#speaker.held = [];
    return this.#speaker;
  }
  get ui(): ContextUi {
    return this.speaker.output;
  }
  get log(): Log {
    const { view, ui } = this.occasion;
    return createLog((level, message) => view.core.write(ui ?? view.core.ui, level, message, this.secrets()));
  }

  ownSecrets(): string[] {
    const fields = Object.fromEntries(
      (this.target ? parametersOf(this.target) : []).map(({ key, type }) => [key, type]),
    );
    return secretsIn(fields, { ...this.flags, ...this.values });
  }

  secrets(): string[] {
    return [...this.ownSecrets(), ...this.occasion.view.core.secrets()];
  }

  /** Whether its values are a line that holds a secret. */
  get holdsSecretLine(): boolean {
    return this.target !== undefined && holdsSecretLine(this.occasion.view, this.target.entry, this.values);
  }

  // These are getters so that a handler can take them out of `ctx` and still call them.
  get setting(): Context['setting'] {
    return <T>(setting: Setting<T, never>) => settingValue(this.occasion.view.core, setting, this) as T;
  }
  get stdin(): Context['stdin'] {
    return async () => {
      const { stdin } = this.occasion.view.core.options;
      if (!stdin) throw failure('This command reads standard input, but there is none here.');
      return stdin(this.signal);
    };
  }
  get enter(): Context['enter'] {
    return (name, data) => this.occasion.view.session.enter(name, data);
  }
  get leave(): Context['leave'] {
    return () => this.occasion.view.leave();
  }
  get exit(): Context['exit'] {
    return () => {
      this.occasion.run.hasExited = true;
      this.occasion.view.core.work.end();
    };
  }
}

/** The context for a call. A scope's own handler gets the scope's flags among its values. */
export function contextFor(
  occasion: Occasion,
  target: Target,
  values: Values,
  flags: Values,
): CommandContext {
  return target.entry.kind === 'command'
    ? new CommandContext(occasion, target, values, flags)
    : new CommandContext(occasion, occasion.view.prepare(target, values), { ...flags, ...values }, flags);
}
