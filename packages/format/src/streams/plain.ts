import { cellWidth } from '../cells/width.js';
import { usableWidth, wrap, wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { createSanitizer } from '../text/sanitize.js';
import type { StreamFormatOptions, StreamFormatter } from './formatter.js';
import { OpenLine } from './open-line.js';

/** Plain text. A line that ends is final as it stands; until then each row that fills is final, broken at a space. */
export function createPlainFormatter(options: StreamFormatOptions): StreamFormatter {
  const { theme, tone, softWrap = false } = options;
  const sanitizer = createSanitizer();
  /** The row being filled. */
  let row = '';
  /** In place of the row, text that has no limit: a word left for the terminal to wrap, or a pipe's line. */
  const unbroken = new OpenLine();
  /** Whether a row has just been broken off, so that spaces or a line feed have nothing to add. */
  let isAtBreak = false;

  function takeRow(): string {
    const text = unbroken.take() + row;
    row = '';
    return text;
  }

  /** Adds text that has no line feed, and gives the rows that it fills. */
  function extend(text: string, width: number): string {
    if (width === Infinity) {
      unbroken.write(row + text);
      row = '';
      return '';
    }
    if (!unbroken.isEmpty) {
      const space = text.indexOf(' ');
      unbroken.write(space < 0 ? text : text.slice(0, space));
      if (space < 0) return '';
      isAtBreak = true;
      return `${unbroken.take()}\n${add(text.slice(space))}`;
    }
    row += text;
    if (cellWidth(row) <= width) return '';
    // The x stands for the next character, and keeps the space before it.
    const rows = wrapProse(`${row}x`, width, softWrap);
    row = rows.pop()?.slice(0, -1) ?? '';
    isAtBreak = row === '';
    if (cellWidth(row) > width) unbroken.write(takeRow());
    return rows.map((full) => `${full}\n`).join('');
  }

  function add(piece: string): string {
    let text = piece;
    if (isAtBreak) {
      text = text.replace(/^ +/, '');
      if (text === '') return '';
      isAtBreak = false;
      if (text.startsWith('\n')) text = text.slice(1);
    }
    const end = text.lastIndexOf('\n') + 1;
    const lines = end > 0 ? takeRow() + text.slice(0, end) : '';
    return lines + extend(text.slice(end), usableWidth(options.width()));
  }

  return {
    write: (text) => paint(add(sanitizer.write(text)), theme, tone),
    unfinished(count) {
      if (count < 1) return [];
      const width = usableWidth(options.width());
      const rows = row === '' ? unbroken.lastRows(count, width) : wrap(row, width).slice(-count);
      return rows.map((text) => paint(text, theme, tone));
    },
    end() {
      const lines = add(sanitizer.end());
      const rest = takeRow();
      isAtBreak = false;
      return paint(rest === '' ? lines : `${lines}${rest}\n`, theme, tone);
    },
  };
}
