import { type StateError, stateError } from '../errors/state-error.js';

export function lockedTooLong(file: string): StateError {
  return stateError('locked', `Cannot write ${file}: another update has held its lock for too long.`, {
    file,
    hint: 'Try again when it has finished. An update must not wait for another update of the same file.',
  });
}

interface Line {
  readonly waiters: { resolve(): void; reject(error: Error): void }[];
  next: number;
  watchdog?: NodeJS.Timeout;
}

/** Lets one process's writers at each file in the order that they asked. */
export class Turns {
  readonly #lines = new Map<string, Line>();
  /** How long, in milliseconds, anyone waits for one living holder. */
  readonly patience: number;

  constructor(patience: number) {
    this.patience = patience;
  }

  #watch(file: string, line: Line): void {
    line.watchdog ??= setTimeout(() => {
      line.watchdog = undefined;
      for (const waiter of line.waiters.splice(line.next)) waiter.reject(lockedTooLong(file));
    }, this.patience);
  }

  async take<R>(file: string, work: () => Promise<R>): Promise<R> {
    const line = this.#lines.get(file) ?? { waiters: [], next: 0 };
    if (this.#lines.has(file)) {
      this.#watch(file, line);
      await new Promise<void>((resolve, reject) => line.waiters.push({ resolve, reject }));
    }
    this.#lines.set(file, line);
    try {
      return await work();
    } finally {
      clearTimeout(line.watchdog);
      line.watchdog = undefined;
      const waiter = line.waiters[line.next++];
      if (line.next < line.waiters.length) this.#watch(file, line);
      if (waiter) waiter.resolve();
      else this.#lines.delete(file);
    }
  }
}
