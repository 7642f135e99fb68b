import { type Completer, didYouMean, suggest } from '@virgule/schema';
import type { Member } from '../api/members.js';
import type { ConfigSource } from '../api/ports.js';
import type { Middleware, Session, Store } from '../api/session.js';
import type { SessionOptions } from '../api/session-options.js';
import type { StoreOptions } from '../api/store-options.js';
import { errorOf } from '../base/failure.js';
import { aliasCommands } from '../builtins/alias.js';
import { exitCommand } from '../builtins/exit.js';
import { helpCommand } from '../builtins/help.js';
import { settingCommands } from '../builtins/set.js';
import type { TextHandler } from '../declare/declaration.js';
import { wordsOf } from '../declare/names.js';
import type { AddedCompleter } from '../inspect/parameter-offers.js';
import type { Syntax } from '../line/grammar.js';
import { Listeners } from '../output/listeners.js';
import { Copier } from '../session/copier.js';
import { createSession } from '../session/session.js';
import type { StoreParts } from '../session/store-parts.js';
import type { Entry } from '../tree/node.js';
import { namesOf, Table } from '../tree/table.js';
import { checkSchemas } from './check-schemas.js';

const defaultLimits: Store['limits'] = { line: 4 * 1024 * 1024, nesting: 64 };

function syntaxOf(options: StoreOptions, { line, nesting }: Store['limits']): Syntax {
  const { name, prefix = '/', dialect, argv, chaining, expressions, abbreviations = false } = options;
  if (typeof name !== 'string' || name === '') throw new TypeError('A store needs a name.');
  if (/[\s"'@]/.test(prefix))
    throw new TypeError(`The prefix "${prefix}" has a space, a quote or an @ in it.`);
  return {
    appName: name,
    prefix,
    abbreviations,
    lineOptions: { dialect, argv, chaining, expressions, nesting },
    longestLine: line,
    textHandler: options as TextHandler,
    textFromArgv: options.textFromArgv === true,
  };
}

class CommandStore implements StoreParts {
  readonly name: string;
  readonly version: string | undefined;
  readonly summary: string | undefined;
  readonly prefix: string;
  readonly config: ConfigSource | undefined;
  readonly limits: Store['limits'];
  readonly syntax: Syntax;
  readonly table = this.createTable();
  readonly builtInTable = this.createTable();
  readonly listeners = new Listeners();
  readonly copier = new Copier();
  middleware: readonly Middleware[];
  completers: readonly AddedCompleter[] = [];

  constructor(readonly options: StoreOptions) {
    const { line = defaultLimits.line, nesting = defaultLimits.nesting } = options.limits ?? {};
    this.limits = { line, nesting };
    this.syntax = syntaxOf(options, this.limits);
    this.name = options.name;
    this.version = options.version;
    this.summary = options.summary;
    this.prefix = this.syntax.prefix;
    this.config = options.config;
    this.middleware = [...(options.middleware ?? [])];
    const builtIns = [helpCommand(), exitCommand(), ...(options.userAliases ? aliasCommands() : [])];
    this.builtInTable.mount(builtIns as Member[]);
    this.table.mount(options.commands ?? []);
  }

  createTable(): Table {
    return new Table(settingCommands);
  }

  session(options: SessionOptions = {}): Session {
    return createSession(this, options);
  }

  checkSchemas(): Promise<void> {
    return checkSchemas(this.table.root);
  }

  add(...members: Member<never>[]): () => void {
    const entries = this.table.mount(members);
    this.#announce('command-added', namesOf(entries));
    return () => this.#announce('command-removed', this.table.unmount(entries));
  }

  replace(member: Member<never>): void {
    const old = this.#namesakeOf(member);
    const added = old ? this.table.replace(old, member) : this.table.mount([member]);
    this.#announce('command-removed', namesOf(old ? [old] : []));
    this.#announce('command-added', namesOf(added));
  }

  remove(name: string): boolean {
    const entry = this.table.find(name) ?? this.table.findCollection(name);
    if (entry) this.#announce('command-removed', this.table.unmount([entry]));
    return entry !== undefined;
  }

  use(middleware: Middleware): () => void {
    // A wrapper of its own, so that a function that was added twice is removed once.
    const added: Middleware = (call, next) => middleware(call, next);
    this.middleware = [...this.middleware, added];
    return () => {
      this.middleware = this.middleware.filter((other) => other !== added);
    };
  }

  complete(command: string, completer: Completer<never>, key?: string): () => void {
    const keys = this.table.find(command)?.shape.signature.parameters.map((parameter) => parameter.key);
    if (!keys) throw new TypeError(`There is no command "${command}" to complete.`);
    if (key !== undefined && !keys.includes(key)) {
      const guess = didYouMean(suggest(key, keys)) ?? '';
      throw new TypeError(`The command "${command}" has no argument or flag "${key}". ${guess}`.trim());
    }
    const added = { command: wordsOf(command).join(' '), key, completer: completer as Completer };
    this.completers = [...this.completers, added];
    return () => {
      this.completers = this.completers.filter((other) => other !== added);
    };
  }

  on(name: string, listener: (payload: never, session: never) => unknown): () => void {
    return this.listeners.add(name, listener);
  }

  /** The entry that a member would replace. */
  #namesakeOf({ kind, name }: Member<never>): Entry | undefined {
    if (name === undefined) return undefined;
    if (kind === 'setting') return this.table.find(`set ${name}`);
    return (kind === 'collection' ? this.table.findCollection(name) : undefined) ?? this.table.find(name);
  }

  #announce(event: 'command-added' | 'command-removed', names: readonly string[]): void {
    const { listeners } = this;
    const report = (thrown: unknown): unknown =>
      listeners.call('error', { error: errorOf(thrown) }, undefined, () => {});
    for (const name of names) void listeners.call(event, { name }, undefined, report);
  }
}

/** Gathers an app's commands. Throws if two of them answer to one name. */
export function createStore<State = undefined, Config = undefined>(
  options: StoreOptions<State, Config>,
): Store<State, Config> {
  const store: Store = new CommandStore(options as StoreOptions);
  return store as Store<State, Config>;
}
