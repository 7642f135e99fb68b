import type { Intent } from '../keys/keymap.js';

/** A row of a menu. `matches` are the places in `value` of the letters that were typed. */
export interface Item {
  readonly value: string;
  readonly summary?: string | undefined;
  readonly matches?: readonly number[];
}

/** The most rows that a menu shows at once. */
export const pageRows = 8;

/** Where a key moves a selection, where -1 is none yet; nothing if it is not such a key. */
export function moveSelection(index: number, count: number, { action }: Intent): number | undefined {
  const last = Math.max(count - 1, 0);
  if (action === 'down') return index >= last ? 0 : index + 1;
  if (action === 'up' || action === 'complete-previous') return index <= 0 ? last : index - 1;
  if (action === 'page-down') return Math.min(Math.max(index, 0) + pageRows, last);
  if (action === 'page-up') return Math.max(index - pageRows, 0);
  return undefined;
}
