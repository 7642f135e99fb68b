import type { Input } from '../keys/decoder.js';
import { createReader, type Reader } from '../keys/reader.js';

/** Reads keys from a terminal while it is open. */
export class Keyboard {
  readonly #reader: Reader;
  #wasRaw = false;

  constructor(
    private readonly stdin: NodeJS.ReadStream,
    receive: (inputs: readonly Input[]) => void,
    escapeTimeout: number | undefined,
  ) {
    this.#reader = createReader(receive, escapeTimeout);
  }

  /** Settles once all that was typed beforehand has been read. */
  async open(): Promise<void> {
    this.#wasRaw = this.stdin.isRaw === true;
    this.stdin.setRawMode(true);
    this.stdin.on('data', this.#reader.read).resume();
    await this.#reader.readTypedAhead();
  }

  close(): void {
    this.#reader.stop();
    this.stdin.off('data', this.#reader.read).pause();
    this.stdin.setRawMode(this.#wasRaw);
  }
}

/** Sets raw mode again after a child may have changed it. Node does nothing if it believes that the mode is set. */
export function restoreRawMode(stdin: NodeJS.ReadStream): void {
  if (!stdin.isRaw) return;
  stdin.setRawMode(false);
  stdin.setRawMode(true);
}
