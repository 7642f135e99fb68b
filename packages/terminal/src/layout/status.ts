import { cellWidth, paint, truncate } from '@virgule/format';
import type { Status } from '@virgule/store';
import type { Canvas } from './frame.js';

export function drawHeader({ header = '' }: Status, { width, theme }: Canvas): string[] {
  const painted = paint(header, theme, 'heading');
  return painted === '' ? [] : painted.split('\n').map((row) => truncate(row, width));
}

/** One row, with the right part against the edge. When both do not fit, the longer gives way. */
export function drawStatus(status: Status, canvas: Canvas): string[] {
  const [left = '', right = ''] = [status.left, status.right].map((part) =>
    paint(part ?? '', canvas.theme, 'muted'),
  );
  if (right === '') return left === '' ? [] : [truncate(left, canvas.width)];
  const width = canvas.width - 1;
  const end = truncate(right, Math.max(width >> 1, width - cellWidth(left) - 2));
  const start = truncate(left, width - cellWidth(end) - 2);
  return [start + ' '.repeat(Math.max(0, width - cellWidth(start) - cellWidth(end))) + end];
}
