import {
  type CommandError,
  failure,
  type History,
  type Outcome,
  type Renderer,
  type SavedSession,
  type SavedSessions,
  type Session,
} from '@virgule/store';
import { configCommand, configure } from './configuration.js';
import type { Flags } from './flags.js';
import type { CliOptions } from './options.js';
import { jsonOf } from './output/json.js';
import type { PlainUi } from './output/plain-ui.js';
import type { Request } from './request.js';
import type { Scripts } from './scripts/scripts.js';
import { announceResumed, findSession } from './sessions/resume.js';
import { Saver } from './sessions/saver.js';
import { sessionCommands } from './sessions/session-commands.js';
import { historyCommand, historyInMemory } from './shell/history.js';
import { systemShell } from './shell/system-shell.js';
import type { ShutdownHandler } from './shutdown-handler.js';

const misuse = (message: string): Error => failure(message, { code: 'invalid-value' });

/** What one run of the process does: a command, a script or a prompt. */
export class Program {
  /** Whether the lines to run are coming from standard input, so that no command can have it. */
  readsStdin = false;
  #linesRun = 0;
  /** The session as the prompt and scripts have it. Only through this one can a line reach the system shell. */
  readonly #forLines: Session;
  #history: History | undefined;
  #scripts: Promise<Scripts> | undefined;
  #saver: Saver | undefined;

  constructor(
    readonly session: Session,
    readonly options: CliOptions,
    readonly flags: Flags,
    readonly ui: PlainUi,
    readonly shutdown: ShutdownHandler,
  ) {
    const isStdinTaken = (): boolean => this.readsStdin && !process.stdin.isTTY;
    const pipeLimit = options.limits?.pipe;
    this.#forLines = options.shell
      ? session.withShell(systemShell({ isJson: flags.json, isStdinTaken, pipeLimit }))
      : session;
    this.#history = options.history;
  }

  /** Whether the session's last state could not be saved. */
  get hasUnsavedChanges(): boolean {
    return this.#saver?.hasUnsavedChanges === true;
  }

