/** How long a cancelled handler has to end by itself before it is left behind, in milliseconds. */
export const grace = 1000;

/** One line or call under way. */
export class Run {
  isCancelled = false;
  /** Whether one of its commands told the session to end. */
  hasExited = false;
  #controller: AbortController | undefined;
  #onCancel: (() => void) | undefined;

  /** Made on demand, since most commands never look at it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isCancelled) this.#controller.abort();
    return this.#controller.signal;
  }

  cancel(): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.#controller?.abort();
    this.#onCancel?.();
  }

  /** Waits for work, but gives up on it and rejects shortly after a cancellation. */
  wait<T>(work: PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const onCancel = (): void => {
        timer = setTimeout(() => reject(this.signal.reason), grace);
      };
      const cleaningUp =
        <V>(settle: (value: V) => void) =>
        (value: V): void => {
          if (timer !== undefined) clearTimeout(timer);
          if (this.#onCancel === onCancel) this.#onCancel = undefined;
          settle(value);
        };
      if (this.isCancelled) onCancel();
      else this.#onCancel = onCancel;
      work.then(cleaningUp(resolve), cleaningUp(reject));
    });
  }
}

/** A session's running commands and background tasks. */
export class Work {
  /** Whether the session has been told to end. */
  isEnded = false;
  /** Whether it has ended, so that nothing more may start. */
  isClosed = false;
  readonly #runs = new Set<Run>();
  readonly #tasks = new Map<AbortController, Promise<void>>();
  readonly #lifetime = new Run();
  #onIdle: (() => void) | undefined;

  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  get isBusy(): boolean {
    return this.#runs.size > 0;
  }

  begin(): Run {
    const run = new Run();
    this.#runs.add(run);
    return run;
  }

  finish(run: Run): void {
    this.#runs.delete(run);
    if (this.#runs.size === 0) this.#onIdle?.();
  }

  interrupt(): void {
    for (const run of this.#runs) run.cancel();
  }

  background(
    task: (signal: AbortSignal) => unknown,
    report: (thrown: unknown) => unknown,
  ): { cancel(): void; done: Promise<void> } {
    const controller = new AbortController();
    const { signal } = controller;
    if (this.isEnded) controller.abort();
    const done = (async () => task(signal))()
      .catch((thrown) => (signal.aborted && thrown?.name === 'AbortError' ? undefined : report(thrown)))
      .then(() => void this.#tasks.delete(controller));
    this.#tasks.set(controller, done);
    return { cancel: () => controller.abort(), done };
  }

  /** Says that the session is to end. Running commands may still finish. */
  end(): void {
    this.isEnded = true;
    for (const controller of this.#tasks.keys()) controller.abort();
    this.#lifetime.cancel();
  }

  /** Waits until nothing runs. */
  async idle(): Promise<void> {
    while (this.isBusy || this.#tasks.size > 0) {
      await Promise.all(this.#tasks.values());
      if (this.isBusy) {
        await new Promise<void>((resolve) => {
          this.#onIdle = resolve;
        });
      }
    }
  }
}
