import type { History, Session } from '@virgule/store';
import { type Draft, emptyDraft } from '../editor/draft.js';
import { drawEcho } from '../view/draft.js';
import type { Host } from './host.js';
import type { Recall } from './recall.js';

/** Runs entered lines one after another. */
export class Runner {
  /** When the running line began, as `Date.now()` gave it. */
  startedAt: number | undefined;
  /** The lines that wait, from `#next` on. */
  #queue: Draft[] = [];
  #next = 0;
  #closesAfter = false;

  constructor(
    private readonly session: Session,
    private readonly host: Host,
    private readonly lines: { readonly recall: Recall; readonly history: History | undefined },
    private readonly events: { ran(): void; idle(): void },
  ) {}

  get busy(): boolean {
    return this.startedAt !== undefined;
  }

  get waiting(): number {
    return this.#queue.length - this.#next;
  }

  /** The first few lines that wait, with their secrets masked. */
  preview(count: number): string[] {
    return this.#queue
      .slice(this.#next, this.#next + count)
      .map(({ text }) => this.session.inspect(text).masked);
  }

  add(drafts: readonly Draft[]): void {
    for (const draft of drafts) this.#queue.push(draft);
    if (!this.busy) void this.#drain();
  }

  /** Ends the session once the lines entered so far have run. */
  close(): void {
    this.#closesAfter = true;
    if (!this.busy) void this.session.close();
  }

  /** Cancels the running line. Those that wait are dropped, but can be recalled. */
  interrupt(): void {
    for (const line of this.preview(this.waiting)) this.lines.recall.add(line);
    this.#next = this.#queue.length;
    this.#closesAfter = false;
    this.session.interrupt();
  }

  async #drain(): Promise<void> {
    const { session, host } = this;
    for (let draft = this.#take(); draft; draft = this.#take()) {
      this.startedAt = Date.now();
      const { masked } = session.inspect(draft.text);
      const shown = masked === draft.text ? draft : { ...emptyDraft, text: masked };
      this.lines.recall.add(masked);
      host.print(drawEcho(session.prompt, shown, session.inspect(masked).words, host.theme));
      host.redraw.now();
      await session.submit(draft.text, { history: this.lines.history });
      this.events.ran();
      // Lines that never wait for anything would keep Ctrl+C from being read.
      if (this.waiting > 0) await new Promise(setImmediate);
    }
    this.startedAt = undefined;
    this.#queue = [];
    this.#next = 0;
    if (this.#closesAfter) void session.close();
    this.events.idle();
  }

  #take(): Draft | undefined {
    return this.session.signal.aborted || this.waiting === 0 ? undefined : this.#queue[this.#next++];
  }
}
