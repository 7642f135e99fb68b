import { wrap } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import type { BlockOf, Layout } from './layout.js';

export function drawText({ text, tone }: BlockOf<'text'>, { width, theme }: Layout): string[] {
  const painted = paint(text, theme, tone);
  // A pipe keeps its tabs.
  return width === Infinity ? [painted] : wrap(painted, width);
}
