// A quick guess, line by line, at what each line is inside. It never decides how text is parsed: it tells the
// reader when a block's end is worth looking for, and which earlier lines the end of a long block needs.

/** The line that opened a list item or a fence, or the two that opened a table. */
export interface Opener {
  readonly kind: 'item' | 'fence' | 'table';
  readonly source: string;
  /** The column of its first character that is not a space or a quote's mark. */
  readonly column: number;
  /** A fence's backticks or tildes. */
  readonly fence?: string;
}

/** Outermost first. */
export type Nesting = readonly Opener[];

/** Only this much of a line is looked at or kept, and only this many list items. */
const longestLine = 1000;
const deepest = 16;

const bullet = /^(?:[*+-]|\d{1,9}[.)])(?:[ \t]+|$)/;
const fenceOpening = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const tableDelimiter = /^(?=.*\|)(?=.*-)[|:\- \t]+$/;
/** Most lines are none of those three, as their first characters show. */
const mayOpen = /^[ \t>]*(?:[*+\-\d`~:]|\|[ \t]*[|:-])/;

/** Three or more dashes, stars or underscores, or the underline of a heading. */
export const ruleOrUnderline = /^ {0,3}(?:([-*_])(?:[ \t]*\1){2,}|=+)[ \t]*$/;

export function isBlank(line: string): boolean {
  return !/[^ \t]/.test(line);
}

function split(line: string): { column: number; rest: string } {
  const margin = /^[ \t>]+/.exec(line)?.[0];
  if (!margin) return { column: 0, rest: line };
  return { column: margin.replaceAll('\t', '    ').length, rest: line.slice(margin.length) };
}

/** Whether a line has left the list item or quote that holds a fence, which ends the fence too. */
function leavesFence(nesting: Nesting, fence: Opener, line: string): boolean {
  if (/^[ \t]*>/.test(fence.source) && !/^[ \t]*>/.test(line)) return true;
  const { column, rest } = split(line);
  const item = nesting.at(-2);
  return item !== undefined && rest !== '' && column <= item.column;
}

/** What is open after a line, given what was open before it. */
export function nestingAfter(nesting: Nesting, wholeLine: string, previous: string): Nesting {
  if (nesting.length === 0 && !mayOpen.test(wholeLine)) return nesting;
  const line = wholeLine.slice(0, longestLine);
  const { column, rest } = split(line);
  const inner = nesting.at(-1);
  if (inner?.fence && !leavesFence(nesting, inner, line)) {
    const isClosing =
      rest.startsWith(inner.fence) && /^(?:`+|~+)[ \t]*$/.test(rest) && column < inner.column + 4;
    const isQuotedAlike = line.includes('>') === inner.source.slice(0, inner.column).includes('>');
    return isClosing && isQuotedAlike ? nesting.slice(0, -1) : nesting;
  }
  const items = nesting.filter(({ kind }) => kind === 'item');
  if (rest === '') return items;

  const outer = items.filter((item) => item.column < column).slice(0, deepest);
  // Outside a list, four spaces make code of anything.
  if (outer.length === 0 && /^(?: {4}|\t)/.test(line)) return outer;
  if (ruleOrUnderline.test(line)) return outer;
  const marker = bullet.exec(rest)?.[0] ?? '';
  const fence = fenceOpening.exec(rest.slice(marker.length))?.[0];
  if (fence) {
    // An item that starts with a fence has one line for both.
    if (marker) outer.push({ kind: 'item', source: '', column });
    return [...outer, { kind: 'fence', source: `${line}\n`, column: column + marker.length, fence }];
  }
  if (tableDelimiter.test(rest) && !isBlank(previous)) {
    return [...outer, { kind: 'table', source: `${previous.slice(0, longestLine)}\n${line}\n`, column }];
  }
  if (marker) return [...outer, { kind: 'item', source: `${line}\n`, column }];
  // Text that follows text continues it, however little it is indented.
  return isBlank(previous) || rest.startsWith('#') || inner?.fence ? outer : nesting;
}
