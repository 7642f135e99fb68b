// biome-ignore-all lint/suspicious/noControlCharactersInRegex: it reads escape sequences
import { stripVTControlCharacters } from 'node:util';
import { interceptWrites, type Write } from '@virgule/internal/node';
import { eraseDown, type Frame, moveRows, rowsAboveCursor, synchronized } from '@virgule/terminal/internal';

const onlySequences = /^(?:\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x07)*$/;
/** The sequences that belong to a line of text: its colours, and the redrawing of a progress bar. */
const onlyLineSequences = /^(?:\x1b\[[\d;:]*m|\x1b\[[012]?K|\x1b\[1G)+$/;
/** How a frame ends when Ink has been told where the cursor belongs. */
const placesCursor = /(?:\x1b\[(\d+)A)?\x1b\[(\d+)G\x1b\[\?25h$/;
/** Written through Ink to learn where, in what Ink then writes, the erasing ends and the frame begins. */
const divider = '\0divider\0';

interface Handlers {
  /** Ink's `useStdout().write`, which erases the app, writes, and draws the app again. */
  writeAbove(text: string): void;
  /** Takes what the program wrote past Ink. */
  stray: Write;
  clean(frame: string): string;
}

/** Whether an app's Ink draws on the terminal as things change, which it does not where `CI` is set. */
export function probeInk(
  stdout: NodeJS.WriteStream,
  writeAbove: (text: string) => void,
): 'live' | 'silent' | 'other' {
  const write = stdout.write.bind(stdout);
  let written = '';
  const restore = interceptWrites(stdout, (chunk, done) => {
    written += chunk;
    return write(chunk, done);
  });
  writeAbove('');
  restore();
  if (written === '') return 'silent';
  return written.startsWith(synchronized.on) ? 'live' : 'other';
}

/**
 * Stands between someone's Ink app and the terminal. Ink wraps each update in the sequences for synchronized output,
 * and so its writes can be told from those of the rest of the program.
 */
export class HostOutput {
  /** The shells of one app share one, since a second would take the writes of the first for stray output. */
  static readonly #byStream = new WeakMap<NodeJS.WriteStream, HostOutput>();

  /** Writes to the terminal itself. */
  readonly write: Write;
  /** What the terminal says that it is. */
  identity: string | undefined;
  readonly #restore: (() => void)[];
  /** The writes of the update that is under way. */
  #update: string[] | undefined;
  #isHidden = false;
  #frame = '';
  #cursorWrite = '';
  #updates = 0;
  #columns: number;
  /** Those of the shell that has been there longest, and of the others. */
  #handlers: Handlers;
  #others: Handlers[] = [];

  /** Follows a stream for a shell, until that calls `leave`. */
  static join(stdout: NodeJS.WriteStream, handlers: Handlers): HostOutput {
    const shared = HostOutput.#byStream.get(stdout);
    if (shared) shared.#others.push(handlers);
    return shared ?? new HostOutput(stdout, handlers);
  }

  private constructor(
    private readonly stdout: NodeJS.WriteStream,
    handlers: Handlers,
  ) {
    HostOutput.#byStream.set(stdout, this);
    this.#handlers = handlers;
    this.#columns = stdout.columns;
    this.write = stdout.write.bind(stdout);
    const streams = stdout === process.stdout && process.stderr.isTTY ? [stdout, process.stderr] : [stdout];
    this.#restore = streams.map((stream) =>
      interceptWrites(stream, (chunk, done) => this.#take(chunk, done)),
    );
    // Ink has drawn already, and draws again so that its frame is known.
    handlers.writeAbove('');
  }

  leave(handlers: Handlers): void {
    const [next, ...others] = [this.#handlers, ...this.#others].filter((one) => one !== handlers);
    this.#others = others;
    if (next) this.#handlers = next;
    else {
      HostOutput.#byStream.delete(this.stdout);
      for (const restore of this.#restore) restore();
    }
  }

  /** Ink drops what it is given once the app has ended. The text then goes beneath the last frame. */
  writeAbove(text: string): void {
    const before = this.#updates;
    this.#handlers.writeAbove(text);
    if (this.#updates !== before) return;
    const [, up = 0] = placesCursor.exec(this.#cursorWrite) ?? [];
    this.#cursorWrite = '';
    this.write(`${moveRows(Number(up))}\r${text}`);
  }

  /** Takes the app off the terminal, and keeps it off until `show`. */
  hide(): void {
    this.#handlers.writeAbove(divider);
    this.#isHidden = true;
  }

  show(): void {
    this.#handlers.writeAbove(divider);
    this.#isHidden = false;
  }

  /**
   * Call it on a resize, before Ink hears of that. Ink erases as many rows as it drew, but a narrowed terminal
   * has rewrapped them into more. So they are erased here, and blank ones are left for Ink to erase.
   */
  eraseRewrapped(height: number): void {
    const hasNarrowed = this.stdout.columns < this.#columns;
    this.#columns = this.stdout.columns;
    if (!hasNarrowed) return;
    const rows = stripVTControlCharacters(this.#frame).split('\n');
    // An app that fills the window, or is redrawn a row at a time, is left to Ink.
    if (this.#isHidden || rows.length !== height + 1) return;
    const [, up = 0, column = 1] = placesCursor.exec(this.#cursorWrite) ?? [];
    const frame: Frame = { rows, cursor: { row: height - Number(up), column: Number(column) - 1 } };
    const above = rowsAboveCursor(frame, this.stdout.columns, this.identity);
    this.write(moveRows(-above) + eraseDown + '\n'.repeat(height) + moveRows(-Number(up)));
  }

  #take(chunk: string | Uint8Array, done: Parameters<Write>[1]): boolean {
    if (chunk === synchronized.on) this.#update = [];
    else if (this.#update && chunk === synchronized.off) this.#finish(this.#update);
    else if (this.#update) this.#update.push(Buffer.from(chunk).toString());
    else {
      const isForTerminal =
        typeof chunk === 'string' && onlySequences.test(chunk) && !onlyLineSequences.test(chunk);
      return isForTerminal || this.#isHidden ? this.write(chunk, done) : this.#handlers.stray(chunk, done);
    }
    if (done) process.nextTick(done);
    return true;
  }

  /** An update erases, then writes any lasting output, then draws the frame. */
  #finish(update: readonly string[]): void {
    this.#update = undefined;
    this.#updates++;
    const texts = update.filter((text) => !onlySequences.test(text));
    this.#frame = texts.at(-1) ?? this.#frame;
    const hadCursor = placesCursor.test(this.#cursorWrite);
    this.#cursorWrite = update.at(-1) ?? this.#cursorWrite;
    const divided = update.indexOf(divider);
    let kept = this.#isHidden ? texts.slice(0, -1) : update;
    if (divided !== -1) kept = this.#isHidden ? update.slice(divided + 1) : update.slice(0, divided);
    if (kept.length === 0) return;
    const text = synchronized.on + this.#handlers.clean(kept.join(''));
    const hasLostCursor = hadCursor && !placesCursor.test(this.#cursorWrite) && !this.#isHidden;
    this.write(hasLostCursor ? text : text + synchronized.off);
    // Ink has yet to note this frame as its last. The update is left open meanwhile, so that the cursor does not blink.
    if (hasLostCursor) queueMicrotask(() => this.#restoreCursor());
  }

  /** Ink leaves the cursor out of a frame for which `<Input>` did not render, such as a spinner's. A write brings it back. */
  #restoreCursor(): void {
    const before = this.#updates;
    if (!this.#isHidden) this.#handlers.writeAbove('');
    if (this.#updates === before) this.write(synchronized.off);
  }
}
