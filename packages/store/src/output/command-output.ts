import type { Block, ProgressBlock } from '../api/blocks.js';
import type { ContextUi, Progress } from '../api/context-ui.js';
import type { Outcome } from '../api/errors.js';
import type { Destination, StreamOptions, TerminalSize, TextStream, Ui } from '../api/ui.js';
import { failure } from '../base/failure.js';
import { concealFields } from '../base/secrets.js';
import { ask } from './ask.js';
import { asWhole, byLines, decodingInto, withoutAnsi } from './gather-text.js';
import type { Reporter } from './reporter.js';

interface OutputOptions {
  /** Takes the output, in place of the session's Ui. */
  readonly ui?: Ui;
  /** Whether the command's value goes into a pipe. */
  readonly isPiped?: boolean;
  /** The signal that cancels a question. */
  signal(): AbortSignal;
  /** What to mask in `output` events. */
  secrets(): readonly string[];
}

/** The output of one command, or of a session between commands. */
export class CommandOutput {
  /** What a handler is given as `ctx.ui`. */
  readonly contextUi: ContextUi;
  hasPrinted = false;
  /** The `output` listeners that are still at work. */
  readonly pendingListeners = new Set<Promise<void>>();
  /** The output that waits, because the command's value may go into a pipe in its place. */
  #held: { readonly send: () => void; readonly diagnostic?: boolean }[] | undefined;
  /** Takes what `write` is given, as text, for a Ui that cannot write it exactly or for listeners. */
  #written: ReturnType<typeof decodingInto> | undefined;
  #isFinished = false;
  /** How many callbacks have the terminal, so that a question could not be shown. */
  #handOvers = 0;
  /** What ends each stream and progress bar that is still open. */
  readonly #open = new Set<() => void>();
  readonly #reporter: Reporter;
  readonly #options: OutputOptions;

  constructor(reporter: Reporter, options: OutputOptions) {
    this.#reporter = reporter;
    this.#options = options;
    this.#held = options.isPiped ? [] : undefined;
    const terminalSize = (): TerminalSize | undefined => this.#ui.terminalSize?.();
    this.contextUi = {
      print: (text, { tone, region } = {}) =>
        this.#show(
          { type: 'text', text: Array.isArray(text) ? text : String(text), ...(tone ? { tone } : {}) },
          region ? { region } : {},
        ),
      show: (block, where = {}) => this.#show(block, where),
      write: (data) => this.#write(data),
      page: (output) => this.#page(typeof output === 'string' ? { type: 'text', text: output } : output),
      stream: (how = {}) => this.#stream(how),
      progress: (label, amount) =>
        this.#progress({
          type: 'progress',
          label,
          ...amount,
          ...(amount?.total === undefined ? {} : { done: 0 }),
          startedAt: Date.now(),
        }),
      ask: async (question) => {
        if (this.#handOvers > 0)
          throw failure(`"${question.message}" cannot be asked inside ui.handOver. Ask before or after it.`);
        const answer = await ask(this.#ui, question, options.signal());
        if (question.type === 'secret' && answer !== undefined) reporter.rememberSecrets([String(answer)]);
        if (answer === undefined) throw failure('Cancelled.', { code: 'cancelled' });
        return answer as never;
      },
      status: (status) => this.#ui.status?.(status),
      clear: (where = {}) => this.#ui.clear?.(where),
      get size() {
        return terminalSize();
      },
      handOver: (callback) => this.#handOver(callback),
      copy: (text) => this.#ui.copy?.(text) ?? false,
      extension: (name) => this.#ui.extension?.(name),
    };
  }

  get #ui(): Ui {
    return this.#options.ui ?? this.#reporter.ui;
  }

  #announce(block: Block): void {
    if (!this.#reporter.events.listens('output')) return;
    const heard = this.#reporter.events.emit('output', {
      block: concealFields(block, this.#options.secrets()),
    });
    this.pendingListeners.add(heard);
    void heard.then(() => this.pendingListeners.delete(heard));
  }

  #show(block: Block, destination: Destination): void {
    this.hasPrinted = true;
    if (this.#held)
      this.#held.push({ send: () => this.#show(block, destination), diagnostic: destination.diagnostic });
    else {
      this.#ui.show(block, destination);
      this.#announce(block);
    }
  }

  #write(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !ArrayBuffer.isView(data))
      throw new TypeError('ui.write takes a string or bytes.');
    this.hasPrinted = true;
    if (this.#held) {
      const kept = typeof data === 'string' ? data : new Uint8Array(data);
      this.#held.push({ send: () => this.#write(kept) });
      return;
    }
    const isWritten = this.#ui.write?.(data) === true;
    if (isWritten && !this.#reporter.events.listens('output')) return;
    this.#written ??= decodingInto(
      isWritten ? byLines((text) => this.#announce({ type: 'text', text })) : this.#stream({}),
    );
    this.#written.write(data);
    if (this.#isFinished) this.#endWritten();
  }

  #endWritten(): void {
    this.#written?.end();
    this.#written = undefined;
  }

  async #handOver<T>(callback: () => T | PromiseLike<T>): Promise<T> {
    const counted = async (): Promise<T> => {
      this.#handOvers++;
      try {
        return await callback();
      } finally {
        this.#handOvers--;
      }
    };
    return this.#ui.handOver ? this.#ui.handOver(counted) : counted();
  }

  async #page(block: Block): Promise<void> {
    this.hasPrinted = true;
    const ui = this.#ui;
    if (!this.#held && ui.page && (await ui.page(block, this.#options.signal()))) this.#announce(block);
    else this.#show(block, {});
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
    const uiStream = this.#held && !options.diagnostic ? undefined : this.#ui.stream?.(options);
    const lines = (format === 'markdown' ? asWhole : byLines)((text) =>
      uiStream ? this.#announce(blockOf(text)) : this.#show(blockOf(text), destination),
    );
    const { isOpen, end } = this.#track(() => {
      uiStream?.end();
      lines.end();
    });
    return {
      write: (text) => {
        if (!isOpen()) {
          this.#show(blockOf(text.replace(/\r?\n$/, '')), destination);
          return;
        }
        this.hasPrinted = true;
        uiStream?.write(text);
        if (!uiStream || this.#reporter.events.listens('output')) lines.write(text);
      },
      end,
    };
  }

  #progress(first: ProgressBlock): Progress {
    let block = first;
    const shown = this.#ui.progress?.(block);
    const { isOpen, end } = this.#track(() => shown?.end());
    const update: Progress['update'] = (change) => {
      block = { ...block, ...change };
      if (isOpen()) shown?.update(block);
    };
    return { update, advance: (count = 1) => update({ done: (block.done ?? 0) + count }), end };
  }

  /** Ends whatever the command left open. Held output is sent, unless its value has taken its place. */
  finish(outcome: Outcome): void {
    this.#endWritten();
    for (const end of this.#open) end();
    const hasValue = outcome.ok && outcome.value !== undefined;
    const held = this.#held;
    this.#held = undefined;
    for (const { send, diagnostic } of held ?? []) if (!hasValue || diagnostic) send();
    this.#endWritten();
    this.#isFinished = true;
  }
}
