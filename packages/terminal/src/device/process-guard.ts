import { isatty } from 'node:tty';
import { closeLostTerminalsAtExit, onShutdownSignal } from '@virgule/internal/node';
import type { Session } from '@virgule/store';

/**
 * Sees to it that a signal or a crash closes the session, and that `release` restores the terminal. Where the program
 * has no listener of its own, the event only waits: the returned function lets it take its usual course.
 */
export function guardProcess(
  session: Pick<Session, 'close' | 'interrupt'>,
  release: () => void,
): () => Promise<void> {
  const terminals = [0, 1, 2].filter(isatty);
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  const stopListening = onShutdownSignal((signal, { isCaught, isRepeat }) => {
    if (signal === 'SIGINT' && (session.interrupt() || isCaught)) return 'handled';
    // Closing has not finished, and someone is losing patience.
    if (isRepeat) release();
    void session.close();
    return finished;
  });

  let crash: { readonly error: unknown } | undefined;
  const onCrash = (error: unknown): void => {
    if (process.listenerCount('uncaughtException') > 1) return;
    if (crash) {
      release();
      throw error;
    }
    crash = { error };
    void session.close();
  };
  // First in line, so that the count takes in listeners that remove themselves.
  process.prependListener('uncaughtException', onCrash).prependListener('exit', release);

  return async () => {
    if (!terminals.every(isatty)) await closeLostTerminalsAtExit();
    finish();
    // A signal that has waited ends the process here, before the program can go on.
    await new Promise(setImmediate);
    stopListening();
    process.off('uncaughtException', onCrash).off('exit', release);
    if (crash) throw crash.error;
  };
}
