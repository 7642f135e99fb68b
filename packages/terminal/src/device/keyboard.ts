import type { Input } from '../keys/decoder.js';
import { createReader } from '../keys/reader.js';

/** Reads keys from a terminal while it is open. */
export class Keyboard {
  readonly #reader: ReturnType<typeof createReader>;
  #wasRaw = false;
  #cooked = false;

  constructor(
    private readonly stdin: NodeJS.ReadStream,
    receive: (inputs: readonly Input[]) => void,
  ) {
    this.#reader = createReader(receive);
  }

  /** Settles once all that was typed beforehand has been read. */
  async open(): Promise<void> {
    this.#wasRaw = this.stdin.isRaw === true;
    this.stdin.setRawMode(true);
    this.#cooked = true;
    this.stdin.on('data', this.#read).resume();
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    this.#cooked = false;
  }

  close(): void {
    this.#reader.stop();
    this.stdin.off('data', this.#read).pause();
    this.stdin.setRawMode(this.#wasRaw);
  }

  /** Before raw mode, a terminal turns Enter into a line feed, which would otherwise mean Ctrl+J, and Ctrl+D into a zero. */
  readonly #read = (chunk: Buffer | string): void => {
    if (!this.#cooked) this.#reader.read(chunk);
    else if (typeof chunk === 'string')
      this.#reader.read(chunk.replaceAll('\n', '\r').replaceAll('\0', '\x04'));
    else this.#reader.read(Buffer.from(chunk.map((byte) => (byte === 10 ? 13 : byte || 4))));
  };
}
