import type { Block } from '@virgule/store';
import { drawDiff } from './blocks/diff.js';
import { type Drawers, drawBlock, type FormatOptions, layoutOf, lightDrawers } from './blocks/draw.js';
import { drawMarkdown } from './blocks/markdown.js';

const drawers: Drawers = { ...lightDrawers, markdown: drawMarkdown, diff: drawDiff };

/** A block as harmless text, with no line end after the last line. Without `softWrap`, no line is wider than `width`. */
export function formatBlock(block: Block, options: FormatOptions = {}): string {
  return drawBlock(block, layoutOf(options, drawers));
}
