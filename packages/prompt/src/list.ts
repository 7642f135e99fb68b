import type { Intent } from './keys/actions.js';

/** How far Page Up and Page Down move in a list. */
const pageRows = 8;

/** Where a key moves a selection, where -1 is none yet; nothing if it is not such a key. */
export function moveSelection(index: number, count: number, intent: Intent): number | undefined {
  const { action } = intent;
  const last = Math.max(count - 1, 0);
  if (action === 'choose') return Math.max(0, Math.min(intent.index, last));
  if (action === 'down') return index >= last ? 0 : index + 1;
  if (action === 'up' || action === 'complete-previous') return index <= 0 ? last : index - 1;
  if (action === 'page-down') return Math.min(Math.max(index, 0) + pageRows, last);
  if (action === 'page-up') return Math.max(index - pageRows, 0);
  return undefined;
}
