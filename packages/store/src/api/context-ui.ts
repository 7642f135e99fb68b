import type { Block, RichText, Tone } from './blocks.js';
import type { Answer, Question } from './questions.js';
import type { Destination, Status, StreamOptions, TerminalSize, TextStream } from './ui.js';

/** Work under way. It ends with its command at the latest. */
export interface Progress {
  update(change: { readonly label?: string; readonly done?: number; readonly total?: number }): void;
  /** Adds to what is done: 1 by default. */
  advance(count?: number): void;
  end(): void;
}

type Where = Pick<Destination, 'region'>;

/** How a handler speaks to the user. */
export interface ContextUi {
  print(text: RichText, options?: Where & { readonly tone?: Tone }): void;
  show(block: Block, options?: Where): void;
  /** Writes to a pipe or file exactly, adding and changing nothing. Anywhere else it is shown as harmless text. */
  write(data: string | Uint8Array): void;
  /** Shows output in the user's `$PAGER` if it fills the window, and otherwise as `show` does. It settles when the pager ends. */
  page(output: Block | string): Promise<void>;
  /** Text that arrives in pieces. It ends with its command at the latest. */
  stream(options?: StreamOptions): TextStream;
  /** A progress bar when there is a `total`, otherwise a spinner. */
  progress(label: string, options?: { readonly total?: number; readonly unit?: string }): Progress;
  /** If the user cancels, so is the command. With no terminal it gives the default, or fails. */
  ask<const Q extends Question>(question: Q): Promise<Answer<Q>>;
  /** Changes the header and the status line. */
  status(status: Status): void;
  /** Empties the screen, or one region. */
  clear(options?: Where): void;
  /** The terminal's size, or `undefined` when output goes elsewhere. */
  readonly size: TerminalSize | undefined;
  /**
   * Leaves the terminal to `callback`, which may run an editor or a pager, until it settles. Meanwhile nothing is
   * drawn or read, `ask` fails, and Ctrl+C is the child's. With no terminal it just runs the callback.
   */
  handOver<T>(callback: () => T | PromiseLike<T>): Promise<T>;
  /** Sends text to the user's clipboard. Gives `false` where there is none, as in a pipe. */
  copy(text: string): boolean;
  /** What the UI offers to the package of this name, if anything. `showComponent` finds the Ink renderer by it. */
  extension(name: string): unknown;
}
