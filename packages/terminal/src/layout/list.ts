import { cellWidth, paint, truncate } from '@virgule/format';
import { type Item, pageRows } from '../shell/list.js';
import { type Canvas, type Piece, scrollTo } from './frame.js';

export interface List {
  readonly items: readonly Item[];
  /** -1 marks the first item lightly, as the one that Tab takes. */
  readonly selected: number;
  /** The column where the values start, if there is room. */
  readonly column?: number;
  /** Whether a `/` in a value may end a folder's name. */
  readonly hasPaths?: boolean;
  /** Whether each item is ticked, for a list with tick boxes. */
  readonly ticked?: (index: number) => boolean;
}

const pointerWidth = 2;
/** A narrowing window rewraps wide rows and pushes the prompt off its top, so descriptions stop at this column. */
const edge = 80;
/** The cells that descriptions keep even so. */
const summaryRoom = 36;
const longestLabel = 400;

/** How much of every value is the same folder, when that has to go for the rest to fit. */
function sharedFolder(items: readonly Item[], width: number): number {
  const first = items[0]?.value ?? '';
  if (items.every(({ value }) => value.length <= width)) return 0;
  const length = first.lastIndexOf('/', first.length - 2);
  return length > 1 && items.every(({ value }) => value.startsWith(first.slice(0, length + 1))) ? length : 0;
}

function label({ value, matches = [] }: Item, skipped: number): Piece[] {
  const matched = new Set(matches);
  const pieces: { text: string; tone?: 'match' }[] = skipped > 0 ? [{ text: '…' }] : [];
  let at = skipped;
  for (const character of value.slice(skipped, skipped + longestLabel)) {
    const last = pieces.at(-1);
    const tone = /[\p{M}\u200d]/u.test(character) ? last?.tone : matched.has(at) ? 'match' : undefined;
    const text = character === '\n' ? '↵' : character.replace('\t', ' ');
    if (last && last.tone === tone) last.text += text;
    else pieces.push({ text, tone });
    at += character.length;
  }
  return pieces;
}

/** The rows of a menu, scrolled to its selection, with a count when some are out of sight. */
export function drawList({ items, selected, column = 0, ticked, hasPaths }: List, canvas: Canvas): string[] {
  const { theme, height } = canvas;
  const counted = items.length > Math.min(pageRows, height) && height > 2;
  const size = Math.max(0, Math.min(pageRows, items.length, height - (counted ? 1 : 0)));
  const first = scrollTo(selected, items.length, size);
  const skipped = hasPaths ? sharedFolder(items, canvas.width - 1 - pointerWidth) : 0;
  const shown = items.slice(first, first + size).map((item, offset) => {
    const index = first + offset;
    const box = ticked ? (ticked(index) ? '[x] ' : '[ ] ') : '';
    const pieces = label(index === selected ? { value: item.value } : item, skipped);
    const value = box + paint(pieces, theme, index === selected ? 'selection' : undefined);
    return { index, value, cells: cellWidth(value), summary: paint(item.summary ?? '', theme, 'muted') };
  });
  const summaryWidth = Math.max(0, ...shown.map(({ summary }) => cellWidth(summary)));
  const longest = Math.max(0, ...shown.map(({ cells }) => cells));
  const width = Math.min(canvas.width - 1, Math.max(edge, column + longest + summaryRoom)) - pointerWidth;
  // Values come first: descriptions get what is left, if that is worth having.
  const valueWidth = Math.min(longest, width);
  const described = summaryWidth > 0 && width - valueWidth >= 10;
  const needed = valueWidth + (described ? summaryWidth + 2 : 0);
  const margin = ' '.repeat(Math.max(0, Math.min(column - pointerWidth, width - needed)));
  const rows = shown.map(({ index, value, cells, summary }) => {
    const pointer =
      index === selected
        ? paint('❯', theme, 'accent')
        : index === 0 && selected < 0
          ? paint('›', theme, 'muted')
          : ' ';
    const tail = described && summary ? ' '.repeat(valueWidth - cells + 2) + summary : '';
    return `${margin}${pointer} ${truncate(value + tail, width)}`;
  });
  const count = selected < 0 ? `${items.length - size} more` : `${selected + 1} of ${items.length}`;
  if (counted) rows.push(`${margin}  ${paint(count, theme, 'muted')}`);
  return rows.map((row) => truncate(row, canvas.width));
}
