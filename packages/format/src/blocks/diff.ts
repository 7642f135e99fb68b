import { structuredPatch } from 'diff';
import { wrapCode, wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import type { Meaning } from '../text/theme.js';
import { type BlockOf, hang, type Layout } from './layout.js';

/** The search costs the square of the changed lines. Past this many, the whole text is shown as replaced. */
const maxEditLength = 1500;
const tones: Readonly<Record<string, Meaning>> = { '+': 'added', '-': 'removed', '\\': 'muted' };

function replacement(before: string, after: string) {
  const marked = (text: string, mark: string): string[] =>
    text === ''
      ? []
      : text
          .replace(/\n$/, '')
          .split('\n')
          .map((line) => mark + line);
  const removed = marked(before, '-');
  const added = marked(after, '+');
  return {
    oldStart: 1,
    oldLines: removed.length,
    newStart: 1,
    newLines: added.length,
    lines: removed.concat(added),
  };
}

export function drawDiff(
  { before, after, title }: BlockOf<'diff'>,
  { width, theme, softWrap }: Layout,
): string[] {
  const heading = title ? wrapProse(paint(title, theme, 'heading'), width, softWrap) : [];
  if (before === after) return [...heading, paint('No changes.', theme, 'muted')];
  // A CR is shown only when it may be the difference.
  const shown = (line: string): string =>
    line.endsWith('\r') && bothCrlf ? line.slice(1, -1) : line.slice(1);
  const bothCrlf = before.includes('\r\n') && after.includes('\r\n');
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength });
  const hunks = patch?.hunks ?? [replacement(before, after)];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return heading.concat(
    hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      paint(`@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`, theme, 'accent'),
      ...lines.flatMap((line) => {
        const tone = tones[line.charAt(0)];
        const rows = wrapCode(paint(shown(line), theme, tone), width - 1, softWrap);
        return hang(rows, paint(line.charAt(0), theme, tone), ' ');
      }),
    ]),
  );
}
