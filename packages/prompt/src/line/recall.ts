import { searchLines } from '@virgule/internal/search-lines';
import type { Draft } from '../editor/draft.js';
import type { MenuItem } from '../snapshot.js';

const linesKept = 10_000;
const searchLimit = 100;
/** How many past lines are tried for one suggestion. */
const suggestionTries = 5;

/** The lines entered so far, and the user's place among them. */
export class Recall {
  /** Oldest first, each once. */
  #lines = new Set<string>();
  #newestFirst: string[] | undefined;
  #walk: { readonly draft: Draft; readonly lines: readonly string[]; index: number } | undefined;
  /** The draft that a walk started from, once the line that it led to has been edited. */
  #aside: Draft | undefined;

  get walking(): boolean {
    return this.#walk !== undefined;
  }

  /** Puts stored lines before those entered since the start. */
  load(stored: readonly string[]): void {
    const entered = this.#lines;
    this.#lines = new Set();
    for (const line of [...stored, ...entered]) this.add(line);
  }

  add(line: string): void {
    if (line.trim() === '') return;
    this.#aside = undefined;
    this.#lines.delete(line);
    this.#lines.add(line);
    for (const oldest of this.#lines) {
      if (this.#lines.size <= linesKept) break;
      this.#lines.delete(oldest);
    }
    this.#newestFirst = undefined;
  }

  /** Steps to an older or newer line, among those that start like the draft if any do, and back to the draft. */
  step(current: Draft, direction: 'older' | 'newer'): Draft | string {
    const aside = this.#aside;
    if (!this.#walk && aside && direction === 'newer') {
      this.#aside = undefined;
      return aside;
    }
    if (!this.#walk) {
      const others = this.#all().filter((line) => line !== current.text);
      const alike = others.filter((line) => line.startsWith(current.text));
      this.#walk = { draft: current, lines: alike.length > 0 ? alike : others, index: -1 };
    }
    const walk = this.#walk;
    walk.index = Math.min(walk.index + (direction === 'older' ? 1 : -1), walk.lines.length - 1);
    if (walk.index < 0) this.#walk = undefined;
    return walk.lines[walk.index] ?? walk.draft;
  }

  /** Ends the walk where it is. */
  stay(): void {
    if (this.#walk?.draft.text) this.#aside ??= this.#walk.draft;
    this.#walk = undefined;
  }

  /** The newest usable line that carries `text` on. */
  suggest(text: string, usable: (line: string) => boolean): string | undefined {
    let tries = 0;
    for (const line of this.#all()) {
      if (line.length <= text.length || !line.startsWith(text) || line.includes('\n', text.length)) continue;
      if (usable(line)) return line;
      if (++tries === suggestionTries) break;
    }
    return undefined;
  }

  /** The lines that hold `query`, newest first. Case counts only if the query has a capital. */
  search(query: string): MenuItem[] {
    return searchLines(this.#all(), query, { limit: searchLimit }).map(({ line, start }) => ({
      value: line,
      matches: Array.from({ length: query.length }, (_, offset) => start + offset),
    }));
  }

  #all(): readonly string[] {
    this.#newestFirst ??= [...this.#lines].reverse();
    return this.#newestFirst;
  }
}
