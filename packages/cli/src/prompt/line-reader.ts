import { createInterface, type Interface, type ReadLineOptions } from 'node:readline';
import { Writable } from 'node:stream';
import type { LastRow } from '../output/plain-ui.js';

const linesRecalled = 1000;

/** Reads lines at a terminal with Node's own editor. Lines that are typed ahead wait their turn. */
export class LineReader implements LastRow {
  readonly editor: Interface;
  readonly #lines: string[] = [];
  readonly #screen = process.stdout.isTTY ? process.stdout : process.stderr;
  /** What Up recalls, newest first. */
  readonly #recalled: string[] = [];
  /** The editor's copy of those, to which it adds every line that it reads. */
  readonly #history: string[] = [];
  #waiting: ((line: string | undefined) => void) | undefined;
  #isClosed = false;
  /** While set, what is typed is not shown. */
  #isSecret = false;

  constructor(options: Pick<ReadLineOptions, 'completer'> = {}) {
    const screen = this.#screen;
    const output = new Writable({
      write: (chunk, _, done) => {
        if (!this.#isSecret) screen.write(chunk);
        done();
      },
    });
    Object.defineProperty(output, 'columns', { get: () => screen.columns });
    this.editor = createInterface({
      ...options,
      input: process.stdin,
      output,
      terminal: true,
      history: this.#history,
      historySize: linesRecalled + 1,
      prompt: '',
    })
      .on('line', (line) => (this.#waiting ? this.#waiting(line) : this.#lines.push(line)))
      .on('history', () => this.#resetHistory())
      .on('close', () => {
        this.#isClosed = true;
        this.#waiting?.(undefined);
      });
  }

  get isReading(): boolean {
    return this.#waiting !== undefined;
  }

  /** The next line; nothing at the end of the input, or once the signal aborts. */
  read(prompt: string, signal: AbortSignal, isSecret = false): Promise<string | undefined> {
    if (signal.aborted) return Promise.resolve(undefined);
    if (this.#lines.length > 0 || this.#isClosed) return Promise.resolve(this.#lines.shift());
    return new Promise((resolve) => {
      const abort = (): void => {
        this.discard();
        this.#waiting?.(undefined);
      };
      signal.addEventListener('abort', abort);
      this.#waiting = (line) => {
        signal.removeEventListener('abort', abort);
        if (isSecret || line === undefined) this.#screen.write('\n');
        [this.#waiting, this.#isSecret] = [undefined, false];
        this.editor.setPrompt('');
        resolve(line);
      };
      this.editor.setPrompt(prompt);
      this.editor.prompt(true);
      this.#isSecret = isSecret;
    });
  }

  /** Adds lines for Up to recall, oldest first. Nothing else that is read is recalled. */
  remember(lines: readonly string[]): void {
    for (const line of lines.slice(-linesRecalled)) {
      if (line.trim() !== '' && line !== this.#recalled[0]) this.#recalled.unshift(line);
    }
    this.#recalled.splice(linesRecalled);
    this.#resetHistory();
  }

  #resetHistory(): void {
    this.#history.splice(0, Infinity, ...this.#recalled);
  }

  /** Drops what has been typed of the line. */
  discard(): void {
    Object.assign(this.editor, { line: '', cursor: 0 });
  }

  hide(): void {
    if (!this.#waiting) return;
    const { rows } = this.editor.getCursorPos();
    this.#screen.write(process.env.TERM === 'dumb' ? '\n' : `${rows > 0 ? `\x1b[${rows}A` : ''}\r\x1b[J`);
    // The editor would otherwise move up again, over the output, to redraw itself.
    Object.assign(this.editor, { prevRows: 0 });
  }

  show(): void {
    if (this.#waiting) this.editor.prompt(true);
  }
}
