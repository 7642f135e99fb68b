import { attributesOf, closerOf, codeOf, sgrSequences, withAttribute } from '../text/sgr.js';

/** Closes the styles that are open at the end of each row, and opens them again on the next. */
export function carryStyles(rows: readonly string[]): string[] {
  let on: readonly string[] = [];
  return rows.map((row) => {
    let carried = '';
    for (const attribute of on) carried += `\x1b[${attribute}m`;
    carried += row;
    for (const sequence of row.match(sgrSequences) ?? []) {
      on = attributesOf(sequence.slice(2, -1)).reduce(withAttribute, on);
    }
    for (const attribute of on) carried += `\x1b[${closerOf(codeOf(attribute))}m`;
    return carried;
  });
}
