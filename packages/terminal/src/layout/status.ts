import { cellWidth, paint, truncate } from '@virgule/format/light';
import type { Snapshot } from '@virgule/prompt';
import type { Status } from '@virgule/store';
import type { Canvas } from './frame.js';

type StatusLine = Pick<Snapshot, 'status' | 'vi'>;

/** The header's rows. */
export function drawHeader({ header = '' }: Status, { width, theme }: Canvas): string[] {
  const painted = paint(header, theme, 'heading');
  return painted === '' ? [] : painted.split('\n').map((row) => truncate(row, width));
}

/** The two parts of the status line, painted, for a row that ends one cell short of the edge. The longer gives way. */
export function layOutStatus({ status, vi }: StatusLine, canvas: Canvas): { left: string; right: string } {
  const [given = '', right = ''] = [status.left, status.right].map((part) =>
    paint(part ?? '', canvas.theme, 'muted'),
  );
  const mode = vi ? paint(`-- ${vi.mode.toUpperCase()} --`, canvas.theme, 'strong') : '';
  const left = mode && given ? `${mode}  ${given}` : mode + given;
  const width = canvas.width - 1;
  if (right === '') return { left: truncate(left, width), right };
  const end = truncate(right, Math.max(width >> 1, width - cellWidth(left) - 2));
  return { left: truncate(left, width - cellWidth(end) - 2), right: end };
}

/** One row with the right part against the edge, or none. */
export function drawStatus(line: StatusLine, canvas: Canvas): string[] {
  if (!line.status.left && !line.status.right && !line.vi) return [];
  const { left, right } = layOutStatus(line, canvas);
  if (right === '') return left === '' ? [] : [left];
  return [left + ' '.repeat(Math.max(0, canvas.width - 1 - cellWidth(left) - cellWidth(right))) + right];
}
