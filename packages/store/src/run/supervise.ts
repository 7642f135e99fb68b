import type { Outcome } from '../api/errors.js';
import { cancelled, errorOf, failed } from '../base/failure.js';
import type { Runtime } from './runtime.js';
import { grace, type Run } from './work.js';

/** The wait is bounded, since the one who waits may be a background task that the closing waits for. */
function closeAfterExit({ session }: Runtime): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, grace);
    void session.close().then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

interface Supervision {
  /** Cancels the run. */
  readonly signal?: AbortSignal;
  /** Is told of what is thrown outside any command, such as a configuration that does not load. */
  readonly onFault?: (thrown: unknown) => Promise<void>;
}

/** Runs a line or call as part of the session's work, so that it can be cancelled and waited for. It never rejects. */
export async function supervise(
  runtime: Runtime,
  { signal, onFault }: Supervision,
  body: (run: Run) => Promise<Outcome>,
): Promise<Outcome> {
  const { work } = runtime;
  if (work.isClosed) return failed(cancelled('The session has ended.'));
  if (signal?.aborted) return failed(cancelled());
  const run = work.begin();
  const cancel = (): void => run.cancel();
  signal?.addEventListener('abort', cancel);
  try {
    const loading = runtime.loadConfig();
    if (loading) await run.wait(loading);
    return await body(run);
  } catch (thrown) {
    if (run.isCancelled) return failed(cancelled());
    await onFault?.(thrown);
    return failed(errorOf(thrown));
  } finally {
    signal?.removeEventListener('abort', cancel);
    work.finish(run);
    if (run.hasExited) await closeAfterExit(runtime);
  }
}
