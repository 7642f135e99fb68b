import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Session } from '@virgule/store';

/** Whatever the guard has to know of the terminal. */
interface Guarded {
  /** Whether another program has it, and with it the meaning of Ctrl+C. */
  readonly lent: boolean;
  release(): void;
}

/**
 * Sees to it that a signal or a crash closes the session and restores the terminal. Where the program has no
 * listener of its own, the event only waits: the returned function lets it take its usual course.
 */
export function guardProcess(session: Session, terminal: Guarded): () => void {
  let deferred: (() => void) | undefined;
  const defer = (course: () => void): void => {
    const again = deferred !== undefined;
    deferred = course;
    void session.close();
    if (!again) return;
    // Closing has not finished, and someone is losing patience.
    terminal.release();
    finish();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    if (signal === 'SIGINT' && (terminal.lent || session.interrupt())) return;
    if (process.listenerCount(signal) === 1) defer(() => process.kill(process.pid, signal));
    else if (signal !== 'SIGINT') void session.close();
  };
  const onCrash = (error: unknown): void => {
    if (process.listenerCount('uncaughtException') > 1) return;
    defer(() => {
      throw error;
    });
  };
  const listeners = Object.entries({
    SIGTERM: onSignal,
    SIGHUP: onSignal,
    SIGINT: onSignal,
    uncaughtException: onCrash,
    exit: () => terminal.release(),
  });
  const terminals = [0, 1, 2].filter(isatty);
  const finish = (): void => {
    // As it exits, Node resets each terminal that it started with, and aborts on one that has been closed.
    for (const fd of terminals.splice(0)) if (!isatty(fd)) process.once('exit', () => closeSync(fd));
    for (const [event, listener] of listeners) process.off(event, listener);
    deferred?.();
  };
  // First in line, so that the count takes in listeners that remove themselves.
  for (const [event, listener] of listeners)
    (process as NodeJS.EventEmitter).prependListener(event, listener);
  return finish;
}
