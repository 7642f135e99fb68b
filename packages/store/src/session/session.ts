import type { ContextUi } from '../api/context-ui.js';
import type { Outcome } from '../api/errors.js';
import type { Events } from '../api/events.js';
import type { CommandListing, Help } from '../api/help.js';
import type { Expectation, Inspection } from '../api/inspection.js';
import type { Log, LogLevel } from '../api/log.js';
import type { Member, Setting } from '../api/members.js';
import type { Session, Store } from '../api/session.js';
import type { RunOptions, SessionOptions } from '../api/session-options.js';
import type { SystemShell } from '../api/system-shell.js';
import type { Ui } from '../api/ui.js';
import { holdsSecret } from '../base/secrets.js';
import { settingDeclarationOf } from '../declare/setting.js';
import { listCommands } from '../help/list-commands.js';
import { queryHelp } from '../help/query.js';
import { expectAt } from '../inspect/expect.js';
import { inspect } from '../inspect/inspect.js';
import { rehearse } from '../inspect/rehearse.js';
import { scopeNamed } from '../line/by-name.js';
import { activeTextHandler } from '../line/free-text.js';
import { type Grammar, type Input, withLineOptions } from '../line/grammar.js';
import { readPlan } from '../line/plan.js';
import { atPrompt } from '../line/usage.js';
import { CommandOutput } from '../output/command-output.js';
import { invoke } from '../run/invoke.js';
import { canAskAt, executeLine, type Submission, submitLine } from '../run/run-line.js';
import { pinnedTo } from '../tree/entered-scopes.js';
import { contextAt } from '../tree/stack.js';
import { promptOf } from './prompt.js';
import { setSetting } from './set-setting.js';
import { SharedSession } from './shared.js';
import type { StoreParts } from './store-parts.js';
import { View } from './view.js';

/** The public face of a view. Each method hands its work to the layer that does it; `api/session.ts` explains them. */
class PublicSession implements Session {
  readonly #view: View;
  readonly #shared: SharedSession;
  readonly #shell: SystemShell | undefined;

  constructor(view: View, shell?: SystemShell) {
    this.#view = view;
    this.#shell = shell;
    this.#shared = view.shared;
  }

