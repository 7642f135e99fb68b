import type { Block, ProgressBlock, RichText, Tone } from '../api/blocks.js';
import type { Destination, Status, StreamOptions, TerminalSize, TextStream, Ui } from '../api/ports.js';
import type { Answer, Question } from '../api/questions.js';
import { failure } from '../base/failure.js';
import { conceal } from '../base/secrets.js';
import type { SessionCore } from '../session/core.js';
import { ask } from './ask.js';
import { asWhole, byLines, withoutAnsi } from './gather-text.js';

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
   * drawn or read, and Ctrl+C is the child's. With no terminal it just runs the callback.
   */
  handOver<T>(callback: () => T | PromiseLike<T>): Promise<T>;
  /** Sends text to the user's clipboard. Gives `false` where there is none, as in a pipe. */
  copy(text: string): boolean;
  /** What the UI offers to the package of this name, if anything. `showComponent` finds the Ink renderer by it. */
  extension(name: string): unknown;
}

/** The output of one command, or of a session between commands. */
export class Speaker {
  hasPrinted = false;
  /** While set, blocks wait here: the command's value may be going into a pipe. */
  held: [Block, Destination][] | undefined;
  /** The `output` listeners that are still at work. */
  readonly heard = new Set<Promise<void>>();
  readonly #open = new Set<() => void>();
  readonly output: ContextUi;

  constructor(
    readonly core: SessionCore,
    source: { readonly signal: AbortSignal },
    readonly ownUi: Ui | undefined,
    readonly secrets: () => readonly string[],
  ) {
    const terminalSize = (): TerminalSize | undefined => this.ui.terminalSize?.();
    this.output = {
      print: (text, { tone, region } = {}) =>
        this.show(
          { type: 'text', text: Array.isArray(text) ? text : String(text), ...(tone ? { tone } : {}) },
          region ? { region } : {},
        ),
      show: (block, options = {}) => this.show(block, options),
      stream: (options = {}) => this.#stream(options),
      progress: (label, options) =>
        this.#progress({
          type: 'progress',
          label,
          ...options,
          ...(options?.total === undefined ? {} : { done: 0 }),
          startedAt: Date.now(),
        }),
      ask: async (question) => {
        const answer = await ask(this.ui, question, source.signal);
        if (answer === undefined) throw failure('Cancelled.', { code: 'cancelled' });
        return answer as never;
      },
      status: (status) => this.ui.status?.(status),
      clear: (options = {}) => this.ui.clear?.(options),
      get size() {
        return terminalSize();
      },
      handOver: async (callback) => (this.ui.handOver ? this.ui.handOver(callback) : callback()),
      copy: (text) => this.ui.copy?.(text) ?? false,
      extension: (name) => this.ui.extension?.(name),
    };
  }

  get ui(): Ui {
    return this.ownUi ?? this.core.ui;
  }

  #announce(block: Block): void {
    if (!this.core.listens('output')) return;
    const heard = this.core.emit('output', { block: conceal(block, this.secrets()) });
    this.heard.add(heard);
    void heard.then(() => this.heard.delete(heard));
  }

  show(block: Block, destination: Destination): void {
    this.hasPrinted = true;
    if (this.held) this.held.push([block, destination]);
    else {
      this.ui.show(block, destination);
      this.#announce(block);
    }
  }

  /** Gives the function that ends something once, and sees that it is called when the command ends. */
  #track(end: () => void): { readonly isOpen: () => boolean; readonly end: () => void } {
    const once = (): void => {
      if (this.#open.delete(once)) end();
    };
    this.#open.add(once);
    return { isOpen: () => this.#open.has(once), end: once };
  }

  #stream(options: StreamOptions): TextStream {
    const { tone, format, ...destination } = options;
    const blockOf = (text: string): Block =>
      format === 'markdown'
        ? { type: 'markdown', text }
        : { type: 'text', text: format === 'ansi' ? withoutAnsi(text) : text, ...(tone ? { tone } : {}) };
    const own = this.held && !options.diagnostic ? undefined : this.ui.stream?.(options);
    const lines = (format === 'markdown' ? asWhole : byLines)((text) =>
      own ? this.#announce(blockOf(text)) : this.show(blockOf(text), destination),
    );
    const { isOpen, end } = this.#track(() => {
      own?.end();
      lines.end();
    });
    return {
      write: (text) => {
        if (!isOpen()) {
          this.show(blockOf(text.replace(/\r?\n$/, '')), destination);
          return;
        }
        this.hasPrinted = true;
        own?.write(text);
        if (!own || this.core.listens('output')) lines.write(text);
      },
      end,
    };
  }

  #progress(first: ProgressBlock): Progress {
    let block = first;
    const shown = this.ui.progress?.(block);
    const { isOpen, end } = this.#track(() => shown?.end());
    const update: Progress['update'] = (change) => {
      block = { ...block, ...change };
      if (isOpen()) shown?.update(block);
    };
    return { update, advance: (count = 1) => update({ done: (block.done ?? 0) + count }), end };
  }

  /** Ends whatever the command left open. Held blocks are shown, unless its value has taken their place. */
  finish(dropsHeld: boolean): void {
    for (const end of this.#open) end();
    const { held } = this;
    this.held = undefined;
    for (const [block, destination] of held ?? []) {
      if (!dropsHeld || destination.diagnostic) this.show(block, destination);
    }
  }
}
