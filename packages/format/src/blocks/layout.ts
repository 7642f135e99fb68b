import type { Block } from '@virgule/store';
import { cellWidth } from '../cells/width.js';
import { wrapCode } from '../cells/wrap.js';
import type { Highlighter } from '../data/highlight.js';
import type { Theme } from '../text/theme.js';

/** The room that a block is drawn in. */
export interface Layout {
  readonly width: number;
  readonly theme: Theme | undefined;
  /** Whether long lines and words are left for the terminal to wrap. */
  readonly softWrap: boolean;
  readonly highlight: Highlighter | undefined;
  readonly now: number | undefined;
  /** Draws a block inside another. */
  draw(block: Block, layout: Layout): string[];
}

export type BlockOf<Type extends Block['type']> = Extract<Block, { readonly type: Type }>;

/** With no width to fit, nothing is padded beyond this, so one huge cell cannot swell every row. */
export const widestPadding = 200;

/** The same layout with `cells` taken by a margin. */
export function narrow(layout: Layout, cells: number): Layout {
  return { ...layout, width: Math.max(1, layout.width - cells) };
}

/** Draws something that the terminal's own wrapping would ruin, such as a box, so that it always fits. */
export function fitted(layout: Layout, draw: (layout: Layout) => string[]): string[] {
  if (!layout.softWrap) return draw(layout);
  return concat(draw({ ...layout, softWrap: false }).map((row) => wrapCode(row, layout.width, false)));
}

/** Puts `first` before the first row and `rest` before the others, leaving no trailing space on an empty row. */
export function hang(rows: readonly string[], first: string, rest = ' '.repeat(cellWidth(first))): string[] {
  return rows.map((row, index) => {
    const margin = index === 0 ? first : rest;
    return row === '' ? margin.trimEnd() : margin + row;
  });
}

export function widestOf(texts: readonly string[]): number {
  return texts.reduce((widest, text) => Math.max(widest, cellWidth(text)), 0);
}

/** Rows of each group in turn. It is many times quicker than `flat`. */
export function concat(groups: readonly (readonly string[])[]): string[] {
  const all: string[] = [];
  for (const rows of groups) for (const row of rows) all.push(row);
  return all;
}

/** Rows of each group in turn, with an empty row between groups. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  const all: string[] = [];
  for (const rows of groups) {
    if (all.length > 0 && rows.length > 0) all.push('');
    for (const row of rows) all.push(row);
  }
  return all;
}
