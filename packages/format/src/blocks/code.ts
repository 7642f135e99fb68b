import { wrapCode } from '../cells/wrap.js';
import { highlightWith } from '../data/highlight.js';
import { paint } from '../text/paint.js';
import { sanitize } from '../text/sanitize.js';
import { type BlockOf, hang, type Layout } from './layout.js';

/** Code made harmless and coloured. Each line opens and closes its own colours. */
function paintCode(text: string, language: string | undefined, { theme, highlight }: Layout): string {
  const code = sanitize(text);
  return theme && language ? paint(highlightWith(highlight, code, language), theme) : code;
}

export function drawCode({ text, language, lineNumbers }: BlockOf<'code'>, layout: Layout): string[] {
  const { width, theme, softWrap } = layout;
  const painted = paintCode(text.replace(/\r?\n$/, ''), language, layout);
  // Code that is not wrapped keeps its tabs.
  if (!lineNumbers)
    return width === Infinity || softWrap ? painted.split('\n') : wrapCode(painted, width, false);
  const lines = painted.split('\n');
  const digits = String(lines.length).length;
  const blank = paint(`${' '.repeat(digits)} │`, theme, 'border');
  return lines.flatMap((line, index) => {
    const number = paint(`${String(index + 1).padStart(digits)} │`, theme, 'border');
    return hang(wrapCode(line, width - digits - 3, softWrap), `${number} `, `${blank} `);
  });
}
