import { createSignature, type LineOptions, type Signature } from '@virgule/parser';
import { type Completer, didYouMean, suggest } from '@virgule/schema';
import { Listeners } from '../api/events.js';
import type { Member } from '../api/members.js';
import type { ConfigSource } from '../api/ports.js';
import type { Session, SessionOptions } from '../api/session.js';
import type { Store, StoreOptions } from '../api/store-options.js';
import { errorOf } from '../base/failure.js';
import { aliasCommands } from '../builtins/alias.js';
import { exitCommand } from '../builtins/exit.js';
import { helpCommand } from '../builtins/help.js';
import { wordsOf } from '../declare/shape.js';
import type { Middleware } from '../run/middleware.js';
import { SessionCore } from '../session/core.js';
import { View } from '../session/view.js';
import { namesOf, Table } from '../tree/table.js';

interface Attached {
  readonly command: string;
  readonly key: string | undefined;
  readonly completer: Completer;
}

export class CommandStore implements Store {
  readonly name: string;
  readonly version: string | undefined;
  readonly summary: string | undefined;
  readonly prefix: string;
  readonly config: ConfigSource | undefined;
  readonly limits: Store['limits'];
  readonly lineOptions: LineOptions;
  readonly table = new Table();
  readonly builtins = new Table();
  readonly listeners = new Listeners();
  readonly noArguments: Signature = createSignature({});
  middleware: readonly Middleware[];
  completers: readonly Attached[] = [];

  constructor(readonly options: StoreOptions) {
    const { name, prefix = '/', dialect, chaining, expressions, limits } = options;
    if (typeof name !== 'string' || name === '') throw new TypeError('A store needs a name.');
    if (/[\s"'@]/.test(prefix))
      throw new TypeError(`The prefix "${prefix}" has a space, a quote or an @ in it.`);
    this.name = name;
    this.version = options.version;
    this.summary = options.summary;
    this.prefix = prefix;
    this.config = options.config;
    this.limits = { line: limits?.line ?? 4 * 1024 * 1024, nesting: limits?.nesting ?? 64 };
    this.lineOptions = { dialect, chaining, expressions, nesting: this.limits.nesting };
    this.middleware = [...(options.middleware ?? [])];
    this.builtins.mount([
      helpCommand(),
      exitCommand(),
      ...(options.userAliases ? aliasCommands() : []),
    ] as Member[]);
    this.table.mount(options.commands ?? []);
  }

  session(options: SessionOptions = {}): Session {
    return new SessionCore(this, options, (core) => new View(core, [])).view.session;
  }

  #announce(event: 'command-added' | 'command-removed', names: readonly string[]): void {
    const { listeners } = this;
    const report = (thrown: unknown): unknown =>
      listeners.call('error', { error: errorOf(thrown) }, undefined, () => {});
    for (const name of listeners.has(event) ? names : [])
      void listeners.call(event, { name }, undefined, report);
  }

  add(...members: Member<never>[]): () => void {
    const entries = this.table.mount(members);
    this.#announce('command-added', namesOf(entries));
    return () =>
      this.#announce(
        'command-removed',
        entries.flatMap((entry) => this.table.unmount(entry)),
      );
  }

  replace(member: Member<never>): void {
    const old = this.table.find(member.kind === 'setting' ? `set ${member.name}` : (member.name ?? ''));
    const removed = old ? this.table.unmount(old) : [];
    let added: string[];
    try {
      added = namesOf(this.table.mount([member]));
    } catch (error) {
      if (old) this.table.restore(old);
      throw error;
    }
    this.#announce('command-removed', removed);
    this.#announce('command-added', added);
  }

  remove(name: string): boolean {
    const entry = this.table.find(name);
    if (entry) this.#announce('command-removed', this.table.unmount(entry));
    return entry !== undefined;
  }

  use(middleware: Middleware): () => void {
    const own: Middleware = (call, next) => middleware(call, next);
    this.middleware = [...this.middleware, own];
    return () => {
      this.middleware = this.middleware.filter((other) => other !== own);
    };
  }

  complete(command: string, completer: Completer<never>, key?: string): () => void {
    const keys = this.table.find(command)?.shape.signature.parameters.map((parameter) => parameter.key);
    if (!keys) throw new TypeError(`There is no command "${command}" to complete.`);
    if (key !== undefined && !keys.includes(key)) {
      const guess = didYouMean(suggest(key, keys)) ?? '';
      throw new TypeError(`The command "${command}" has no argument or flag "${key}". ${guess}`.trim());
    }
    const attached = { command: wordsOf(command).join(' '), key, completer: completer as Completer };
    this.completers = [...this.completers, attached];
    return () => {
      this.completers = this.completers.filter((other) => other !== attached);
    };
  }

  on(name: string, listener: (payload: never, session: never) => unknown): () => void {
    return this.listeners.add(name, listener);
  }
}

/** Gathers an app's commands. Throws if two of them answer to one name. */
export function createStore<State = undefined, Config = undefined>(
  options: StoreOptions<State, Config>,
): Store<State, Config> {
  return new CommandStore(options as StoreOptions) as Store<State, Config>;
}
