import type { FormatOptions, Highlighter, StreamFormatter } from '@virgule/format/light';
import { createSanitizer, createTheme, paint, type Theme, wantsColor } from '@virgule/format/text';
import { clearWindow, copyToClipboard, lendKeyboard } from '@virgule/internal/node';
import type {
  Block,
  Destination,
  ProgressBlock,
  StreamOptions,
  TerminalSize,
  TextStream,
  Ui,
} from '@virgule/store';
import { lateModule } from './late-module.js';
import { type LastRow, LiveRow, type RowText } from './live-row.js';
import type { Channel, Outlet } from './outlet.js';

const frameTime = 80;

export type { LastRow };

/** Output as lines of text: for pipes, files, one-shot runs and the plain prompt. */
export class PlainUi implements Ui {
  /** Asks a question, if there is a terminal to ask at. It is looked for only when a question comes. */
  asker: () => Ui['ask'] = () => undefined;
  lastRow: LastRow | undefined;
  /** Hides progress. */
  isQuiet = false;
  highlight: Highlighter | undefined;
  readonly #withLightFormat;
  /** Only Markdown and diffs need the whole formatter. */
  readonly #withWholeFormat;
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
  ) {
    this.#withLightFormat = lateModule(outlet, () => import('@virgule/format/light'));
    this.#withWholeFormat = lateModule(outlet, () => import('@virgule/format'));
  }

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

  #formatOptions(channel: Channel): FormatOptions {
    const { highlight } = this;
    return { theme: this.#theme(channel), width: process[channel].columns, softWrap: true, highlight };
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
      this.line(channel, paint(String(block.value).replace(/\r?\n$/, '')));
    } else {
      const options = this.#formatOptions(channel);
      const print = (text: string): void => {
        if (text !== '') this.line(channel, text);
      };
      this.#withLightFormat(({ formatLightBlock }) => {
        const text = formatLightBlock(block, options);
        if (text !== undefined) print(text);
        else this.#withWholeFormat(({ formatBlock }) => print(formatBlock(block, options)));
      });
    }
  }

  write(data: string | Uint8Array): boolean {
    if (this.isJson || process.stdout.isTTY) return false;
    // A pipe may take the bytes later, when the handler has used its buffer again.
    const kept = typeof data === 'string' ? data : new Uint8Array(data);
    this.outlet.inTurn(() => {
      if (this.#midLine === 'stdout') this.#midLine = undefined;
      this.outlet.write('stdout', kept);
    });
    return true;
  }

  stream({ diagnostic, tone, format }: StreamOptions): TextStream {
    const channel = diagnostic || this.isJson ? 'stderr' : 'stdout';
    if (format) return this.#formattedStream(channel, { format, tone });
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

  /** Prints a stream's lines as they become final. A terminal also shows the last row of the rest. */
  #formattedStream(channel: Channel, { format, tone }: StreamOptions): TextStream {
    const options = { ...this.#formatOptions(channel), tone, width: () => process[channel].columns };
    // Every later step waits its turn behind the one that sets this.
    let formatter: StreamFormatter;
    if (format === 'markdown') {
      this.#withWholeFormat((module) => (formatter = module.createStreamFormatter({ ...options, format })));
    } else {
      this.#withLightFormat(
        (module) => (formatter = module.createLightStreamFormatter({ ...options, format })),
      );
    }
    const endRow = this.#animate(({ truncate }, width) => truncate(formatter.unfinished(1)[0] ?? '', width));
    const print = (lines: string): void => {
      if (lines !== '') this.line(channel, lines.slice(0, -1));
    };
    return {
      write: (text) => this.outlet.inTurn(() => print(formatter.write(text))),
      end: () =>
        this.outlet.inTurn(() => {
          endRow();
          print(formatter.end());
        }),
    };
  }

  progress(first: ProgressBlock): { update(block: ProgressBlock): void; end(): void } {
    if (this.isQuiet) return { update() {}, end() {} };
    let block = first;
    return {
      update(next) {
        block = next;
      },
      end: this.#animate(
        ({ formatLightBlock }, width) =>
          formatLightBlock(block, { theme: this.#theme('stderr'), width }) ?? '',
      ),
    };
  }

  /** Draws a terminal's last row on every frame, until the result is called. */
  #animate(text: RowText): () => void {
    const { stdout, stderr, env } = process;
    if (!stdout.isTTY || !stderr.isTTY || env.TERM === 'dumb') return () => {};
    const row = new LiveRow(this.outlet, this.lastRow, text);
    const timer = setInterval(() => {
      this.#withLightFormat((format) => {
        if (this.lastRow === row && !this.#midLine && !this.#isLent)
          row.draw(format, (stderr.columns || 80) - 1);
      });
    }, frameTime).unref();
    this.lastRow = row;
    return () => {
      clearInterval(timer);
      const before = row.end();
      if (this.lastRow === row) this.lastRow = before;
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

  async page(block: Block, signal: AbortSignal): Promise<boolean> {
    if (!this.#takesSequences()) return false;
    const [{ page }, { cellWidth, formatLightBlock }] = await Promise.all([
      import('@virgule/internal/programs'),
      import('@virgule/format/light'),
    ]);
    const options = this.#formatOptions('stdout');
    const render = async (): Promise<string> =>
      formatLightBlock(block, options) ?? (await import('@virgule/format')).formatBlock(block, options);
    const { stdin, stdout, env } = process;
    return page(render, { stdin, stdout, env, signal, cellWidth, handOver: (show) => this.handOver(show) });
  }

  #takesSequences(): boolean {
    return this.terminalSize() !== undefined && process.env.TERM !== 'dumb';
  }
}
