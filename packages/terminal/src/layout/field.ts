import { cellWidth, paint, type Theme, truncate, wrap } from '@virgule/format/light';
import type { Field, Span } from '@virgule/prompt';
import type { Canvas, Frame } from './frame.js';

/** No window shows more than this many characters on one side of the cursor, so no more are laid out. */
const reach = 4096;

/** The spans' text from `start` to `end`. */
function sliceSpans(spans: readonly Span[], start: number, end: number): Span[] {
  const kept: Span[] = [];
  let at = 0;
  for (const span of spans) {
    if (at >= end) break;
    if (at + span.text.length > start)
      kept.push({ ...span, text: span.text.slice(Math.max(start - at, 0), end - at) });
    at += span.text.length;
  }
  return kept;
}

function nearCursor({ before, after }: Field): Pick<Field, 'before' | 'after'> {
  const length = before.reduce((total, { text }) => total + text.length, 0);
  if (length <= reach && after.length === 0) return { before, after };
  // The start moves in whole steps, so that rows do not shift with each key.
  const skipped = Math.max(0, Math.floor(length / reach) - 1) * reach;
  return { before: sliceSpans(before, skipped, length), after: sliceSpans(after, 0, reach) };
}

/** Lines after the first stand under the first, unless the prompt is too long for that. */
function indent(painted: string, prompt: string, width: number): string {
  if (!/[\t\n]/.test(painted)) return painted;
  const promptWidth = cellWidth(prompt.slice(prompt.lastIndexOf('\n') + 1));
  const margin = `\n${' '.repeat(promptWidth <= width / 2 ? promptWidth : 0)}`;
  return painted.replaceAll('\t', '    ').replaceAll('\n', margin);
}

/** The cells that the first character of a text takes; at least one, which the cursor needs. */
function cellsOfFirst(text: string): number {
  if (!/^[^\n\t]/.test(text)) return 1;
  const [first = ''] = wrap(text, 1, { words: false });
  return Math.max(cellWidth(first), 1);
}

/** An entered line as it is left in the output. */
export function drawEcho(prompt: string, line: readonly Span[], theme: Theme | undefined): string {
  const lead = paint(prompt, theme, 'muted');
  return lead + indent(paint(line, theme), lead, Infinity);
}

/** The field behind its label, with its suggestion or else the placeholder in grey. It may be taller than the canvas. */
export function drawField(field: Field, { width, theme }: Omit<Canvas, 'height'>, placeholder = ''): Frame {
  const label = paint(field.label, theme);
  const { before: preceding, after: following } = nearCursor(field);
  const before = label + indent(paint(preceding, theme), label, width);
  const rows = wrap(before + indent(paint(following, theme), label, width), width, { words: false });

  // The cursor stands on the next character, which may be too wide for what is left of the row.
  const next = paint(following[0]?.text.slice(0, 64) ?? '');
  const leading = following.length === 0 ? rows : wrap(before, width, { words: false });
  const used = cellWidth(leading.at(-1) ?? '');
  const spills = used + cellsOfFirst(next) > width;
  const place = { row: leading.length - (spills ? 0 : 1), column: spills ? 0 : used };
  if (spills && (next === '' || next.startsWith('\n'))) rows.splice(place.row, 0, '');
  const ghost = field.kind === 'line' && field.text === '' ? placeholder : field.suggestion;
  if (ghost) rows[place.row] += truncate(paint(ghost.slice(0, reach), theme, 'muted'), width - place.column);
  return { rows, cursor: { ...place, row: Math.min(place.row, rows.length - 1) } };
}
