import { carryStyles } from './carry-styles.js';
import { eachGrapheme, expandTabs, simpleWidth } from './width.js';

/** The first line of painted text, in at most `width` cells. It ends in `…` if anything was left out. */
export function truncate(text: string, width: number): string {
  if (width < 1) return '';
  const whole = simpleWidth(text);
  if (whole !== undefined && whole <= width) return text;
  const lineEnd = text.indexOf('\n');
  const line = expandTabs(lineEnd < 0 ? text : text.slice(0, lineEnd));
  let used = 0;
  let kept = 0;
  eachGrapheme(line, (_start, end, cells) => {
    used += cells;
    if (used <= width - 1) kept = end;
    return used <= width;
  });
  return used <= width && lineEnd < 0 ? line : carryStyles([`${line.slice(0, kept)}…`]).join('');
}
