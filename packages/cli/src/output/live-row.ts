import type * as lightFormat from '@virgule/format/light';
import type { Outlet } from './outlet.js';

/** Something that stays on the last row of a terminal, and has to make way for output. */
export interface LastRow {
  hide(): void;
  show(): void;
  /** Whether the user is typing in it. Nothing is drawn over it then. */
  readonly isReading?: boolean;
}

/** Gives a live row's text at this moment. */
export type RowText = (format: typeof lightFormat, width: number) => string;

/** A last row that is drawn again and again, such as a progress bar. While it is empty, the one before it shows. */
export class LiveRow implements LastRow {
  #isDrawn = false;
  #hasEnded = false;

  constructor(
    private readonly outlet: Outlet,
    private readonly before: LastRow | undefined,
    private readonly ownText: RowText,
  ) {}

  get isReading(): boolean {
    return this.before?.isReading ?? false;
  }

  draw(format: typeof lightFormat, width: number): void {
    this.#write(this.#text(format, width));
  }

  #text(format: typeof lightFormat, width: number): string {
    const text = this.#hasEnded ? '' : this.ownText(format, width);
    return text === '' && this.before instanceof LiveRow ? this.before.#text(format, width) : text;
  }

  #write(text: string): void {
    const isChanged = text !== '' || this.#isDrawn;
    if (isChanged && !this.isReading) this.outlet.write('stderr', `\r${text}\x1b[K`);
    this.#isDrawn = text !== '' && !this.isReading;
  }

  hide(): void {
    this.#write('');
    this.before?.hide();
  }

  show(): void {
    this.before?.show();
  }

  /** Clears the row, and gives the one that should take its place. Rows may end in any order. */
  end(): LastRow | undefined {
    this.#write('');
    this.#hasEnded = true;
    return this.before instanceof LiveRow && this.before.#hasEnded ? this.before.end() : this.before;
  }
}
