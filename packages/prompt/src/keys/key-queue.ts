import type { Intent } from '../keys/keymap.js';

/** Hands keys over in order, and holds them back while their meaning depends on something unfinished. */
export class IntentQueue {
  #intents: Intent[] = [];
  #next = 0;
  #hold: { readonly until: Promise<unknown>; readonly timer: NodeJS.Timeout | undefined } | undefined;
  #draining = false;
  #stopped = false;

  /** `handle` gives false to be handed the same key again, once the hold that it asked for is over. */
  constructor(
    private readonly handle: (intent: Intent) => boolean,
    private readonly drained: () => void,
  ) {}

  get held(): boolean {
    return this.#hold !== undefined;
  }

  push(intents: readonly Intent[]): void {
    for (const intent of intents) this.#intents.push(intent);
    this.#drain();
  }

  /** Keeps later keys until `until` settles, or `patience` milliseconds have passed. */
  hold(until: Promise<unknown>, patience?: number): void {
    clearTimeout(this.#hold?.timer);
    const release = (): void => {
      if (this.#hold?.until !== until) return;
      clearTimeout(this.#hold.timer);
      this.#hold = undefined;
      this.#drain();
    };
    this.#hold = { until, timer: patience === undefined ? undefined : setTimeout(release, patience) };
    until.then(release, release);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#hold?.timer);
  }

  #drain(): void {
    if (this.#draining || this.#stopped) return;
    this.#draining = true;
    try {
      for (
        let intent = this.#intents[this.#next];
        intent && !this.#hold && !this.#stopped;
        intent = this.#intents[this.#next]
      ) {
        this.#next++;
        if (!this.handle(intent)) this.#next--;
      }
    } finally {
      this.#draining = false;
    }
    if (this.#next === this.#intents.length) {
      this.#intents = [];
      this.#next = 0;
    }
    this.drained();
  }
}
