import type { Block } from '@virgule/store';

/** How each column of a table is aligned: as it says, or else numbers to the right and the rest to the left. */
export function alignColumns({
  columns,
  rows,
}: Extract<Block, { type: 'table' }>): ('left' | 'right' | 'center')[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), columns?.length ?? 0);
  const holdsNumbers = (index: number): boolean =>
    rows.some((row) => typeof row[index] === 'number') &&
    rows.every((row) => typeof (row[index] ?? 0) === 'number');
  return Array.from({ length: count }, (_, index) => {
    const column = columns?.[index];
    return (typeof column === 'object' && column.align) || (holdsNumbers(index) ? 'right' : 'left');
  });
}
