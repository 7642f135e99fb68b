import type { Block } from '@virgule/store';
import { drawBlock, type FormatOptions, layoutOf, lightDrawers } from './blocks/draw.js';

function needsLibrary(block: Block): boolean {
  if (block.type !== 'panel') return block.type === 'markdown' || block.type === 'diff';
  const { body } = block;
  return typeof body === 'object' && 'type' in body && needsLibrary(body);
}

/** What `formatBlock` gives, or `undefined` for a block that is or holds Markdown or a diff. */
export function formatLightBlock(block: Block, options: FormatOptions = {}): string | undefined {
  return needsLibrary(block) ? undefined : drawBlock(block, layoutOf(options, lightDrawers));
}