  scripts(): Promise<Scripts> {
    this.#scripts ??= import('./scripts/scripts.js').then(
      ({ Scripts }) => new Scripts(this.options.limits?.includes ?? 16),
    );
    return this.#scripts;
  }

  /** Prints an outcome if `--json` asks for it, and gives its exit code. */
  conclude(outcome: Outcome, origin?: string): number {
    if (this.flags.json) {
      try {
        this.ui.line('stdout', jsonOf(outcome, process.stdout.isTTY === true && !origin, origin));
      } catch (thrown) {
        return this.fail({
          code: 'failed',
          message: `The result has no JSON form: ${(thrown as Error).message}`,
          exitCode: 1,
        });
      }
    }
    return outcome.ok ? 0 : outcome.error.exitCode;
  }

  /** Shows an error that no session has shown. */
  fail(error: CommandError, origin?: string, line?: string): number {
    this.ui.show({ type: 'error', error, origin, line }, { diagnostic: true });
    return this.conclude({ ok: false, error }, origin);
  }

  /**
   * For `help`, nothing is loaded that could fail: help and the version must work whatever else is wrong.
   * For `completion`, nothing is loaded that could ask for a passphrase.
   */
  async prepare(purpose: 'run' | 'help' | 'completion'): Promise<void> {
    const isLight = purpose === 'help';
    const { session, options, flags } = this;
    const { config } = session.store;
    session.logLevel = flags.verbose || flags.debug ? 'debug' : flags.quiet ? 'error' : 'info';
    const logFile = flags.logFile ?? options.logFile;
    if (logFile !== undefined && !isLight)
      (await import('./output/log-file.js')).logTo(session, logFile, session.logLevel === 'debug');
    if (config && isLight) session.config = { ...(session.config as object) };
    if (config)
      session.add(
        isLight
          ? configCommand(config, {})
          : await configure(session, config, flags, { decrypt: purpose === 'run' }),
      );
    const resumed =
      options.sessions && (await this.#keepSessions(options.sessions, isLight ? undefined : flags.resume));
    if (options.historyCommand ?? options.shell) {
      this.#history ??= historyInMemory();
      session.add(historyCommand(this.#history));
    }
    await options.setup?.(session);
    // A renderer starts the session once its UI is attached, so what a listener replays is drawn by that.
    if (resumed) session.on('start', () => announceResumed(session, resumed, this.#saver?.folder));
  }

  /** Starts saving the session. With an id, it first carries on that saved session, and gives it. */
  async #keepSessions(sessions: SavedSessions, id: string | undefined): Promise<SavedSession | undefined> {
    const saver = new Saver(this.session, sessions, this.options);
    this.#saver = saver;
    if (this.options.sessionCommands !== false) this.session.add(...sessionCommands(saver, sessions));
    if (id === undefined) return undefined;
    const saved = await findSession(sessions, id, saver.folder);
    await saver.carryOn(saved);
    return saved;
  }

  async run({ argv, hasCommand, isIdle, isLight }: Request): Promise<number> {
    const { session, flags } = this;
    await this.prepare(isLight ? 'help' : 'run');
    if (flags.version) {
      this.ui.show({ type: 'text', text: String(session.store.version) }, {});
      return this.conclude({ ok: true, value: session.store.version });
    }
    const script = flags.script ?? (hasCommand || flags.interactive || process.stdin.isTTY ? undefined : '-');
    if (script !== undefined && hasCommand && !isIdle) throw misuse('Give a command or --script, not both.');
    if (flags.check && !isIdle) return this.#check(script);

    let exitCode = 0;
    if (hasCommand || script !== undefined) await session.start();
    if (hasCommand) exitCode = this.conclude(await session.submit(argv));
    else if (script !== undefined) exitCode = await this.#runScript(script, flags.keepGoing);
    if (session.ended) return exitCode;
    if (flags.interactive || (!hasCommand && script === undefined)) return this.#prompt();
    // A command that enters a scope is only the start: the lines for it come from a prompt or a pipe.
    if (!hasCommand || exitCode !== 0 || session.scopes.length === 0) return exitCode;
    if (process.stdin.isTTY) return this.#prompt();
    exitCode = await this.#runScript('-', flags.keepGoing);
    if (this.#linesRun === 0 && !flags.json) await session.submit(['--help']);
    return exitCode;
  }

  async #check(script: string | undefined): Promise<number> {
    if (script === undefined) throw misuse('--check needs a script: give --script FILE, or pipe one in.');
    const report = (error: CommandError, origin: string, line?: string): void =>
      void this.fail(error, origin, line);
    return (await (await this.scripts()).check(this.#forLines, script, report)) ? 2 : 0;
  }

  async #runScript(script: string, keepGoing: boolean): Promise<number> {
    this.readsStdin = script === '-';
    let exitCode = 0;
    const after = (outcome: Outcome, origin: string): Promise<void> => {
      const code = this.conclude(outcome, origin);
      exitCode ||= code;
      this.#linesRun++;
      // A turn of the event loop lets a signal in, however quick the lines are.
      return this.ui.outlet.flush().then(() => new Promise(setImmediate));
    };
    await (await this.scripts()).run(this.#forLines, script, { keepGoing, after });
    return exitCode;
  }

  async #renderer(): Promise<Renderer | undefined> {
    if (!process.stdout.isTTY || this.flags.json) return undefined;
    try {
      return await this.options.renderer?.();
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw thrown;
      this.session.log.warn(
        `The terminal UI could not be loaded, so this is the plain prompt. ${(thrown as Error).message}`,
      );
      return undefined;
    }
  }

  async #prompt(): Promise<number> {
    const { session, ui } = this;
    if (!process.stdin.isTTY) {
      await session.start();
      return this.#runScript('-', true);
    }
    [this.readsStdin, this.shutdown.isAtPrompt] = [true, true];
    const renderer = await this.#renderer();
    await ui.outlet.flush();
    if (renderer) await renderer.run(this.#forLines, { history: this.#history });
    else {
      await session.start();
      await (await import('./prompt/plain-prompt.js')).runPlainPrompt(this.#forLines, ui, this.#history);
    }
    return 0;
  }
}
