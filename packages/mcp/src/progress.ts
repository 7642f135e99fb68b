import type { Progress } from '@modelcontextprotocol/server';
import type { ProgressBlock, Ui } from '@virgule/store';

/** The least time between two notices about one piece of work, in milliseconds. */
const interval = 50;

/** What is added to a count that has not moved, so that a new label can still be sent. */
const nudge = 0.001;

/** Turns a call's bars and spinners into one count that only goes up, as the protocol demands. */
export function progressTo(send: (progress: Progress) => void): NonNullable<Ui['progress']> {
  let last: Progress | undefined;
  return (first) => {
    const start = Math.ceil(last?.progress ?? 0);
    let waiting: ProgressBlock | undefined;
    let sentAt = -Infinity;
    let timer: NodeJS.Timeout | undefined;
    const flush = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (!waiting) return;
      const { done = 0, total, label: message } = waiting;
      waiting = undefined;
      const count = start + (Number.isFinite(done) ? done : 0);
      if (last && count <= last.progress && message === last.message) return;
      const progress = last && count <= last.progress ? last.progress + nudge : count;
      const end = Number.isFinite(total) ? Math.max(start + Number(total), progress) : undefined;
      last = { progress, total: end, message };
      sentAt = performance.now();
      send(last);
    };
    const update = (block: ProgressBlock): void => {
      waiting = block;
      // A handler that never yields would keep a timer from firing.
      if (performance.now() - sentAt >= interval) flush();
      else timer ??= setTimeout(flush, interval);
    };
    update(first);
    return { update, end: flush };
  };
}
