import type { Block } from '@virgule/store';
import { usableWidth, wrapCode } from '../cells/wrap.js';
import type { Highlighter } from '../data/highlight.js';
import type { Theme } from '../text/theme.js';
import { drawCode } from './code.js';
import { drawError } from './error.js';
import { drawJson } from './json.js';
import type { BlockOf, Layout } from './layout.js';
import { drawPairs } from './pairs.js';
import { drawPanel } from './panel.js';
import { drawProgress } from './progress.js';
import { drawTable } from './table.js';
import { drawText } from './text.js';
import { drawTree } from './tree.js';
import { drawValue } from './value.js';

/** How to format a block. */
export interface FormatOptions {
  /** In cells. The default, `Infinity`, suits a pipe: nothing is wrapped or cut. */
  readonly width?: number;
  /** Without one there is no colour. */
  readonly theme?: Theme;
  /** The time, for a spinner's frame and a bar's rate. Default `Date.now()`. */
  readonly now?: number;
  /** Leaves long lines and words for the terminal to wrap, so that they copy whole. Panels and tables still fit. */
  readonly softWrap?: boolean;
  /** Colours code. Where it gives `undefined` or throws, the built-in highlighter is used. */
  readonly highlight?: Highlighter;
}

export type Drawers = {
  readonly [Type in Block['type']]: (block: BlockOf<Type>, layout: Layout) => string[];
};

/** The drawers that need no large library. */
export const lightDrawers: Omit<Drawers, 'markdown' | 'diff'> = {
  text: drawText,
  panel: drawPanel,
  table: drawTable,
  code: drawCode,
  json: drawJson,
  tree: drawTree,
  pairs: drawPairs,
  value: drawValue,
  progress: drawProgress,
  error: drawError,
};

export function layoutOf(options: FormatOptions, drawers: Partial<Drawers>): Layout {
  const { width, theme, now, softWrap = false, highlight } = options;
  const draw: Layout['draw'] = (block, layout) =>
    Object.hasOwn(drawers, block.type)
      ? (drawers[block.type] as Layout['draw'])(block, layout)
      : // A newer store may send a block that this version does not know.
        drawJson({ type: 'json', value: block }, layout);
  return { width: usableWidth(width), theme, now, softWrap, highlight, draw };
}

/** Joins drawn rows. In a very narrow window margins alone can overflow, so such rows are broken once more. */
export function joinRows(rows: readonly string[], { width, softWrap }: Layout): string {
  const text = rows.join('\n');
  return width === Infinity || softWrap ? text : wrapCode(text, width, false).join('\n');
}

export function drawBlock(block: Block, layout: Layout): string {
  const rows = layout.draw(block, layout);
  return block.type === 'text' ? rows.join('\n') : joinRows(rows, layout);
}