  /** How a line that is given to `submit` is read. */
  get #grammar(): Grammar {
    const { grammar } = this.#view;
    return this.#shell ? withLineOptions(grammar, { shell: true }) : grammar;
  }

  get store(): Store {
    return this.#shared.store;
  }
  get state(): unknown {
    return this.#shared.state;
  }
  set state(state: unknown) {
    this.#shared.state = state;
  }
  get config(): unknown {
    return this.#shared.config.values;
  }
  set config(config: unknown) {
    this.#shared.config.values = config;
  }
  get logLevel(): LogLevel {
    return this.#shared.reporter.logLevel;
  }
  set logLevel(level: LogLevel) {
    this.#shared.reporter.logLevel = level;
  }
  get prompt(): string {
    return promptOf(this.#view.grammar, this.#shared.store.options.prompt, this);
  }
  get scopes(): readonly string[] {
    return this.#view.grammar.scopes.stack.map(({ name }) => name);
  }
  get aliases(): ReadonlyMap<string, string> {
    return new Map(this.#view.grammar.aliases);
  }
  get ui(): ContextUi {
    const { reporter, work } = this.#shared;
    return new CommandOutput(reporter, { signal: () => work.signal, secrets: () => reporter.secrets() })
      .contextUi;
  }
  get log(): Log {
    return this.#shared.reporter.log();
  }
  get signal(): AbortSignal {
    return this.#shared.work.signal;
  }
  get ended(): boolean {
    return this.#shared.work.isEnded;
  }
  get asksForMissing(): boolean {
    return this.#shared.store.options.askForMissing === true;
  }

  execute(line: Input, options: RunOptions = {}): Promise<Outcome> {
    return executeLine(this.#view, line, options);
  }
  invoke(name: string, values: unknown = {}, options: RunOptions = {}): Promise<Outcome> {
    return invoke(this.#view, name, values, options);
  }
  submit(line: Input, options: RunOptions & Submission = {}): Promise<Outcome> {
    return submitLine(this.#view, line, options, this.#shell);
  }

  inspect(line: Input, cursor?: number, options?: { readonly isTyping?: boolean }): Inspection {
    return inspect(this.#grammar, line, {
      cursor,
      isTyping: options?.isTyping,
      canAsk: canAskAt(this.#view),
    });
  }
  isComplete(line: string): boolean {
    const grammar = this.#grammar;
    return !activeTextHandler(grammar).isComplete || !readPlan(grammar, line).isUnfinished;
  }
  rehearse(): ReturnType<Session['rehearse']> {
    return rehearse(this.#grammar.supposing({ aliases: this.aliases }));
  }
  expected(line: Input, cursor?: number): Expectation {
    return expectAt(this.#grammar, line, { cursor, added: this.#shared.store.completers });
  }
  help(query = ''): Help {
    return queryHelp(this.#view.grammar, query, atPrompt);
  }
  commands(): CommandListing[] {
    return listCommands(this.#view.grammar);
  }

  enter(name: string, data?: unknown): void {
    this.#view.enter(scopeNamed(this.#view.grammar, name, data));
  }
  leave(): boolean {
    return this.#view.leave();
  }
  withRoute<T>(name: string, callback: (session: Session) => T): T {
    const inside = this.#view.pinnedTo(this.#view.grammar.scopes.stack);
    inside.session.enter(name);
    return callback(inside.pinnedTo(inside.grammar.scopes.stack).session);
  }
  withShell(shell: SystemShell): Session {
    return new PublicSession(this.#view, shell);
  }
  invalidate(): void {
    this.#shared.commands.generation++;
  }
  add(...members: Member<never>[]): () => void {
    return this.#shared.commands.add(members);
  }
  setting<T>(setting: Setting<T, never>): T {
    const { tree, scopes } = this.#view.grammar;
    return this.#view.settingValue(setting, contextAt(tree, undefined, scopes.stack)) as T;
  }
  async setSetting<T>(setting: Setting<T, never>, value: T): Promise<T> {
    await setSetting(this.#view, settingDeclarationOf(setting), value);
    return this.setting(setting);
  }
  holdsSecret(value: unknown): boolean {
    return holdsSecret(value, this.#shared.reporter.secrets());
  }
  setContext(key: string, value: unknown): void {
    this.#shared.setContext(key, value);
  }

  on(name: keyof Events, listener: (payload: never) => unknown): () => void {
    return this.#shared.reporter.events.on(name, listener);
  }
  emit(name: keyof Events, payload?: unknown): Promise<void> {
    return this.#shared.reporter.events.emit(name, payload as never);
  }
  listens(name: keyof Events): boolean {
    return this.#shared.reporter.events.listens(name);
  }

  attach(ui: Ui, options?: { readonly provisional?: boolean }): () => void {
    return this.#shared.reporter.uis.attach(ui, options);
  }
  background(task: (signal: AbortSignal) => unknown): { cancel(): void; done: Promise<void> } {
    const { work, reporter } = this.#shared;
    return work.background(task, (thrown) => reporter.report(thrown));
  }
  start(): Promise<void> {
    return this.#shared.start();
  }
  interrupt(): boolean {
    const { work, reporter } = this.#shared;
    const { isBusy } = work;
    work.interrupt();
    void reporter.events.emit('interrupt', undefined);
    return isBusy;
  }
  close(): Promise<void> {
    return this.#shared.close();
  }
}

export function createSession(store: StoreParts, options: SessionOptions): Session {
  const shared = new SharedSession(store, options, () => session);
  const { session }: View = new View(shared, { scopes: pinnedTo([]) }, (view) => new PublicSession(view));
  // The state comes last, since copying it may warn, and listeners are then given the session.
  const { state } = store.options;
  if (options.state !== undefined) shared.state = options.state;
  else shared.state = typeof state === 'function' ? state() : shared.copy(state, 'state', `"${store.name}"`);
  return session;
}
