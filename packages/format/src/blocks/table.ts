import type { RichText } from '@virgule/store';
import { alignColumns } from '../data/columns.js';
import { paint } from '../text/paint.js';
import { drawGrid } from './grid.js';
import type { BlockOf, Layout } from './layout.js';

export function drawTable(table: BlockOf<'table'>, layout: Layout): string[] {
  const { columns, rows } = table;
  const titles = columns?.map((column) =>
    paint(typeof column === 'string' ? column : column.title, layout.theme, 'heading'),
  );
  const cells = rows.map((row) => row.map((cell) => paint((cell ?? '') as RichText, layout.theme)));
  return drawGrid({ titles, aligns: alignColumns(table), cells }, layout);
}
