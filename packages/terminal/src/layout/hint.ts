import { cellWidth, paint, truncate, wrap } from '@virgule/format/light';
import type { Hint, Snapshot } from '@virgule/prompt';
import type { Canvas } from './frame.js';

const margin = '  ';
const messageRows = 3;

function drawSignature(signature: NonNullable<Hint['signature']>, { width, theme }: Canvas): string {
  const { current, after } = signature;
  let { before } = signature;
  const room = current === '' ? Infinity : width - margin.length - cellWidth(current) - (after ? 1 : 0);
  // The parameter stays in sight, at the cost of what comes before it.
  while (cellWidth(before) > room && /^…?\s*\S+ /.test(before) && before !== '… ') {
    before = before.replace(/^(… )?\s*\S+ /, '… ');
  }
  return truncate(margin + paint([before, { text: current, tone: 'command' }, after], theme, 'muted'), width);
}

function drawMessage({ message }: Hint, { width, theme }: Canvas): string[] {
  if (message.length === 0) return [];
  const room = Math.max(width - margin.length - 1, 1);
  const rows = wrap(paint(message, theme), room);
  const rest = rows.splice(messageRows - 1).slice(0, 2);
  if (rest.length > 0) rows.push(truncate(rest.join(' '), room));
  return rows.map((row) => truncate(margin + row, width));
}

/** Carets answer a refused Enter, and point where there is no colour to underline with. They need a line of one row. */
function drawCarets({ field, hint }: Snapshot, { width, theme }: Canvas, inset: number): string[] {
  if (!hint?.fault || field.text.includes('\n')) return [];
  const cellsOf = (text: Parameters<typeof paint>[0]): number =>
    cellWidth(paint(text).replaceAll('\t', '    '));
  const label = cellsOf(field.label);
  if (label + cellsOf([...field.before, ...field.after]) >= width - inset * 2) return [];
  const carets = '^'.repeat(Math.max(cellsOf(hint.fault.text), 1));
  return [' '.repeat(inset + label + cellsOf(hint.fault.before)) + paint(carets, theme, 'error')];
}

/** What stands beneath the field: its signature, and its problem or parameter. The field starts `inset` cells in. */
export function drawHint(snapshot: Snapshot, canvas: Canvas, inset = 0): string[] {
  const { hint } = snapshot;
  if (!hint) return [];
  const message = drawMessage(hint, canvas);
  const hasRoom = hint.kind === 'help' || message.length < canvas.height;
  const rows = hint.signature && hasRoom ? [drawSignature(hint.signature, canvas), ...message] : message;
  const carets = rows.length < canvas.height ? drawCarets(snapshot, canvas, inset) : [];
  return [...carets, ...rows].slice(0, canvas.height);
}
