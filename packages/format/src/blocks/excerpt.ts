import type { Span } from '@virgule/store';
import { truncate } from '../cells/truncate.js';
import { cellWidth, eachGrapheme } from '../cells/width.js';
import { paint } from '../text/paint.js';
import { type Layout, widestPadding } from './layout.js';

/** The end of some plain text, in at most `width` cells, after `…` if anything was left out. */
function tail(text: string, width: number): string {
  let left = cellWidth(text);
  if (left <= width) return text;
  let from = 0;
  eachGrapheme(text, (_start, end, cells) => {
    left -= cells;
    from = end;
    return left > width - 1;
  });
  return width < 1 ? '' : `…${text.slice(from)}`;
}

/** The row of `line` where a span starts, cut to the width round the span, with carets beneath. */
export function drawExcerpt(line: string, span: Span, layout: Layout): string[] {
  const width = layout.width === Infinity ? widestPadding : layout.width;
  const start = Math.min(Math.max(0, span.start), line.length);
  const rowStart = start === 0 ? 0 : line.lastIndexOf('\n', start - 1) + 1;
  const lineFeed = line.indexOf('\n', start);
  const rowEnd = lineFeed < 0 ? line.length : Math.max(start, lineFeed - Number(line[lineFeed - 1] === '\r'));
  const end = Math.min(Math.max(start, span.end), rowEnd);
  const plain = (from: number, to: number): string => paint(line.slice(from, to)).replaceAll('\t', ' ');

  const marked = plain(start, end);
  const rest = marked + plain(end, rowEnd);
  const carets = Math.max(1, cellWidth(marked));
  const wanted = Math.min(Math.max(carets, cellWidth(rest)), carets + (width >> 2), Math.ceil(width * 0.75));
  const before = tail(plain(rowStart, start), width - wanted);
  const column = cellWidth(before);
  return [
    before + truncate(rest, width - column),
    ' '.repeat(column) + paint('^'.repeat(Math.min(carets, width - column)), layout.theme, 'error'),
  ];
}
