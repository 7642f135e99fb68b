import {
  createLightStreamFormatter,
  type FormatOptions,
  formatLightBlock,
  paint,
  type StreamFormatter,
} from '@virgule/format/light';
import type { Span } from '@virgule/prompt';
import type { Block, Destination, StreamOptions, TextStream } from '@virgule/store';
import { Gatherer } from './gatherer.js';
import { drawEcho } from './layout/field.js';
import type { Pane, Panes } from './layout/panes.js';

type Format = typeof import('@virgule/format');

/** Where finished output goes when it has no pane. */
interface Scrollback {
  width(): number;
  /** Adds painted lines, each with its line end. */
  print(text: string): void;
  clear(): void;
  /** Says that a pane or an unfinished line has changed. */
  changed(): void;
  /** Draws a block with an author's component; nothing leaves it to the formatter. */
  drawBlock?(block: Block, width: number): string | undefined;
}

/** Turns what a session shows into painted text, in order. Unfinished lines stay here for the live area to draw. */
export class Transcript implements Panes {
  readonly #panes = new Map<string, Pane>();
  /** The streams that have begun, with their regions. */
  readonly #streams = new Map<StreamFormatter, string>();
  /** Holds the latest pieces of Markdown, which is parsed more quickly many blocks at a time. */
  readonly #gatherer = new Gatherer();
  #format: Format | undefined;
  #loading: Promise<void> | undefined;
  /** The steps that wait while the formatter for Markdown and diffs is loaded. */
  #waiting: (() => void)[] | undefined;

  constructor(
    private readonly scrollback: Scrollback,
    readonly looks: Pick<FormatOptions, 'theme' | 'highlight'>,
  ) {}

  /** Settles when all that has been shown has been printed. */
  async flushed(): Promise<void> {
    this.catchUp();
    await this.#loading;
  }

  /** Deals at once with the pieces of a stream that were waiting for more. */
  catchUp(): void {
    this.#gatherer.flush();
  }

  show(block: Block, { region = '' }: Destination = {}): void {
    this.#inTurn(() => {
      const text = this.#draw(block, this.#width(region), this.#format);
      if (text === undefined) this.#withFormat(() => this.show(block, { region }));
      else if (text !== '' || block.type === 'text') this.#print(`${text}\n`, region);
    });
  }

  /** A block as `show` would print it. */
  async render(block: Block, width: number): Promise<string> {
    return (
      this.#draw(block, width, this.#format) ??
      this.#draw(block, width, await import('@virgule/format')) ??
      ''
    );
  }

  /** Prints an error line past any component of the author's, since the line may be about one. */
  warn(text: string): void {
    this.#inTurn(() => this.#print(`${paint(text, this.looks.theme, 'error')}\n`, ''));
  }

  echo(prompt: string, line: readonly Span[]): void {
    this.#inTurn(() => this.#print(`${drawEcho(prompt, line, this.looks.theme)}\n`, ''));
  }

  /** The stream can be written to again after its end. */
  stream({ region = '', tone, format }: StreamOptions): TextStream {
    const options = { ...this.looks, tone, softWrap: true, width: () => this.#width(region) };
    let formatter: StreamFormatter;
    if (format !== 'markdown') formatter = createLightStreamFormatter({ ...options, format });
    else
      this.#withFormat(({ createStreamFormatter }) => {
        formatter = createStreamFormatter({ ...options, format });
      });
    const write = (text: string): void =>
      this.#inTurn(() => {
        this.#streams.set(formatter, region);
        this.#print(formatter.write(text), region);
      });
    return {
      write: format === 'markdown' ? (text) => this.#gatherer.add(text, write) : write,
      end: () =>
        this.#inTurn(() => {
          if (this.#streams.delete(formatter)) this.#print(formatter.end(), region);
        }),
    };
  }

  clear({ region = '' }: Destination): void {
    this.#inTurn(() => {
      const pane = this.#panes.get(region);
      pane?.log.clear();
      // A pane within an app is cleared by itself; otherwise the whole window is drawn afresh.
      if (region === '' && !pane?.width) this.scrollback.clear();
      this.scrollback.changed();
    });
  }

  scroll(amount: number, unit: 'row' | 'page'): void {
    this.#panes.get('')?.log.scroll(amount, unit);
  }

  addPane(region: string, pane: Pane): () => void {
    this.#panes.set(region, pane);
    return () => {
      if (this.#panes.get(region) === pane) this.#panes.delete(region);
    };
  }

  /** With no pane, it gives the rows that are meant for the scrollback. */
  unfinishedIn(pane: Pane | undefined, rows: number): string[] {
    if (this.#streams.size === 0) return [];
    const streams = [...this.#streams].filter(([, region]) => this.#paneFor(region) === pane);
    return streams.flatMap(([formatter]) => formatter.unfinished(rows)).slice(-rows);
  }

  /** Without the whole formatter, it gives nothing for Markdown and diffs. */
  #draw(block: Block, width: number, format: Format | undefined): string | undefined {
    const { theme, highlight } = this.looks;
    const custom = this.scrollback.drawBlock?.(block, width);
    if (custom !== undefined) return custom;
    // Text needs no layout, and may come a hundred thousand lines at a time.
    if (block.type === 'text') return paint(block.text, theme, block.tone);
    return (format?.formatBlock ?? formatLightBlock)(block, { theme, highlight, width, softWrap: true });
  }

  #paneFor(region: string): Pane | undefined {
    return this.#panes.get(region) ?? this.#panes.get('');
  }

  #width(region: string): number {
    return this.#paneFor(region)?.width || this.scrollback.width();
  }

  #print(text: string, region: string): void {
    const pane = this.#paneFor(region);
    if (text !== '' && pane) pane.log.add(text.slice(0, -1));
    else if (text !== '') this.scrollback.print(text);
    this.scrollback.changed();
  }

  #inTurn(step: () => void): void {
    this.catchUp();
    if (this.#waiting) this.#waiting.push(step);
    else step();
  }

  /** The whole formatter is large, so it is loaded when it is first needed. */
  #withFormat(step: (format: Format) => void): void {
    if (!this.#loading) {
      const waiting: (() => void)[] = [];
      this.#waiting = waiting;
      this.#loading = import('@virgule/format').then((format) => {
        // The newest pieces join the end of the queue, or the first step in it would bring them forward.
        this.catchUp();
        this.#format = format;
        this.#waiting = undefined;
        for (const next of waiting) next();
      });
    }
    this.#inTurn(() => step(this.#format as Format));
  }
}
