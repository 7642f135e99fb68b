import { cellWidth, paint, truncate } from '@virgule/format/light';
import type { Menu, MenuItem } from '@virgule/prompt';
import { type Canvas, scrollTo } from './frame.js';
import { lengthsToSkip } from './shorten.js';

/** The part of a menu that is in sight, as painted text in columns. */
export interface ListLayout {
  /** The cells before the pointers. */
  readonly indent: number;
  /** The widths of the two columns. Without room for summaries, theirs is 0. */
  readonly valueWidth: number;
  readonly summaryWidth: number;
  readonly rows: readonly { readonly pointer: string; readonly value: string; readonly summary: string }[];
  /** Such as `3 of 40`, when some items are out of sight. */
  readonly count: string;
}

/** The most items that a menu shows at once. */
const mostItems = 8;
const pointerWidth = 2;
const gap = 2;
/** A narrowing window rewraps wide rows and pushes the prompt off its top, so summaries stop at this column. */
const edge = 80;
/** The cells that summaries keep even so, and the fewest that are worth having. */
const summaryRoom = { kept: 36, least: 10 } as const;
const longestLabel = 400;

/** How many rows a menu would like. */
export function rowsWanted({ items }: Menu): number {
  return items.length > mostItems ? mostItems + 1 : items.length;
}

/** The column where completions line up with the word that they complete. */
export function menuColumn({ typed }: Menu, cursorColumn: number): number {
  return typed === undefined ? 0 : cursorColumn - cellWidth(paint(typed));
}

function label({ value, matches = [] }: MenuItem, skipped: number): { text: string; tone?: 'match' }[] {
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

function pointerAt(index: number, selected: number, { theme }: Canvas): string {
  if (index === selected) return paint('❯', theme, 'accent');
  // With nothing selected, the first item is the one that Tab takes.
  return index === 0 && selected < 0 ? paint('›', theme, 'muted') : ' ';
}

/** Scrolls a menu to its selection and fits it to the canvas. Its values start at `column`, if there is room. */
export function layOutList({ items, selected }: Menu, canvas: Canvas, column: number): ListLayout {
  const { theme, height } = canvas;
  const isCounted = items.length > Math.min(mostItems, height) && height > 2;
  const size = Math.max(0, Math.min(mostItems, items.length, height - (isCounted ? 1 : 0)));
  const first = scrollTo(selected, items.length, size);
  const shown = items.slice(first, first + size);
  const boxWidth = shown[0]?.isTicked === undefined ? 0 : 4;
  const skipped = lengthsToSkip(
    shown.map(({ value }) => value),
    canvas.width - 1 - pointerWidth - boxWidth,
  );
  const rows = shown.map((item, offset) => {
    const isSelected = first + offset === selected;
    const box = boxWidth === 0 ? '' : item.isTicked ? '[x] ' : '[ ] ';
    const pieces = label(isSelected ? { value: item.value } : item, skipped[offset] ?? 0);
    return {
      pointer: pointerAt(first + offset, selected, canvas),
      value: box + paint(pieces, theme, isSelected ? 'selection' : undefined),
      summary: paint(item.summary ?? '', theme, 'muted'),
    };
  });
  const longest = Math.max(0, ...rows.map(({ value }) => cellWidth(value)));
  const width =
    Math.min(canvas.width - 1, Math.max(edge, column + longest + summaryRoom.kept)) - pointerWidth;
  // Values come first: summaries get what is left.
  const valueWidth = Math.max(0, Math.min(longest, width));
  const left = width - valueWidth >= summaryRoom.least ? width - valueWidth - gap : 0;
  const summaryWidth = Math.min(left, Math.max(0, ...rows.map(({ summary }) => cellWidth(summary))));
  const needed = valueWidth + (summaryWidth > 0 ? summaryWidth + gap : 0);
  const count = selected < 0 ? `${items.length - size} more` : `${selected + 1} of ${items.length}`;
  return {
    indent: Math.max(0, Math.min(column - pointerWidth, width - needed)),
    valueWidth,
    summaryWidth,
    rows: rows.map(({ pointer, value, summary }) => ({
      pointer,
      value: truncate(value, valueWidth),
      summary: truncate(summary, summaryWidth),
    })),
    count: isCounted ? paint(count, theme, 'muted') : '',
  };
}

/** A laid-out menu as rows of text. */
function drawList({ indent, valueWidth, rows, count }: ListLayout, width: number): string[] {
  const lines = rows.map(({ pointer, value, summary }) => {
    const tail = summary && ' '.repeat(valueWidth - cellWidth(value) + gap) + summary;
    return `${pointer} ${value}${tail}`;
  });
  if (count) lines.push(`  ${count}`);
  return lines.map((line) => truncate(' '.repeat(indent) + line, width));
}

/** Draws menus as rows of text. It keeps the last one, which a key leaves as it is until its completions have come. */
export class ListDrawer {
  #drawnFrom: readonly unknown[] = [];
  #rows: readonly string[] = [];

  draw(menu: Menu, canvas: Canvas, column: number): readonly string[] {
    const from = [menu.items, menu.selected, canvas.width, canvas.height, canvas.theme, column];
    if (from.some((part, index) => part !== this.#drawnFrom[index])) {
      this.#rows = drawList(layOutList(menu, canvas, column), canvas.width);
      this.#drawnFrom = from;
    }
    return this.#rows;
  }
}
