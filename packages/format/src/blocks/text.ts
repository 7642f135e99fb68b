import { wrap } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import type { BlockOf, Layout } from './layout.js';

export function drawText({ text, tone }: BlockOf<'text'>, { width, theme, softWrap }: Layout): string[] {
  const painted = paint(text, theme, tone);
  // Text that is not wrapped keeps its tabs.
  return width === Infinity || softWrap ? [painted] : wrap(painted, width);
}
