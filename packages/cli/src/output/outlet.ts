import { interceptWrites, type Write } from '@virgule/internal/node';

export type Channel = 'stdout' | 'stderr';

/**
 * The process's output, in order. While some text is still being made, all that follows waits behind it,
 * `console.log` included.
 */
export class Outlet {
  /** Whether the reader of stdout has gone. */
  isBroken = false;
  readonly #writes: Partial<Record<Channel, Write>> = {};
  readonly #undivert: (() => void)[] = [];
  #queue: (() => void)[] | undefined;
  #waiting: Promise<void> | undefined;

  /** With `guardsStdout`, whatever else is written to stdout goes to stderr. */
  constructor(
    readonly guardsStdout: boolean,
    readonly onBroken: () => void,
  ) {
    this.#open('stdout');
    if (guardsStdout) this.#divert();
  }

  #open(channel: Channel): Write {
    const stream = process[channel];
    if (!this.#writes[channel]) stream.on('error', (error) => this.#lost(channel, error));
    this.#writes[channel] ??= stream.write.bind(stream);
    return this.#writes[channel];
  }

  #lost(channel: Channel, error: NodeJS.ErrnoException): void {
    if (channel === 'stderr' || this.isBroken) return;
    this.isBroken = true;
    if (error.code !== 'EPIPE' && error.code !== 'EIO') {
      this.#open('stderr')(`The output could not be written: ${error.message}\n`);
      process.exitCode = 1;
    }
    this.onBroken();
  }

  #divert(): void {
    for (const channel of this.#undivert.length > 0 ? [] : (['stdout', 'stderr'] as const)) {
      this.#open(channel);
      const restore = interceptWrites(process[channel], (chunk, done) => {
        const write = (): boolean => this.#open(this.guardsStdout ? 'stderr' : channel)(chunk, done);
        if (!this.#queue) return write();
        this.#queue.push(write);
        return true;
      });
      this.#undivert.push(restore);
    }
  }

  restore(): void {
    for (const undo of this.#undivert.splice(0)) undo();
  }

  /** Runs a step that writes, now or when its turn comes. */
  inTurn(step: () => void): void {
    if (this.#queue) this.#queue.push(step);
    else step();
  }

  write(channel: Channel, data: string | Uint8Array): void {
    this.inTurn(() => {
      if (data.length === 0 || (channel === 'stdout' && this.isBroken)) return;
      this.#open(channel)(data);
      // The event comes too late for a handler that prints in a loop.
      const { errored } = process[channel];
      if (errored) this.#lost(channel, errored);
    });
  }

  /** Holds everything back until `ready` settles. Call it in turn. */
  waitFor(ready: Promise<unknown>): void {
    const queue: (() => void)[] = [];
    this.#queue = queue;
    this.#divert();
    this.#waiting = ready.then(() => {
      this.#queue = undefined;
      if (!this.guardsStdout) this.restore();
      // A step may start another wait.
      for (const step of queue) this.inTurn(step);
    });
  }

  /** Settles when all that was written has been handed to the system, however slowly it is read. */
  async flush(): Promise<void> {
    while (this.#queue) await this.#waiting;
    for (const channel of ['stdout', 'stderr'] as const) {
      const write = this.#writes[channel];
      if (write && process[channel].writableLength > 0) await new Promise((resolve) => write('', resolve));
    }
  }
}
