import { wrap } from '@virgule/format/light';

const linesKept = 10_000;

/** Output for a pane, which has to scroll by itself. It keeps the newest lines. */
export class Log {
  #lines: string[] = [];
  /** How many rows lie below the pane. */
  #back = 0;
  #size = { width: 80, height: 1 };

  get rowsBelow(): number {
    return this.#back;
  }

  add(text: string): void {
    for (const line of text.split('\n')) this.#lines.push(line);
    if (this.#lines.length > linesKept * 1.5) this.#lines = this.#lines.slice(-linesKept);
    // Someone who has scrolled back keeps their place.
    if (this.#back > 0) this.#back += wrap(text, this.#size.width).length;
  }

  clear(): void {
    this.#lines = [];
    this.#back = 0;
  }

  scroll(amount: number, unit: 'row' | 'page'): void {
    this.#back = Math.max(
      0,
      this.#back - amount * (unit === 'page' ? Math.max(1, this.#size.height - 1) : 1),
    );
  }

  /** Exactly `height` rows. The output ends with any unfinished lines. */
  view(width: number, height: number, unfinished: readonly string[] = []): string[] {
    this.#size = { width, height };
    const newestFirst = unfinished.flatMap((line) => wrap(line, width)).reverse();
    for (let at = this.#lines.length - 1; at >= 0 && newestFirst.length < height + this.#back; at--) {
      for (const row of wrap(this.#lines[at] ?? '', width).reverse()) newestFirst.push(row);
    }
    this.#back = Math.max(0, Math.min(this.#back, newestFirst.length - height));
    const rows = newestFirst.slice(this.#back, this.#back + height).reverse();
    return Array.from({ length: height }, (_, index) => rows[index] ?? '');
  }
}
