import { cancelled, failed, type Outcome } from '../api/errors.js';
import type { RunOptions } from '../api/session.js';
import { errorOf } from '../base/failure.js';
import { conceal } from '../base/secrets.js';
import type { View } from '../session/view.js';
import type { CommandContext, Occasion } from './context.js';
import { grace, type Run } from './work.js';

/** The wait is bounded, since the one who waits may be a background task that the closing waits for. */
function closeAfterExit({ core }: View): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, grace);
    void core.close().then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Runs a line or call as part of the session's work, so that it can be cancelled and waited for. It never rejects.
 * With `shows`, a fault outside any command is reported too. */
export async function asRun(
  view: View,
  { signal }: RunOptions,
  body: (run: Run) => Promise<Outcome>,
  shows = false,
): Promise<Outcome> {
  const { core } = view;
  if (core.isClosed) return failed(cancelled('The session has ended.'));
  if (signal?.aborted) return failed(cancelled());
  const run = core.work.begin();
  const cancel = signal && ((): void => run.cancel());
  if (cancel) signal.addEventListener('abort', cancel);
  try {
    if (core.needsConfig) await run.wait(core.loadConfig());
    return await body(run);
  } catch (thrown) {
    if (run.isCancelled) return failed(cancelled());
    if (shows) await core.report(thrown);
    return failed(errorOf(thrown));
  } finally {
    if (cancel) signal.removeEventListener('abort', cancel);
    core.work.finish(run);
    if (run.hasExited) await closeAfterExit(view);
  }
}

export function isHeard({ core }: View, outcome: Outcome, context: CommandContext | undefined): boolean {
  return (
    core.listens('executed') ||
    (!outcome.ok && core.listens('error')) ||
    Boolean(context?.usedSpeaker?.heard.size)
  );
}

/** Tells listeners how a command ended. */
export async function announce(
  occasion: Occasion,
  name: string | undefined,
  outcome: Outcome,
  context: CommandContext | undefined,
  startedAt: number,
): Promise<void> {
  const { core } = occasion.view;
  const duration = startedAt === 0 ? 0 : Date.now() - startedAt;
  await Promise.all(context?.usedSpeaker?.heard ?? []);
  if (!outcome.ok && outcome.error.code !== 'cancelled') await core.emit('error', { error: outcome.error });
  const shown =
    outcome.ok && context ? { ...outcome, value: conceal(outcome.value, context.secrets()) } : outcome;
  await core.emit('executed', { name, line: occasion.line(), outcome: shown, duration });
}
