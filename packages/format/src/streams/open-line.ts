import { cellWidth, eachGrapheme, tabStop } from '../cells/width.js';
import { wrap } from '../cells/wrap.js';
import { applyStyle, type Style } from '../text/style.js';

/** Harmless text in one style. */
interface Run {
  readonly text: string;
  readonly style?: Style | undefined;
}

/** A generous guess at the UTF-16 units in one cell, for finding the last rows without measuring the others. */
const unitsPerCell = 4;

function paintRuns(runs: readonly Run[]): string {
  let painted = '';
  let text = '';
  runs.forEach((run, index) => {
    text += run.text;
    if (index + 1 < runs.length && runs[index + 1]?.style?.open === run.style?.open) return;
    painted += applyStyle(text, run.style);
    text = '';
  });
  return painted;
}

/** A line that has not ended, with a cursor as in a terminal. Adding to it and showing its end do not slow as it grows. */
export class OpenLine {
  /** What is left of the cursor. */
  #before: Run[] = [];
  /** What is under and right of the cursor, last run first. It holds no tabs. */
  #after: Run[] = [];
  /** The UTF-16 units in the whole line. */
  #length = 0;
  /** Erased cells left of the cursor. They become spaces only if something is written after them. */
  #blank = 0;
  /** A carriage return waits for the next step, since it changes nothing if the line ends there. */
  #isReturning = false;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Writes at the cursor, over whatever is there. */
  write(text: string, style?: Style): void {
    if (text === '') return;
    this.#settle();
    if (this.#blank > 0) this.#push({ text: ' '.repeat(this.#blank) });
    this.#blank = 0;
    for (const part of this.#after.length > 0 ? text.split(/(\t)/) : [text]) {
      if (this.#after.length === 0) this.#push({ text: part, style });
      else if (part === '\t') this.#skip(tabStop - (this.#column() % tabStop));
      else {
        this.#remove(cellWidth(part));
        this.#push({ text: part, style });
      }
    }
  }

  carriageReturn(): void {
    this.#isReturning = true;
  }

  /** Erases from the cursor to the end. */
  eraseRight(): void {
    this.#settle();
    for (const { text } of this.#after.splice(0)) this.#length -= text.length;
  }

  /** Erases from the start to the cursor, and the cell under it. */
  eraseLeft(): void {
    this.#settle();
    const column = this.#blank + this.#column();
    for (const { text } of this.#before.splice(0)) this.#length -= text.length;
    this.#remove(1);
    this.#blank = this.#after.length > 0 ? 0 : column;
    if (this.#after.length === 0) return;
    this.#push({ text: ' '.repeat(column) });
    this.#after.push({ text: ' ' });
    this.#length++;
  }

  /** Gives the painted line, and starts an empty one. */
  take(): string {
    const painted = paintRuns(this.#before.concat(this.#after.reverse()));
    this.#before = [];
    this.#after = [];
    this.#length = this.#blank = 0;
    this.#isReturning = false;
    return painted;
  }

  /** The last rows of the painted line, as a terminal would break it. */
  lastRows(count: number, width: number): string[] {
    if (this.isEmpty || count < 1) return [];
    // Whole rows are left out, so that those shown stay in place as the line grows.
    const hiddenRows = Math.floor(this.#length / width) - (count + 1) * unitsPerCell;
    let wanted = this.#length - (hiddenRows > 0 ? hiddenRows * width : 0);
    const runs: Run[] = [];
    for (let index = 0; wanted > 0; index++) {
      const run = this.#after[index] ?? this.#before.at(this.#after.length - index - 1);
      if (!run) break;
      runs.push({ text: run.text.slice(-wanted), style: run.style });
      wanted -= run.text.length;
    }
    return wrap(paintRuns(runs.reverse()), width, { words: false }).slice(-count);
  }

  #push(run: Run): void {
    if (run.text === '') return;
    this.#before.push(run);
    this.#length += run.text.length;
  }

  #column(): number {
    return cellWidth(this.#before.map(({ text }) => text).join(''));
  }

  /** Carries out a carriage return that is waiting. */
  #settle(): void {
    if (!this.#isReturning) return;
    this.#isReturning = false;
    this.#blank = 0;
    let column = 0;
    const runs = this.#before.splice(0).map(({ text, style }) => {
      const parts = text.split(/(\t)/).map((part) => {
        const shown = part === '\t' ? ' '.repeat(tabStop - (column % tabStop)) : part;
        column += cellWidth(shown);
        this.#length += shown.length - part.length;
        return shown;
      });
      return { text: parts.join(''), style };
    });
    for (const run of runs.reverse()) this.#after.push(run);
  }

  /** Takes cells from under the cursor onwards, and gives them. Half of a wide character leaves a space. */
  #remove(cells: number): Run[] {
    const removed: Run[] = [];
    let left = cells;
    while (left > 0) {
      const run = this.#after.pop();
      if (!run) break;
      let cut = 0;
      eachGrapheme(run.text, (_start, end, width) => {
        left -= width;
        cut = end;
        return left > 0;
      });
      const rest = ' '.repeat(Math.max(0, -left)) + run.text.slice(cut);
      if (rest !== '') this.#after.push({ text: rest, style: run.style });
      this.#length += rest.length - run.text.length;
      removed.push({ text: run.text.slice(0, cut), style: run.style });
    }
    return removed;
  }

  /** Moves the cursor right, and erases nothing. */
  #skip(cells: number): void {
    let left = cells;
    for (const run of this.#remove(cells)) {
      this.#push(run);
      left -= cellWidth(run.text);
    }
    if (left > 0) this.#push({ text: ' '.repeat(left) });
    // A wide character that the cursor stops in stays whole, so the space left for its half goes.
    else this.#remove(-left);
  }
}
