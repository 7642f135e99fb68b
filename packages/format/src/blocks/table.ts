import type { RichText } from '@virgule/store';
import { paint } from '../text/paint.js';
import { drawGrid } from './grid.js';
import type { BlockOf, Layout } from './layout.js';

export function drawTable({ columns, rows }: BlockOf<'table'>, layout: Layout): string[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), columns?.length ?? 0);
  const holdsNumbers = (index: number): boolean =>
    rows.some((row) => typeof row[index] === 'number') &&
    rows.every((row) => typeof (row[index] ?? 0) === 'number');
  const aligns = Array.from({ length: count }, (_, index) => {
    const column = columns?.[index];
    return (typeof column === 'object' && column.align) || (holdsNumbers(index) ? 'right' : 'left');
  });
  const titles = columns?.map((column) =>
    paint(typeof column === 'string' ? column : column.title, layout.theme, 'heading'),
  );
  const cells = rows.map((row) => row.map((cell) => paint((cell ?? '') as RichText, layout.theme)));
  return drawGrid({ titles, aligns, cells }, layout);
}
