import type { Block } from '@virgule/store';
import { drawCode } from './blocks/code.js';
import { drawDiff } from './blocks/diff.js';
import { drawError } from './blocks/error.js';
import { drawJson } from './blocks/json.js';
import type { BlockOf, Layout } from './blocks/layout.js';
import { drawMarkdown } from './blocks/markdown.js';
import { drawPairs } from './blocks/pairs.js';
import { drawPanel } from './blocks/panel.js';
import { drawProgress } from './blocks/progress.js';
import { drawTable } from './blocks/table.js';
import { drawText } from './blocks/text.js';
import { drawTree } from './blocks/tree.js';
import { drawValue } from './blocks/value.js';
import { wrap } from './cells/wrap.js';
import type { Theme } from './text/theme.js';

/** How to format a block. */
export interface FormatOptions {
  /** In cells. The default, `Infinity`, suits a pipe: nothing is wrapped or cut. */
  readonly width?: number;
  /** Without one there is no colour. */
  readonly theme?: Theme;
  /** The time, for a spinner's frame and a bar's rate. Default `Date.now()`. */
  readonly now?: number;
}

const drawers: { [Type in Block['type']]: (block: BlockOf<Type>, layout: Layout) => string[] } = {
  text: drawText,
  panel: drawPanel,
  table: drawTable,
  markdown: drawMarkdown,
  code: drawCode,
  json: drawJson,
  tree: drawTree,
  diff: drawDiff,
  pairs: drawPairs,
  value: drawValue,
  progress: drawProgress,
  error: drawError,
};

function draw(block: Block, layout: Layout): string[] {
  // A newer store may send a block that this version does not know.
  if (!Object.hasOwn(drawers, block.type)) return drawJson({ type: 'json', value: block }, layout);
  return (drawers[block.type] as Layout['draw'])(block, layout);
}

/** A block as harmless text, with no line wider than `width` and no line end after the last. */
export function formatBlock(block: Block, options: FormatOptions = {}): string {
  // A terminal that does not know its size reports 0 columns.
  const width = options.width && options.width >= 1 ? Math.floor(options.width) : Infinity;
  const text = draw(block, { width, theme: options.theme, now: options.now, draw }).join('\n');
  // In a very narrow window, margins alone can overflow.
  return width === Infinity || block.type === 'text' ? text : wrap(text, width, { words: false }).join('\n');
}
