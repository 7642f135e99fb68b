import { wrap } from '@virgule/format';
import type { Frame } from '../view/frame.js';

/** How xterm.js, the terminal of VS Code and many others, answers when asked what it is. */
const xtermJs = '>0;276;0c';

/** How many rows lie between a frame's top and the cursor, once the terminal has rewrapped it to `width`. */
export function rowsAboveCursor(
  { rows, cursor }: Frame,
  width: number,
  identity: string | undefined,
): number {
  const heights = rows.map((row) => wrap(row, width, { words: false }).length);
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const above = sum(heights.slice(0, cursor.row));
  // Most terminals keep the cursor on its character.
  if (identity && identity !== xtermJs)
    return above + Math.min(Math.floor(cursor.column / width), (heights[cursor.row] ?? 1) - 1);
  // xterm.js cuts the cursor's own row short, and moves the cursor down for the rows that it adds beneath it too.
  return above + sum(heights.slice(cursor.row + 1).map((height) => height - 1));
}
