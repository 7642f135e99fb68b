/** The shortest time between frames, in milliseconds, while output pours in, and for a spinner. */
const pace = { output: 16, animation: 80 } as const;
/** While output pours in, the time between frames is at least this many times what the last one took to draw. */
const restPerFrame = 8;
/** In milliseconds. A slow frame, such as the first, does not hold the next one back for longer. */
const longestRest = 80;

/** Decides when to draw: once for a burst of changes, steadily under load, and never while nothing changes. */
export class Pacer {
  #soon: NodeJS.Immediate | undefined;
  #due: NodeJS.Timeout | undefined;
  #later: NodeJS.Timeout | undefined;
  /** When the next frame for output is due. */
  #restsUntil = 0;
  #drawing = false;
  #stopped = false;
  /** Whether a frame is sure to follow what is being done. */
  #isPromised = false;

  /** `draw` says whether what it drew is moving. */
  constructor(private readonly draw: () => boolean) {}

  get isDrawing(): boolean {
    return this.#drawing;
  }

  /** Draws once this turn of the event loop is over. */
  soon(): void {
    if (!this.#stopped && !this.#isPromised) this.#soon ??= setImmediate(() => this.now());
  }

  /** Draws as soon as a change has been made, so that nothing is scheduled for it meanwhile. */
  after(change: () => void): void {
    this.#isPromised = true;
    try {
      change();
    } finally {
      this.#isPromised = false;
      this.now();
    }
  }

  /** For changes that may come from code that does not yield, or far faster than anyone can read. */
  steadily(): void {
    const wait = this.#restsUntil - performance.now();
    if (wait <= 0) this.now();
    else if (!this.#stopped) this.#due ??= setTimeout(() => this.now(), wait);
  }

  now(): void {
    if (this.#stopped || this.#drawing) return void this.soon();
    this.#cancel();
    this.#drawing = true;
    const start = performance.now();
    try {
      if (this.draw()) this.#later = setTimeout(() => this.now(), pace.animation).unref();
    } finally {
      this.#drawing = false;
      const end = performance.now();
      this.#restsUntil = end + Math.min(Math.max(pace.output, (end - start) * restPerFrame), longestRest);
    }
  }

  /** Lets it draw again after `stop`. */
  start(): void {
    this.#stopped = false;
  }

  stop(): void {
    this.#stopped = true;
    this.#cancel();
  }

  #cancel(): void {
    clearImmediate(this.#soon);
    clearTimeout(this.#later);
    clearTimeout(this.#due);
    this.#soon = undefined;
    this.#due = undefined;
  }
}
