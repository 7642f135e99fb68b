import { carryStyles } from './carry-styles.js';
import { cellWidth, eachGrapheme, expandTabs } from './width.js';

/** Where a line may be broken: at any cell, at spaces where it can be, or only at spaces. */
type Breaks = 'anywhere' | 'prefer-spaces' | 'only-spaces';

const tabOrLineEnd = /[\t\n]/;

function wrapLine(line: string, width: number, breaks: Breaks, rows: string[]): void {
  let from = 0;
  let used = 0;
  /** The colour sequences among spaces that a break dropped. */
  let owed = '';
  let hasWord = false;
  /** The row's last run of spaces after a word, and the cells used up to its end. */
  let gap: { start: number; end: number; used: number } | undefined;
  let inGap = false;
  const cut = (end: number, next: number): void => {
    rows.push(owed + line.slice(from, end));
    owed = line.slice(end, next).replaceAll(' ', '');
    from = next;
    gap = undefined;
  };
  eachGrapheme(line, (start, end, cells) => {
    const space = breaks !== 'anywhere' && end - start === 1 && line[start] === ' ';
    if (space && hasWord) {
      used += cells;
      gap = { start: inGap && gap ? gap.start : start, end, used };
      inGap = true;
      return;
    }
    inGap = false;
    if (used + cells > width && gap) {
      used -= gap.used;
      cut(gap.start, gap.end);
    }
    if (used + cells > width && used > 0 && breaks !== 'only-spaces') {
      used = 0;
      cut(start, start);
    }
    used += cells;
    hasWord ||= !space;
  });
  if (used > width && inGap && gap) {
    cut(gap.start, line.length);
    rows[rows.length - 1] += owed;
  } else {
    cut(line.length, line.length);
  }
}

function wrapLines(text: string, width: number, breaks: Breaks): string[] {
  if (!tabOrLineEnd.test(text) && (width === Infinity || cellWidth(text) <= width)) return [text];
  const rows: string[] = [];
  for (const written of text.split('\n')) {
    const line = expandTabs(written);
    if (width === Infinity || cellWidth(line) <= width) rows.push(line);
    else wrapLine(line, width, breaks, rows);
  }
  return rows.length > 1 && text.includes('\x1b') ? carryStyles(rows) : rows;
}

/**
 * Breaks painted text into rows of at most `width` cells, at spaces where it can; each row keeps its colours.
 * With `words: false` every row is filled and no space is dropped. Tabs become spaces.
 */
export function wrap(text: string, width: number, options?: { readonly words?: boolean }): string[] {
  return wrapLines(text, width, options?.words === false ? 'anywhere' : 'prefer-spaces');
}

/** Wraps at spaces. With `softWrap`, a word wider than the row stays whole, on a row of its own. */
export function wrapProse(text: string, width: number, softWrap: boolean): string[] {
  return wrapLines(text, width, softWrap ? 'only-spaces' : 'prefer-spaces');
}

/** Fills each row. With `softWrap`, no line is broken. */
export function wrapCode(text: string, width: number, softWrap: boolean): string[] {
  return wrapLines(text, softWrap ? Infinity : width, 'anywhere');
}

/** A width in whole cells. A terminal that does not know its size reports 0 columns, which is no limit. */
export function usableWidth(width: number | undefined): number {
  return width && width >= 1 ? Math.floor(width) : Infinity;
}
