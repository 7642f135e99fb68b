import { cellWidth, paint } from '@virgule/format/light';
import type { InputOptions } from '../options.js';
import type { Canvas, Frame } from './frame.js';

/** The four corners, then the horizontal and the vertical line. */
export const borders: Readonly<Record<NonNullable<InputOptions['border']>, string>> = {
  round: '╭╮╰╯─│',
  single: '┌┐└┘─│',
  double: '╔╗╚╝═║',
  bold: '┏┓┗┛━┃',
  classic: '++++-|',
};

/** The cells that a border and its padding take on each side. */
export const borderInset = 2;

/** Puts a box as wide as the canvas around a frame. */
export function enclose(
  { rows, cursor }: Frame,
  style: keyof typeof borders,
  { width, theme }: Canvas,
): Frame {
  const [topLeft, topRight, bottomLeft, bottomRight, across = '', down = ''] = borders[style];
  const line = across.repeat(width - 2);
  const side = paint(down, theme, 'border');
  const fill = (row: string): string => ' '.repeat(Math.max(0, width - borderInset * 2 - cellWidth(row)));
  return {
    rows: [
      paint(topLeft + line + topRight, theme, 'border'),
      ...rows.map((row) => `${side} ${row}${fill(row)} ${side}`),
      paint(bottomLeft + line + bottomRight, theme, 'border'),
    ],
    cursor: { row: cursor.row + 1, column: cursor.column + borderInset },
  };
}
