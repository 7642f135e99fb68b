import { wrap } from '@virgule/format/light';
import type { Frame } from '../layout/frame.js';

/** How xterm.js, the terminal of VS Code and many others, answers when asked what it is. */
const xtermJs = '>0;276;0c';

/** How many rows lie between a frame's top and the cursor, once the terminal has rewrapped it to `width`. */
export function rowsAboveCursor(
  { rows, cursor }: Frame,
  width: number,
  identity: string | undefined,
): number {
  const added = rows.map((row) => wrap(row, width, { words: false }).length - 1);
  if (identity && identity !== xtermJs) {
    // Most terminals keep the cursor on its character.
    const within = Math.min(Math.floor(cursor.column / width), added[cursor.row] ?? 0);
    return added.slice(0, cursor.row).reduce((total, count) => total + count, cursor.row + within);
  }
  // xterm.js works upwards and moves the cursor down for every row that it adds, even beneath the cursor.
  // Whichever row the cursor is on when its turn comes is cut short instead.
  return added.reduceRight((at, count, index) => (at === index ? at : at + count), cursor.row);
}
