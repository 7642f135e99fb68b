import type { Span } from '@virgule/prompt';
import type { Block, StreamOptions, TextStream } from '@virgule/store';

type Content =
  | { readonly type: 'line'; readonly prompt: string; readonly spans: readonly Span[] }
  | { readonly type: 'block'; readonly block: Block }
  | ({ readonly type: 'stream'; readonly text: string; readonly isOpen: boolean } & StreamOptions);

/** An entered line, a block, or the text of a stream so far. It is never changed in place. The list may grow. */
export type OutputEntry = Content & { readonly id: string };

/** The output so far, oldest first. */
export class Transcript {
  entries: readonly OutputEntry[] = [];
  /** Keeps React from taking an entry for one of the session that the bar had before. */
  readonly #idPrefix = Math.random().toString(36).slice(2);
  #count = 0;

  constructor(
    private readonly limit: number,
    private readonly changed: () => void,
  ) {
    if (!(limit >= 1)) throw new RangeError(`scrollback must be at least 1, and is ${limit}.`);
  }

  /** Gives the new entry's id. */
  add(content: Content): string {
    const id = `${this.#idPrefix}-${++this.#count}`;
    this.#set([...this.entries, { ...content, id }].slice(-this.limit));
    return id;
  }

  /** A stream takes its place when its first text comes, and a new one if that place has been cleared. */
  stream(options: StreamOptions): TextStream {
    let id: string | undefined;
    const append = (text: string, isOpen: boolean): void => {
      const index = this.entries.findLastIndex((entry) => entry.id === id);
      const entry = this.entries[index];
      if (entry?.type === 'stream')
        this.#set(this.entries.with(index, { ...entry, text: entry.text + text, isOpen }));
      else if (text !== '') id = this.add({ ...options, type: 'stream', text, isOpen });
    };
    return { write: (text) => append(text, true), end: () => append('', false) };
  }

  clear(): void {
    this.#set([]);
  }

  #set(entries: readonly OutputEntry[]): void {
    this.entries = entries;
    this.changed();
  }
}
