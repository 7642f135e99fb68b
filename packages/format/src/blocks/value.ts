import { blockForValue } from '../data/value.js';
import type { BlockOf, Layout } from './layout.js';

export function drawValue({ value }: BlockOf<'value'>, layout: Layout): string[] {
  // On a screen, an empty list would look as if nothing had run. A pipe gets no lines for no items.
  if (Array.isArray(value) && value.length === 0 && Number.isFinite(layout.width)) {
    return layout.draw({ type: 'text', text: '(none)', tone: 'muted' }, layout);
  }
  return layout.draw(blockForValue(value), layout);
}
