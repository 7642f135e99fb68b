import { type StateError, stateError } from '../errors/state-error.js';

export function lockedTooLong(file: string): StateError {
  return stateError('locked', `Cannot write ${file}: another update has held its lock for too long.`, {
    file,
    hint: 'Try again when it has finished. An update must not wait for another update of the same file.',
  });
}

interface FileQueue {
  readonly waiters: { resolve(): void; reject(error: Error): void }[];
  next: number;
  watchdog?: NodeJS.Timeout;
}

/** Lets one process's writers at each file in the order that they asked. */
export class WriteQueue {
  readonly #queues = new Map<string, FileQueue>();
  /** How long, in milliseconds, anyone waits for one living holder. */
  readonly maxWait: number;

  constructor(maxWait: number) {
    this.maxWait = maxWait;
  }

  #watch(file: string, queue: FileQueue): void {
    queue.watchdog ??= setTimeout(() => {
      queue.watchdog = undefined;
      for (const waiter of queue.waiters.splice(queue.next)) waiter.reject(lockedTooLong(file));
    }, this.maxWait);
  }

  async take<R>(file: string, work: () => Promise<R>): Promise<R> {
    const queue = this.#queues.get(file) ?? { waiters: [], next: 0 };
    if (this.#queues.has(file)) {
      this.#watch(file, queue);
      await new Promise<void>((resolve, reject) => queue.waiters.push({ resolve, reject }));
    }
    this.#queues.set(file, queue);
    try {
      return await work();
    } finally {
      clearTimeout(queue.watchdog);
      queue.watchdog = undefined;
      const waiter = queue.waiters[queue.next++];
      if (queue.next < queue.waiters.length) this.#watch(file, queue);
      if (waiter) waiter.resolve();
      else this.#queues.delete(file);
    }
  }
}
