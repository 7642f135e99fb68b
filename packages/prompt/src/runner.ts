import type { Session } from '@virgule/store';
import { type Draft, emptyDraft } from './editor/draft.js';

/** How long, in milliseconds, lines may run back to back. Keys are not read meanwhile, not even Ctrl+C. */
const longestRun = 10;

interface RunnerEvents {
  /** Runs one line. It never rejects. */
  run(draft: Draft): Promise<void>;
  /** Offers the user an unfinished statement to go on with, and says whether anyone is there to take it. */
  reopen(text: string): boolean;
  idle(): void;
}

/** Runs entered lines one after another. */
export class Runner {
  /** When the running line began, as `Date.now()` gave it. */
  startedAt: number | undefined;
  /** The lines that wait, from `#next` on. */
  #queue: Draft[] = [];
  #next = 0;
  #closesAfter = false;

  constructor(
    private readonly session: Pick<Session, 'inspect' | 'isComplete' | 'close' | 'interrupt' | 'signal'>,
    private readonly events: RunnerEvents,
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
    if (this.busy) return;
    if (this.waiting > 0) void this.#drain();
    else void this.session.close();
  }

  /** Cancels the running line, and drops those that wait. It gives them, masked. */
  interrupt(): string[] {
    const dropped = this.preview(this.waiting);
    this.#next = this.#queue.length;
    this.#closesAfter = false;
    this.session.interrupt();
    return dropped;
  }

  async #drain(): Promise<void> {
    let pausedAt = Date.now();
    for (let draft = this.#take(); draft; draft = this.#take()) {
      this.startedAt = Date.now();
      await this.events.run(draft);
      if (this.waiting > 0 && Date.now() - pausedAt >= longestRun) {
        await new Promise<void>((resolve) => setTimeout(resolve, 0));
        pausedAt = Date.now();
      }
    }
    this.startedAt = undefined;
    this.#queue = this.session.signal.aborted ? [] : this.#queue.slice(this.#next);
    this.#next = 0;
    if (this.#closesAfter) void this.session.close();
    this.events.idle();
  }

  /**
   * The next statement. Lines that were entered ahead, before the mode that takes them, are joined here. If they run
   * out first, the statement goes back to the user or waits for more. At the end it runs as it is, and is refused.
   */
  #take(): Draft | undefined {
    const { session } = this;
    let draft = session.signal.aborted || this.waiting === 0 ? undefined : this.#queue[this.#next++];
    while (draft && !session.isComplete(draft.text)) {
      if (this.waiting === 0) {
        if (this.#closesAfter) return draft;
        if (!this.events.reopen(draft.text)) this.#queue.push(draft);
        return undefined;
      }
      draft = { ...emptyDraft, text: `${draft.text}\n${this.#queue[this.#next++]?.text}` };
    }
    return draft;
  }
}
