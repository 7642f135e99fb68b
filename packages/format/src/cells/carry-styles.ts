import { attributesOf, sgrSequences, withAttribute } from '../text/sgr.js';
import { styleOf } from '../text/style.js';

/** Closes the styles that are open at the end of each row, and opens them again on the next. */
export function carryStyles(rows: readonly string[]): string[] {
  let on: readonly string[] = [];
  return rows.map((row) => {
    const { open } = styleOf(on);
    for (const [, parameters = ''] of row.matchAll(sgrSequences)) {
      on = attributesOf(parameters).reduce(withAttribute, on);
    }
    return open + row + styleOf(on).close;
  });
}
