import { cellWidth, pad } from '../cells/width.js';
import { wrap } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { fitted, type Layout, spaced, widestPadding } from './layout.js';
import { drawEntries } from './pairs.js';

/** A table whose text is already painted. There is one alignment for each column. */
interface Grid {
  readonly titles: readonly string[] | undefined;
  readonly aligns: readonly ('left' | 'right' | 'center')[];
  readonly cells: readonly (readonly string[])[];
}

const gutter = '  ';
const narrowestColumn = 6;

/** Narrow columns keep their width, and the wide ones share what is left. */
function share(natural: readonly number[], room: number): number[] {
  const widths = [...natural];
  const narrowFirst = natural.map((width, index) => ({ width, index })).sort((a, b) => a.width - b.width);
  let left = room;
  narrowFirst.forEach(({ width, index }, place) => {
    const given = Math.min(width, Math.floor(left / (natural.length - place)));
    widths[index] = given;
    left -= given;
  });
  return widths;
}

function drawColumns({ titles, aligns, cells }: Grid, layout: Layout): string[] {
  if (aligns.length === 0) return [];
  const natural = aligns.map(() => 0);
  for (const row of titles ? [titles, ...cells] : cells) {
    row.forEach((cell, index) => {
      natural[index] = Math.max(natural[index] ?? 0, cellWidth(cell));
    });
  }
  const unbounded = layout.width === Infinity;
  const widths = unbounded
    ? natural.map((width) => Math.min(width, widestPadding))
    : share(natural, layout.width - gutter.length * (aligns.length - 1));
  if (widths.some((width, index) => width < Math.min(natural[index] ?? 0, narrowestColumn))) {
    if (cells.length === 0) return wrap(titles?.join(gutter) ?? '', layout.width);
    const entriesOf = (row: readonly string[]) =>
      row.map((cell, index) => [titles?.[index] ?? '', cell] as const);
    return spaced(cells.map((row) => drawEntries(entriesOf(row), layout)));
  }

  const lines: string[] = [];
  const add = (row: readonly string[]): void => {
    const wrapped = row.map((cell, index) => wrap(cell, unbounded ? Infinity : (widths[index] ?? 0)));
    const height = wrapped.reduce((most, rows) => Math.max(most, rows.length), 1);
    for (let line = 0; line < height; line++) {
      const padded = wrapped.map((rows, index) => pad(rows[line] ?? '', widths[index] ?? 0, aligns[index]));
      lines.push(padded.join(gutter).trimEnd());
    }
  };
  if (titles) {
    add(titles);
    lines.push(paint(widths.map((width) => '─'.repeat(width)).join(gutter), layout.theme, 'border'));
  }
  for (const row of cells) add(row);
  return lines;
}

/** Lays cells out in columns, wrapping the widest. Where columns cannot fit, each row becomes a list. */
export function drawGrid(grid: Grid, layout: Layout): string[] {
  return fitted(layout, (room) => drawColumns(grid, room));
}
