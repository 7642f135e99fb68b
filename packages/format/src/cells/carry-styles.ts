import { closerOf } from '../text/style.js';
import { styleSequence } from './width.js';

const styleSequences = new RegExp(styleSequence, 'g');

/** Closes the styles that are open at the end of each row, and opens them again on the next. */
export function carryStyles(rows: readonly string[]): string[] {
  const open = new Map<number, string>();
  return rows.map((row) => {
    let carried = [...open.values()].join('') + row;
    for (const sequence of row.match(styleSequences) ?? []) {
      const code = Number.parseInt(sequence.slice(2), 10) || 0;
      const closer = closerOf(code);
      if (code === 0) open.clear();
      else if (code === closer) open.delete(closer);
      else open.set(closer, sequence);
    }
    for (const closer of open.keys()) carried += `\x1b[${closer}m`;
    return carried;
  });
}
