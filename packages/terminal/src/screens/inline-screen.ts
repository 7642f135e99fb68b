import { cellWidth } from '@virgule/format/light';
import { clearWindow } from '@virgule/internal/node';
import type { TerminalSize } from '@virgule/store';
import { type Canvas, type Frame, isSameCursor } from '../layout/frame.js';
import type { Scene } from '../layout/scene.js';
import { rowsAboveCursor } from './reflow.js';
import type { LiveArea, Screen } from './screen.js';
import { atOnce, autoWrap, cursor, eraseDown, eraseRow, identify, keyboard, moveRows } from './sequences.js';

const blank: Frame = { rows: [], cursor: { row: 0, column: 0 } };
const identifyPatience = 400;
/** In characters. A terminal takes this much without making the program wait, and draws it while more is printed. */
const mostGathered = 16_000;

/** Output goes once into the terminal's own scrollback, and only the rows of the live area are ever redrawn. */
export class InlineScreen implements Screen {
  #drawn = blank;
  #window = { width: 0, height: 0 };
  #output = '';
  #clearing = false;
  /** What the terminal says that it is; `''` if it did not say. */
  #identity: string | undefined;
  #asking: NodeJS.Timeout | undefined;

  constructor(private readonly redraw: () => void) {}

  enter(): string {
    return keyboard.on;
  }

  restoreModes(): string {
    return keyboard.off + keyboard.on;
  }

  leave(): string {
    clearTimeout(this.#asking);
    this.#asking = undefined;
    return this.#flush(this.#drawn.cursor.row) + cursor.on + keyboard.off;
  }

  print(text: string): void {
    this.#output += text;
  }

  overflow({ columns, rows }: TerminalSize): string {
    if (this.#output.length < mostGathered) return '';
    if (columns !== this.#window.width || rows !== this.#window.height) return '';
    const frame = this.#drawn;
    const text = this.#flush(frame.cursor.row) + this.#change(blank, frame);
    this.#drawn = frame;
    return atOnce(text, frame.cursor);
  }

  clear(): void {
    this.#clearing = true;
    this.#output = '';
  }

  report(text: string): void {
    if (!/^>.*c$/.test(text)) return;
    this.#identity = text;
    this.redraw();
  }

  draw(scene: Scene, window: Canvas, live: LiveArea): string {
    const { width } = window;
    const drawn = this.#drawn;
    const resized = width !== this.#window.width || window.height !== this.#window.height;
    if (resized && this.#identity === undefined && drawn.rows.some((row) => cellWidth(row) > width))
      return this.#ask();
    this.#window = window;

    const frame = live.drawAll(scene, { ...window, height: Math.max(window.height - 1, 1) });
    const afresh = resized || this.#clearing || this.#output !== '' || drawn === blank;
    const start = afresh
      ? this.#flush(resized ? rowsAboveCursor(drawn, width, this.#identity) : drawn.cursor.row)
      : '';
    const change = this.#change(this.#drawn, frame);
    this.#drawn = frame;
    return start + change === '' ? '' : atOnce(start + change, frame.cursor);
  }

  /** Rows have been rewrapped, and terminals differ in where that leaves the cursor. */
  #ask(): string {
    if (this.#asking) return '';
    this.#asking = setTimeout(() => {
      this.#identity ??= '';
      this.redraw();
    }, identifyPatience);
    return identify;
  }

  /** Takes the live area away, and writes finished output in its place. */
  #flush(rowsAbove: number): string {
    const text = moveRows(-rowsAbove) + eraseDown + (this.#clearing ? clearWindow : '') + this.#output;
    this.#drawn = blank;
    this.#output = '';
    this.#clearing = false;
    return text;
  }

  #change(from: Frame, to: Frame): string {
    let text = '';
    let at = from.cursor.row;
    const goTo = (row: number): void => {
      // A line feed makes the row if the window has to scroll for it.
      text += row > at ? '\n'.repeat(row - at) : moveRows(row - at);
      at = row;
    };
    for (const [index, row] of to.rows.entries()) {
      if (row === from.rows[index]) continue;
      goTo(index);
      text += eraseRow + row;
    }
    if (to.rows.length < from.rows.length) {
      goTo(to.rows.length);
      text += eraseDown;
    }
    if (text === '' && isSameCursor(from.cursor, to.cursor)) return '';
    goTo(to.cursor.row);
    // With wrapping off, a terminal that measures a character differently cannot throw the count of rows out.
    return `${autoWrap.off}${text}\x1b[${to.cursor.column + 1}G${autoWrap.on}`;
  }
}
