import type { formatBlock } from '@virgule/format';
import { createSanitizer, createTheme, paint, type Theme, wantsColor } from '@virgule/format/text';
import { clearWindow, copyToClipboard, lendKeyboard } from '@virgule/internal/node';
import type { Block, Destination, ProgressBlock, TerminalSize, TextStream, Tone, Ui } from '@virgule/store';
import type { Channel, Outlet } from './outlet.js';

const frameTime = 80;

/** Something that stays on the last row of a terminal, and has to make way for output. */
export interface LastRow {
  hide(): void;
  show(): void;
}

/** Output as lines of text: for pipes, files, one-shot runs and the plain prompt. */
export class PlainUi implements Ui {
  /** Asks a question, if there is a terminal to ask at. It is looked for only when a question comes. */
  asker: () => Ui['ask'] = () => undefined;
  lastRow: LastRow | undefined;
  /** Hides progress. */
  isQuiet = false;
  #format: typeof formatBlock | undefined;
  #loading: Promise<unknown> | undefined;
  /** The channel on which streamed text has stopped in the middle of a line. */
  #midLine: Channel | undefined;
  /** Whether a child has the terminal. */
  #isLent = false;
  /** Settles when the questions that were asked so far have had their turns. */
  #asked: Promise<unknown> = Promise.resolve();
  readonly #themes = new Map<Channel, Theme | undefined>();

  /** With `isJson`, stdout is kept for results: blocks are dropped, and streamed text goes to stderr. */
  constructor(
    readonly outlet: Outlet,
    readonly isJson: boolean,
  ) {}

  get ask(): Ui['ask'] {
    const ask = this.asker();
    if (!ask) return undefined;
    return (question, signal) => {
      const answer = this.#asked.then(() => (signal.aborted ? undefined : ask(question, signal)));
      this.#asked = answer.catch(() => {});
      return answer;
    };
  }

  #theme(channel: Channel): Theme | undefined {
    if (!this.#themes.has(channel)) {
      this.#themes.set(channel, wantsColor(process.env, process[channel].isTTY) ? createTheme() : undefined);
    }
    return this.#themes.get(channel);
  }

  /** The formatter is large, so it is loaded when the first block that is not plain text needs it. */
  #withFormat(step: (format: typeof formatBlock) => void): void {
    if (!this.#loading) {
      this.#loading = import('@virgule/format').then((module) => {
        this.#format = module.formatBlock;
      });
      this.outlet.waitFor(this.#loading);
    }
    this.outlet.inTurn(() => step(this.#format as typeof formatBlock));
  }

  #write(channel: Channel, text: string): void {
    if (text === '') return;
    const lastRow = this.#isLent ? undefined : this.lastRow;
    if (!this.#midLine) lastRow?.hide();
    this.outlet.write(channel, text);
    this.#midLine = text.endsWith('\n') ? undefined : channel;
    if (!this.#midLine) lastRow?.show();
  }

  #endLine(): void {
    if (this.#midLine) this.#write(this.#midLine, '\n');
  }

  /** Writes a line that is already fit for the channel. */
  line(channel: Channel, text: string): void {
    this.outlet.inTurn(() => {
      this.#endLine();
      this.#write(channel, `${text}\n`);
    });
  }

  show(block: Block, { diagnostic }: Destination): void {
    if (this.isJson && !diagnostic) return;
    if (block.type === 'error' && block.error.code === 'cancelled' && this.outlet.isBroken) return;
    const channel = diagnostic ? 'stderr' : 'stdout';
    const theme = this.#theme(channel);
    if (block.type === 'text') this.line(channel, paint(block.text, theme, block.tone));
    else if (block.type === 'value' && /^(string|number|boolean)$/.test(typeof block.value)) {
      this.line(channel, paint(String(block.value).replace(/\n$/, '')));
    } else {
      this.#withFormat((format) => {
        const text = format(block, { theme, width: process[channel].columns });
        if (text !== '') this.line(channel, text);
      });
    }
  }

  stream({ diagnostic, tone }: Destination & { readonly tone?: Tone }): TextStream {
    const channel = diagnostic || this.isJson ? 'stderr' : 'stdout';
    const sanitizer = createSanitizer();
    const write = (text: string): void =>
      this.outlet.inTurn(() => this.#write(channel, paint(text, this.#theme(channel), tone)));
    return {
      write: (text) => write(sanitizer.write(text)),
      end: () => {
        write(sanitizer.end());
        this.outlet.inTurn(() => this.#endLine());
      },
    };
  }

  progress(first: ProgressBlock): { update(block: ProgressBlock): void; end(): void } {
    const { outlet, lastRow: before } = this;
    const { stdout, env } = process;
    if (this.isQuiet || !stdout.isTTY || !process.stderr.isTTY || env.TERM === 'dumb')
      return { update() {}, end() {} };
    let [block, isDrawn] = [first, false];
    const row: LastRow = {
      hide() {
        if (isDrawn) outlet.write('stderr', '\r\x1b[K');
        isDrawn = false;
      },
      show() {},
    };
    const timer = setInterval(() => {
      this.#withFormat((format) => {
        if (this.lastRow !== row || this.#midLine || this.#isLent) return;
        const text = format(block, {
          theme: this.#theme('stderr'),
          width: process.stderr.columns - 1,
          now: Date.now(),
        });
        outlet.write('stderr', `\r${text}\x1b[K`);
        isDrawn = true;
      });
    }, frameTime).unref();
    before?.hide();
    this.lastRow = row;
    return {
      update(next) {
        block = next;
      },
      end: () => {
        clearInterval(timer);
        row.hide();
        if (this.lastRow === row) this.lastRow = before;
      },
    };
  }

  clear({ region }: Destination): void {
    if (!region && this.#takesSequences()) this.outlet.write('stdout', clearWindow);
  }

  terminalSize(): TerminalSize | undefined {
    const { isTTY, columns, rows } = process.stdout;
    return isTTY && !this.isJson ? { columns: columns || 80, rows: rows || 24 } : undefined;
  }

  copy(text: string): boolean {
    if (!this.#takesSequences()) return false;
    this.outlet.write('stdout', copyToClipboard(text));
    return true;
  }

  async handOver<T>(callback: () => T | PromiseLike<T>): Promise<T> {
    this.outlet.inTurn(() => this.#endLine());
    await this.outlet.flush();
    if (!process.stdin.isTTY || this.#isLent) return callback();
    this.lastRow?.hide();
    this.#isLent = true;
    try {
      return await lendKeyboard(process.stdin, callback);
    } finally {
      this.#isLent = false;
      this.lastRow?.show();
    }
  }

  #takesSequences(): boolean {
    return this.terminalSize() !== undefined && process.env.TERM !== 'dumb';
  }
}
