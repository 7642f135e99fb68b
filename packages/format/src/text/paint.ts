import { sanitize } from './sanitize.js';
import { applyStyle } from './style.js';
import type { Meaning, Theme } from './theme.js';

/**
 * Makes text harmless and colours it. `tone` is for the pieces that have none of their own.
 * Without a theme there is no colour. Painted text must not be painted again.
 */
export function paint(
  text: string | readonly (string | { readonly text: string; readonly tone?: Meaning })[],
  theme?: Theme,
  tone?: Meaning,
): string {
  if (!Array.isArray(text)) return applyStyle(sanitize(String(text)), tone && theme?.[tone]);
  let painted = '';
  for (const piece of text) {
    painted += paint(piece?.text ?? String(piece), theme, piece?.tone ?? tone);
  }
  return painted;
}
