import { StringDecoder } from 'node:string_decoder';
import type { TextStream } from '@virgule/store';

/** Takes what the program writes to its standard streams, by `console.log` for one, to show it above the prompt. */
export class StrayOutput {
  readonly #utf8 = new StringDecoder('utf8');
  /** Whether a line is unfinished, and whether the running command began it. */
  #openLine: 'none' | 'earlier' | 'command' = 'none';

  constructor(private readonly stream: TextStream) {}

  // The type is spelt out, because a published declaration cannot import the private @virgule/internal.
  readonly write = (chunk: string | Uint8Array, done?: (error?: Error | null) => void): boolean => {
    const text = typeof chunk === 'string' ? chunk : this.#utf8.write(chunk);
    if (text.endsWith('\n')) this.#openLine = 'none';
    else if (text.includes('\n') || (text !== '' && this.#openLine === 'none')) this.#openLine = 'command';
    this.stream.write(text);
    if (done) process.nextTick(done);
    return true;
  };

  beforeCommand(): void {
    if (this.#openLine === 'command') this.#openLine = 'earlier';
  }

  /** A line that the command left unfinished is over. One that was begun before it may still go on. */
  afterCommand(): void {
    if (this.#openLine === 'command') this.end();
  }

  end(): void {
    this.#openLine = 'none';
    this.stream.end();
  }
}
