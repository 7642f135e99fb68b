/** In milliseconds. It is well within a frame, and pieces that come further apart do not wait at all. */
const longestWait = 4;
/** In characters. A key may have to wait while this much is dealt with. */
const mostGathered = 8192;

type Receiver = (text: string) => void;

/** Joins pieces of text that come in quick succession, for a receiver that does better with a few large ones. */
export class Gatherer {
  #receiver: Receiver | undefined;
  #text = '';
  #flushedAt = -Infinity;
  #timer: NodeJS.Timeout | undefined;

  /** Whatever is held for another receiver is handed over first. */
  add(text: string, receiver: Receiver): void {
    if (text === '') return;
    if (receiver !== this.#receiver) this.flush();
    this.#receiver = receiver;
    this.#text += text;
    if (this.#text.length >= mostGathered || performance.now() - this.#flushedAt >= longestWait) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), longestWait);
  }

  /** Hands over what is held. */
  flush(): void {
    const text = this.#text;
    if (text === '') return;
    this.#text = '';
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#receiver?.(text);
    this.#flushedAt = performance.now();
  }
}
