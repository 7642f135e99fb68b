import { wrap } from '../cells/wrap.js';
import { highlight } from '../data/highlight.js';
import { paint } from '../text/paint.js';
import { sanitize } from '../text/sanitize.js';
import { type BlockOf, hang, type Layout } from './layout.js';

export function drawCode(
  { text, language, lineNumbers }: BlockOf<'code'>,
  { width, theme }: Layout,
): string[] {
  const harmless = sanitize(text);
  const code = harmless.endsWith('\n') ? harmless.slice(0, -1) : harmless;
  const painted = theme && language ? highlight(code, language, theme) : code;
  if (!lineNumbers) return width === Infinity ? [painted] : wrap(painted, width, { words: false });
  const lines = painted.split('\n');
  const digits = String(lines.length).length;
  const blank = paint(`${' '.repeat(digits)} │`, theme, 'border');
  return lines.flatMap((line, index) => {
    const number = paint(`${String(index + 1).padStart(digits)} │`, theme, 'border');
    return hang(wrap(line, width - digits - 3, { words: false }), `${number} `, `${blank} `);
  });
}
