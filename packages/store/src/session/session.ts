import type { Outcome } from '../api/errors.js';
import type { Events } from '../api/events.js';
import type { CommandListing, Help } from '../api/help.js';
import type { Expectation, Inspection } from '../api/inspection.js';
import type { Member } from '../api/members.js';
import type { Ui } from '../api/ports.js';
import type { RunOptions, Session } from '../api/session.js';
import type { Store } from '../api/store-options.js';
import { settingValue } from '../builtins/settings.js';
import type { Setting } from '../declare/setting.js';
import { listCommands, queryHelp } from '../help/query.js';
import { expect } from '../inspect/expect.js';
import { inspect, rehearse } from '../inspect/inspect.js';
import { scopeNamed } from '../line/by-name.js';
import type { Input } from '../line/plan.js';
import { type ContextUi, Speaker } from '../output/command-output.js';
import { createLog, type Log, type LogLevel } from '../output/log.js';
import { invoke } from '../run/invoke.js';
import { runLine, type SubmitOptions } from '../run/run-line.js';
import { namesOf, Table } from '../tree/table.js';
import { promptOf } from './prompt.js';
import type { View } from './view.js';

const noOptions = {};

/** The public face of a view. */
export class ViewSession implements Session {
  readonly #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  get store(): Store {
    return this.#view.core.store;
  }
  get state(): unknown {
    return this.#view.core.state;
  }
  set state(state: unknown) {
    this.#view.core.state = state;
  }
  get config(): unknown {
    return this.#view.core.config;
  }
  set config(config: unknown) {
    Object.assign(this.#view.core, { config, needsConfig: false });
  }
  get logLevel(): LogLevel {
    return this.#view.core.logLevel;
  }
  set logLevel(level: LogLevel) {
    this.#view.core.logLevel = level;
  }
  get prompt(): string {
    return promptOf(this.#view);
  }
  get scopes(): readonly string[] {
    return this.#view.stack.map(({ name }) => name);
  }
  get aliases(): ReadonlyMap<string, string> {
    return new Map(this.#view.aliases);
  }
  get ui(): ContextUi {
    const { core } = this.#view;
    return new Speaker(core, core.work, undefined, () => core.secrets()).output;
  }
  get log(): Log {
    const { core } = this.#view;
    return createLog((level, message) => core.write(core.ui, level, message, core.secrets()));
  }
  get signal(): AbortSignal {
    return this.#view.core.work.signal;
  }
  get ended(): boolean {
    return this.#view.core.work.isEnded;
  }
  get asksForMissing(): boolean {
    return this.#view.core.store.options.askForMissing === true;
  }

  execute(line: Input, options: RunOptions = noOptions): Promise<Outcome> {
    return runLine(this.#view, line, options, false);
  }
  invoke(name: string, values: unknown = {}, options: RunOptions = noOptions): Promise<Outcome> {
    return invoke(this.#view, name, values, options);
  }
  submit(line: Input, options: SubmitOptions = noOptions): Promise<Outcome> {
    return runLine(this.#view, line, options, true);
  }

  inspect(line: Input, cursor?: number): Inspection {
    return inspect(this.#view, line, cursor);
  }
  rehearse(): (line: string) => Promise<Inspection> {
    const view = this.#view.rehearsal();
    let skipped = 0;
    return (line) => rehearse(view, line, skipped++ > 0);
  }
  expected(line: Input, cursor?: number): Expectation {
    return expect(this.#view, line, cursor);
  }
  help(query = ''): Help {
    return queryHelp(this.#view, query, false);
  }
  commands(): CommandListing[] {
    return listCommands(this.#view);
  }

  enter(name: string, data?: unknown): void {
    this.#view.enter(scopeNamed(this.#view, name, data));
  }
  leave(): boolean {
    return this.#view.leave();
  }
  withRoute<T>(name: string, callback: (session: Session) => T): T {
    const inside = this.#view.derive(this.#view.stack);
    inside.session.enter(name);
    return callback(inside.derive(inside.stack).session);
  }
  invalidate(): void {
    this.#view.core.generation++;
  }
  add(...members: Member<never>[]): () => void {
    const { core } = this.#view;
    core.extras ??= new Table();
    const { extras } = core;
    const entries = extras.mount(members);
    for (const name of namesOf(entries)) void core.emit('command-added', { name });
    return () => {
      for (const name of entries.flatMap((entry) => extras.unmount(entry)))
        void core.emit('command-removed', { name });
    };
  }
  setting<T>(setting: Setting<T, never>): T {
    const view = this.#view;
    return settingValue(view.core, setting, view.contextAt(undefined, view.stack)) as T;
  }
  setContext(key: string, value: unknown): void {
    const { core } = this.#view;
    const { [key]: _, ...others } = core.contexts;
    const wasThere = Object.hasOwn(core.contexts, key);
    core.contexts = value === undefined ? others : { ...others, [key]: value };
    if (value !== undefined || wasThere)
      void core.emit(value === undefined ? 'context-removed' : 'context-added', { key });
  }

  on(name: keyof Events, listener: (payload: never) => unknown): () => void {
    const { listeners, store, subscriptions } = this.#view.core;
    const stop = listeners.add(name, (payload) => listener(payload));
    if (name !== 'command-added' && name !== 'command-removed') return stop;
    // The store keeps no list of its sessions, so one that cares for its changes listens to it directly.
    const stopStore = store.listeners.add(name, (payload, session) =>
      session ? undefined : listener(payload),
    );
    subscriptions.add(stopStore);
    return () => {
      stop();
      stopStore();
      subscriptions.delete(stopStore);
    };
  }
  emit(name: keyof Events, payload?: unknown): Promise<void> {
    return this.#view.core.emit(name, payload as never);
  }
  listens(name: keyof Events): boolean {
    return this.#view.core.listens(name);
  }

  attach(ui: Ui): () => void {
    const { core } = this.#view;
    core.uis = [...core.uis, ui];
    let isAttached = true;
    return () => {
      if (isAttached) core.uis = core.uis.toSpliced(core.uis.lastIndexOf(ui), 1);
      isAttached = false;
    };
  }
  background(task: (signal: AbortSignal) => unknown): { cancel(): void; done: Promise<void> } {
    const { core } = this.#view;
    return core.work.background(task, (thrown) => core.report(thrown));
  }
  start(): Promise<void> {
    return this.#view.core.start();
  }
  interrupt(): boolean {
    const { core } = this.#view;
    const { isBusy } = core.work;
    core.work.interrupt();
    void core.emit('interrupt', undefined);
    return isBusy;
  }
  close(): Promise<void> {
    return this.#view.core.close();
  }
}
