import type { Log, LogLevel } from '../api/log.js';
import type { Session } from '../api/session.js';
import type { Ui } from '../api/ui.js';
import { shortestDistinctSecret } from '../base/concealer.js';
import { errorOf } from '../base/failure.js';
import { conceal, concealError } from '../base/secrets.js';
import { AttachedUis } from './attached-uis.js';
import type { Listeners } from './listeners.js';
import { createLog, isAtLeast, logTones } from './log.js';
import { SessionEvents } from './session-events.js';

const mostRememberedSecrets = 100;

/** All that a session tells the outside: its Ui, events, log and faults, with secrets masked. */
export class Reporter {
  /** The least level of log record that is shown. */
  logLevel: LogLevel = 'info';
  readonly uis = new AttachedUis();
  readonly events: SessionEvents;
  readonly #standingSecrets: () => readonly string[];
  /** The latest secrets that commands were given, which work that outlives a command may still let out. */
  #givenSecrets: readonly string[] = [];

  /** `standingSecrets` gives those of the configuration and the settings. */
  constructor(storeListeners: Listeners, session: () => Session, standingSecrets: () => readonly string[]) {
    this.events = new SessionEvents(storeListeners, session, (thrown) => this.report(thrown));
    this.#standingSecrets = standingSecrets;
  }

  get ui(): Ui {
    return this.uis.current;
  }

  secrets(): string[] {
    return [...this.#standingSecrets(), ...this.#givenSecrets];
  }

  /** A very short secret is not remembered, since masking it from then on would garble everything. */
  rememberSecrets(secrets: readonly string[]): void {
    const distinct = secrets.filter(({ length }) => length >= shortestDistinctSecret);
    this.#givenSecrets = [...new Set([...this.#givenSecrets, ...distinct])].slice(-mostRememberedSecrets);
  }

  /** Tells of a fault that no command is there to fail with. */
  report(thrown: unknown): Promise<void> {
    const error = concealError(errorOf(thrown), this.secrets());
    this.uis.showFault({ type: 'error', error });
    return this.events.emit('error', { error });
  }

  /** Logs a warning that may arise before there is a Ui, and must not be lost for that. */
  warn(text: string): void {
    const message = conceal(text, this.secrets());
    if (isAtLeast('warn', this.logLevel))
      this.uis.showFault({ type: 'text', text: message, tone: logTones.warn });
    void this.events.emit('log', { level: 'warn', message });
  }

  /** A log that masks `secrets`, and writes to `ui` or else to the session's. */
  log(secrets = (): readonly string[] => this.secrets(), ui?: Ui): Log {
    return createLog((level, text) => {
      const message = conceal(text, secrets());
      if (isAtLeast(level, this.logLevel))
        (ui ?? this.ui).show({ type: 'text', text: message, tone: logTones[level] }, { diagnostic: true });
      if (this.events.listens('log')) void this.events.emit('log', { level, message });
    });
  }
}
