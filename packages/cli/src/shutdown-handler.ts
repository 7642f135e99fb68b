import { closeLostTerminalsAtExit, onShutdownSignal, type ShutdownSignal } from '@virgule/internal/node';
import { failure, type Session } from '@virgule/store';

/** How long a session may take to close once the process has been told to end, in milliseconds. */
const patience = 5000;

const exitCodes = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

/** Turns signals and crashes into an orderly end of a session. */
export class ShutdownHandler {
  /** The exit code, once something from outside has ended the run. */
  exitCode: number | undefined;
  /** At a prompt, SIGINT cancels a running command and no more. */
  isAtPrompt = false;
  /** Settles when the run should be given up on, though it has not ended. */
  readonly givenUp: Promise<void>;
  #giveUp: () => void = () => {};
  #preparing: Promise<unknown> | undefined;
  readonly #stopListening: () => void;
  readonly #listeners: [string, (error: unknown) => void][];

  constructor(
    readonly session: Session,
    onCrash: (error: unknown) => void,
  ) {
    this.givenUp = new Promise((resolve) => {
      this.#giveUp = resolve;
    });
    const onFault = (error: unknown): void => {
      if (this.exitCode !== undefined) return;
      onCrash(error);
      this.end(1);
    };
    this.#listeners = [
      ['uncaughtException', onFault],
      [
        'beforeExit',
        () => onFault(failure('The command never finished: it waits for something that cannot happen.')),
      ],
    ];
    for (const [event, listener] of this.#listeners) process.on(event, listener);
    this.#stopListening = onShutdownSignal((signal) => this.#onSignal(signal));
  }

  #onSignal(signal: ShutdownSignal): 'handled' {
    // A renderer is out of raw mode while an editor has the terminal, and Ctrl+C is then meant for that.
    if (signal === 'SIGINT' && this.isAtPrompt && !process.stdin.isRaw) return 'handled';
    if (signal === 'SIGHUP') this.#preparing = closeLostTerminalsAtExit();
    const isOnlyCancelling = signal === 'SIGINT' && this.session.interrupt() && this.isAtPrompt;
    if (!isOnlyCancelling) this.end(exitCodes[signal]);
    return 'handled';
  }

  /** Closes the session. A second Ctrl+C does not wait for that. */
  end(exitCode: number): void {
    if (this.exitCode === exitCodes.SIGINT && exitCode === exitCodes.SIGINT) this.#giveUp();
    this.exitCode ??= exitCode;
    setTimeout(this.#giveUp, patience);
    void this.session.close();
  }

  async release(): Promise<void> {
    await this.#preparing;
    this.#stopListening();
    for (const [event, listener] of this.#listeners) process.off(event, listener);
  }
}
