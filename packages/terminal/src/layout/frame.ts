import type { Theme } from '@virgule/format/light';

/** The room that a view has, in cells. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly theme: Theme | undefined;
}

/** Painted rows, none wider than the canvas, and the cell where the cursor belongs. */
export interface Frame {
  readonly rows: readonly string[];
  readonly cursor: { readonly row: number; readonly column: number; readonly isHidden?: boolean };
}

/** Puts rows above and below a frame. */
export function surround(above: readonly string[], { rows, cursor }: Frame, below: readonly string[]): Frame {
  return { rows: above.concat(rows, below), cursor: { ...cursor, row: cursor.row + above.length } };
}

/** The first of `size` rows to show out of `count`, so that row `focus` is in the middle where it can be. */
export function scrollTo(focus: number, count: number, size: number): number {
  return Math.max(0, Math.min(focus - (size >> 1), count - size));
}

/** At most `height` rows of a frame, around its cursor. */
export function crop(frame: Frame, height: number): Frame {
  const { rows, cursor } = frame;
  if (rows.length <= height) return frame;
  const first = scrollTo(cursor.row, rows.length, height);
  return { rows: rows.slice(first, first + height), cursor: { ...cursor, row: cursor.row - first } };
}

export function isSameCursor(a: Frame['cursor'], b: Frame['cursor']): boolean {
  return a.row === b.row && a.column === b.column && a.isHidden === b.isHidden;
}
