import { createSignature, type Signature } from '@virgule/parser';
import { type Events, Listeners } from '../api/events.js';
import type { Memory, Ui } from '../api/ports.js';
import type { SessionOptions } from '../api/session.js';
import { errorOf } from '../base/failure.js';
import { own } from '../base/plain-data.js';
import { conceal, concealError, secretsIn } from '../base/secrets.js';
import { isAtLeast, type LogLevel, logTones } from '../output/log.js';
import { Work } from '../run/work.js';
import type { CommandStore } from '../store/create-store.js';
import { Frame } from '../tree/frame.js';
import type { Table } from '../tree/table.js';
import type { View } from './view.js';

const mostRemembered = 100;
const nowhere: Ui = { show() {} };

/** All that a session shares with the sessions that are derived from it. */
export class SessionCore {
  state: unknown;
  config: unknown;
  contexts: Readonly<Record<string, unknown>>;
  logLevel: LogLevel = 'info';
  /** The session's own commands. */
  extras: Table | undefined;
  /** Computed children of an earlier generation are out of date. */
  generation = 0;
  uis: readonly Ui[];
  readonly frame = new Frame();
  readonly view: View;
  readonly work = new Work();
  readonly listeners = new Listeners();
  readonly settings = new Map<object, unknown>();
  readonly globals: readonly Signature[];
  /** What to undo when the session closes. */
  readonly subscriptions = new Set<() => void>();
  /** Whether the store's configuration has yet to be loaded. */
  needsConfig: boolean;
  isClosed = false;
  hasComputedSecrets = false;
  /** The latest secrets that commands were given, which work that outlives a command may still let out. */
  #given: readonly string[] = [];
  #aliases: Map<string, string> | undefined;
  readonly #unreadable = new Set<Memory | undefined>();
  #loading: Promise<void> | undefined;
  #starting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    readonly store: CommandStore,
    readonly options: SessionOptions,
    viewOf: (core: SessionCore) => View,
  ) {
    const { state, config, ui, contexts, globalFlags } = options;
    const defaults = Object.entries(store.config?.fields ?? {}).map(([key, type]) => [
      key,
      type.info.fallback?.(),
    ]);
    this.state = state === undefined ? own(store.options.state) : state;
    this.config = config ?? (store.config && Object.fromEntries(defaults));
    this.needsConfig = store.config !== undefined && config === undefined;
    this.contexts = { ...store.options.contexts, ...contexts };
    this.uis = [ui ?? nowhere];
    this.globals = globalFlags ? [createSignature({ flags: globalFlags, flagKind: 'global-flag' })] : [];
    this.view = viewOf(this);
  }

  get ui(): Ui {
    return this.uis.at(-1) as Ui;
  }

  /** What a memory holds; nothing while it cannot be read, which is reported once. */
  recall(memory: Memory | undefined): [string, unknown][] | undefined {
    try {
      const entries = Object.entries(memory?.all() ?? {});
      this.#unreadable.delete(memory);
      return entries;
    } catch (thrown) {
      const isNews = !this.#unreadable.has(memory);
      this.#unreadable.add(memory);
      if (isNews) void this.report(thrown);
      return undefined;
    }
  }

  get aliases(): Map<string, string> | undefined {
    const { userAliases } = this.store.options;
    if (!userAliases || this.#aliases) return this.#aliases;
    const stored = this.recall(userAliases === true ? undefined : userAliases);
    // A memory that is broken is tried again, so that mending it takes effect at once.
    this.#aliases = stored && new Map(stored.map(([name, line]) => [name, String(line)]));
    return this.#aliases ?? new Map();
  }

  /** Whether any command that has been seen takes a secret. */
  get hasSecrets(): boolean {
    return this.store.table.hasSecrets || this.hasComputedSecrets || this.extras?.hasSecrets === true;
  }

  /** A very short one is not remembered, since masking it from then on would garble everything. */
  remember(secrets: readonly string[]): void {
    this.#given = [...new Set([...this.#given, ...secrets.filter(({ length }) => length >= 4)])].slice(
      -mostRemembered,
    );
  }

  /** The secrets of the configuration, the settings and the latest commands. */
  secrets(): string[] {
    const settings = [...this.settings].flatMap(([setting, value]) =>
      secretsIn({ value: (setting as { type: never }).type }, { value }),
    );
    return [...secretsIn(this.store.config?.fields ?? {}, this.config), ...settings, ...this.#given];
  }

  listens(name: string): boolean {
    return this.listeners.has(name) || this.store.listeners.has(name);
  }

  async emit<Name extends keyof Events>(name: Name, payload: Events[Name]): Promise<void> {
    // A listener to errors or logs that throws is not told of its own fault, which would never end.
    const onThrow = (thrown: unknown): unknown =>
      name === 'error' || name === 'log' ? undefined : this.report(thrown);
    const { store, listeners, view } = this;
    if (store.listeners.has(name)) {
      const pending = store.listeners.call(name, payload, view.session, onThrow);
      if (pending) await pending;
    }
    await listeners.call(name, payload, view.session, onThrow);
  }

  /** Tells of a fault that no command is there to fail with. */
  report(thrown: unknown): Promise<void> {
    const error = concealError(errorOf(thrown), this.secrets());
    try {
      this.ui.show({ type: 'error', error }, { diagnostic: true });
    } catch {
      // There is nowhere left to show it; listeners still hear of it.
    }
    return this.emit('error', { error });
  }

  write(ui: Ui, level: LogLevel, text: string, secrets: readonly string[]): void {
    const message = conceal(text, secrets);
    if (isAtLeast(level, this.logLevel)) {
      ui.show({ type: 'text', text: message, tone: logTones[level] }, { diagnostic: true });
    }
    if (this.listens('log')) void this.emit('log', { level, message });
  }

  loadConfig(): Promise<void> {
    this.#loading ??= (async () => {
      const { values, warnings } = (await this.store.config?.load({})) ?? { warnings: [] };
      if (this.needsConfig) this.config = values;
      this.needsConfig = false;
      for (const warning of warnings) this.write(this.ui, 'warn', warning, this.secrets());
    })().finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  start(): Promise<void> {
    this.#starting ??= (async () => {
      if (this.needsConfig) await this.loadConfig().catch((thrown) => this.report(thrown));
      await this.emit('start', undefined);
    })();
    return this.#starting;
  }

  close(): Promise<void> {
    // The promise is in place before anything hears of the end, since that may call `close` again.
    this.#closing ??= Promise.resolve().then(async () => {
      await this.work.stop();
      await this.emit('exit', undefined);
      for (const unsubscribe of this.subscriptions) unsubscribe();
      this.isClosed = true;
    });
    this.work.end();
    this.work.interrupt();
    return this.#closing;
  }
}
