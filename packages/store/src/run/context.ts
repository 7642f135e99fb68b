import type { ContextUi } from '../api/context-ui.js';
import type { Log } from '../api/log.js';
import type { Setting } from '../api/members.js';
import type { Values } from '../api/needs.js';
import type { Context, Session } from '../api/session.js';
import type { TypedCall } from '../api/typed-call.js';
import { failure } from '../base/failure.js';
import type { Invocation } from './runtime.js';

/** The parts of a `ctx` that differ from one command of a line to the next. */
export interface ContextSource {
  readonly invocation: Invocation;
  readonly flags: Values;
  readonly input: unknown;
  session(): Session;
  typed(): TypedCall;
  data(): unknown;
  ui(): ContextUi;
  log(): Log;
  sendText: Context['sendText'];
  runLine: Context['runLine'];
}

/** What a handler is given as `ctx`. Its parts are made when they are first used. */
export class CommandContext implements Context {
  readonly flags: Values;
  readonly input: unknown;
  readonly #source: ContextSource;
  readonly #invocation: Invocation;
  readonly #data: (() => unknown) | undefined;

  /** `data` gives the data, where that is not the command's own: a scope's validator sees that of its scope. */
  constructor(source: ContextSource, data?: () => unknown) {
    this.flags = source.flags;
    this.input = source.input;
    this.#source = source;
    this.#invocation = source.invocation;
    this.#data = data;
  }

  get session(): Session {
    return this.#source.session();
  }
  get state(): unknown {
    return this.#invocation.runtime.session.state;
  }
  set state(state: unknown) {
    this.#invocation.runtime.session.state = state;
  }
  get config(): unknown {
    return this.#invocation.runtime.session.config;
  }
  get contexts(): Values {
    return this.#invocation.runtime.contexts;
  }
  get data(): unknown {
    return this.#data ? this.#data() : this.#source.data();
  }
  get signal(): AbortSignal {
    return this.#invocation.run.signal;
  }
  get call(): TypedCall {
    return this.#source.typed();
  }
  get ui(): ContextUi {
    return this.#source.ui();
  }
  get log(): Log {
    return this.#source.log();
  }

  // These are getters so that a handler can take them out of `ctx` and still call them.
  get setting(): Context['setting'] {
    return <T>(setting: Setting<T, never>) => this.#invocation.runtime.settingValue(setting, this) as T;
  }
  get stdin(): Context['stdin'] {
    return async () => {
      const { stdin } = this.#invocation.runtime;
      if (!stdin) throw failure('This command reads standard input, but there is none here.');
      return stdin(this.signal);
    };
  }
  get sendText(): Context['sendText'] {
    return (text) => this.#source.sendText(text);
  }
  get runLine(): Context['runLine'] {
    return (line, options) => this.#source.runLine(line, options);
  }
  get enter(): Context['enter'] {
    return (name, data) => this.#invocation.runtime.session.enter(name, data);
  }
  get leave(): Context['leave'] {
    return () => this.#invocation.runtime.session.leave();
  }
  get exit(): Context['exit'] {
    return () => {
      this.#invocation.run.hasExited = true;
      this.#invocation.runtime.work.end();
    };
  }
}
