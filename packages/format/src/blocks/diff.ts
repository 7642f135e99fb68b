import { wrapCode, wrapProse } from '../cells/wrap.js';
import { diffHunks } from '../data/hunks.js';
import { paint } from '../text/paint.js';
import { type BlockOf, hang, type Layout } from './layout.js';

const tones = { ' ': undefined, '+': 'added', '-': 'removed', '\\': 'muted' } as const;

export function drawDiff(
  { before, after, title }: BlockOf<'diff'>,
  { width, theme, softWrap }: Layout,
): string[] {
  const heading = title ? wrapProse(paint(title, theme, 'heading'), width, softWrap) : [];
  if (before === after) return [...heading, paint('No changes.', theme, 'muted')];
  return heading.concat(
    diffHunks(before, after).flatMap(({ header, lines }) => [
      paint(header, theme, 'accent'),
      ...lines.flatMap(({ mark, text }) => {
        const rows = wrapCode(paint(text, theme, tones[mark]), width - 1, softWrap);
        return hang(rows, paint(mark, theme, tones[mark]), ' ');
      }),
    ]),
  );
}
