import { cellWidth, pad } from '../cells/width.js';
import { wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { type BlockOf, hang, type Layout, narrow, widestOf, widestPadding } from './layout.js';

/** Painted keys and values, side by side. A key that would crowd its value has it on the next row. */
export function drawEntries(
  entries: readonly (readonly [string, string])[],
  { width, softWrap }: Layout,
): string[] {
  const most = width === Infinity ? widestPadding : Math.max(width / 2 - 2, Math.min(width - 42, 40));
  const fits = (key: string): boolean => cellWidth(key) <= most && !/[\n\t]/.test(key);
  const keys = widestOf(entries.map(([key]) => key).filter(fits));
  const margin = ' '.repeat(keys + 2);
  return entries.flatMap(([key, value]) => {
    const rows = wrapProse(value, width - margin.length, softWrap);
    if (fits(key)) return hang(rows, pad(key, margin.length), margin);
    return [...wrapProse(key, width, softWrap), ...(value === '' ? [] : hang(rows, margin))];
  });
}

export function drawPairs({ entries, title }: BlockOf<'pairs'>, layout: Layout): string[] {
  const { theme, width, softWrap } = layout;
  const painted = entries.map(([key, value]) => [paint(key, theme, 'accent'), paint(value, theme)] as const);
  if (!title) return drawEntries(painted, layout);
  return [
    ...wrapProse(paint(title, theme, 'heading'), width, softWrap),
    ...hang(drawEntries(painted, narrow(layout, 2)), '  '),
  ];
}
