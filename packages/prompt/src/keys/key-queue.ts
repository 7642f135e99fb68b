/** Hands keys over in order, and holds them back while their meaning depends on something unfinished. */
export class KeyQueue<Key> {
  #keys: Key[] = [];
  #next = 0;
  /** The keys that were put before all others, last first. */
  readonly #urgent: Key[] = [];
  /** Those that the handling of the current key has given rise to, in order. */
  readonly #arisen: Key[] = [];
  #hold: { readonly until: Promise<unknown>; readonly timer: unknown } | undefined;
  #isDraining = false;

  constructor(
    private readonly handle: (key: Key) => void,
    private readonly drained: () => void,
  ) {}

  /** Adds keys at the end. Those that the handling of a key gives rise to are taken next instead. */
  push(keys: readonly Key[]): void {
    for (const key of keys) (this.#isDraining ? this.#arisen : this.#keys).push(key);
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

  /** Drops the keys that wait. */
  clear(): void {
    clearTimeout(this.#hold?.timer);
    this.#hold = undefined;
    this.#urgent.length = 0;
    this.#arisen.length = 0;
    this.#keys = [];
    this.#next = 0;
  }

  #drain(): void {
    if (this.#isDraining) return;
    this.#isDraining = true;
    try {
      for (let key = this.#take(); key !== undefined; key = this.#take()) this.handle(key);
    } finally {
      this.#isDraining = false;
    }
    this.drained();
  }

  #take(): Key | undefined {
    while (this.#arisen.length > 0) this.#urgent.push(this.#arisen.pop() as Key);
    if (this.#hold) return undefined;
    if (this.#urgent.length > 0) return this.#urgent.pop();
    if (this.#next < this.#keys.length) return this.#keys[this.#next++];
    this.clear();
    return undefined;
  }
}
