import { createSignature, type Signature } from '@virgule/parser';
import type { Values } from '../api/needs.js';
import type { Session } from '../api/session.js';
import type { SessionOptions } from '../api/session-options.js';
import { Reporter } from '../output/reporter.js';
import { Work } from '../run/work.js';
import { SessionCommands } from './commands.js';
import { Configuration } from './configuration.js';
import type { Copy } from './copier.js';
import { memoryReader } from './memory-reader.js';
import { Settings } from './settings.js';
import type { StoreParts } from './store-parts.js';
import { UserAliases } from './user-aliases.js';

/** The parts of a session, but for the scopes that it stands in. It shares them with those that `withRoute` makes. */
export class SharedSession {
  state: unknown;
  contexts: Values;
  readonly reporter: Reporter;
  readonly work = new Work();
  readonly config: Configuration;
  readonly commands: SessionCommands;
  readonly settings: Settings;
  readonly aliases: UserAliases;
  readonly globalFlags: readonly Signature[];
  readonly stdin: SessionOptions['stdin'];
  readonly env: SessionOptions['env'];
  readonly copy: Copy;
  #starting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  /** `session` gives the session that the store's listeners are told of. */
  constructor(
    readonly store: StoreParts,
    options: SessionOptions,
    session: () => Session,
  ) {
    const { userAliases, savedSettings, contexts } = store.options;
    const reporter = new Reporter(store.listeners, session, () => [
      ...this.config.secrets(),
      ...this.settings.secrets(),
    ]);
    if (options.ui) reporter.uis.attach(options.ui);
    const readMemory = memoryReader((thrown) => reporter.report(thrown));
    const { globalFlags } = options;
    this.reporter = reporter;
    this.contexts = { ...contexts, ...options.contexts };
    this.config = new Configuration(store.config, options.config, (warning) => reporter.warn(warning));
    this.commands = new SessionCommands(store, reporter);
    this.settings = new Settings(savedSettings, readMemory, this.commands.settingKeys);
    this.aliases = new UserAliases(typeof userAliases === 'object' ? userAliases : undefined, readMemory);
    this.globalFlags = globalFlags ? [createSignature({ flags: globalFlags, flagKind: 'global-flag' })] : [];
    this.stdin = options.stdin;
    this.env = options.env ?? (globalThis as { process?: Pick<SessionOptions, 'env'> }).process?.env;
    this.copy = store.copier.forSession((warning) => reporter.warn(warning));
  }

  /** Sets a context, or removes it when given `undefined`. */
  setContext(key: string, value: unknown): void {
    const { events } = this.reporter;
    const { [key]: _, ...others } = this.contexts;
    if (value !== undefined) {
      this.contexts = { ...others, [key]: value };
      void events.emit('context-added', { key });
    } else if (Object.hasOwn(this.contexts, key)) {
      this.contexts = others;
      void events.emit('context-removed', { key });
    }
  }

  start(): Promise<void> {
    const { reporter, config } = this;
    this.#starting ??= (async () => {
      reporter.uis.settle();
      const loading = config.load();
      if (loading) await loading.catch((thrown) => reporter.report(thrown));
      await reporter.events.emit('start', undefined);
    })();
    return this.#starting;
  }

  close(): Promise<void> {
    const { reporter, work } = this;
    // The promise is in place before anything hears of the end, since that may call `close` again.
    this.#closing ??= Promise.resolve().then(async () => {
      reporter.uis.settle();
      await work.idle();
      await reporter.events.emit('exit', undefined);
      reporter.events.close();
      work.isClosed = true;
    });
    work.end();
    work.interrupt();
    return this.#closing;
  }
}
