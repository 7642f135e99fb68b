import type { MarkdownInline } from '../markdown/tree.js';
import { sanitize } from '../text/sanitize.js';
import { applyStyle } from '../text/style.js';
import type { Meaning, Theme } from '../text/theme.js';

/** Whether a link's text is its address already. */
function showsAddress(href: string, children: readonly MarkdownInline[]): boolean {
  const first = children[0];
  if (first?.type !== 'text' || children.length > 1) return false;
  return ['', 'mailto:', 'http://'].some((scheme) => href === scheme + first.text);
}

/** `within` has the meanings of the spans that hold the text, outermost first. */
function paintText(text: string, theme: Theme | undefined, within: readonly Meaning[]): string {
  let painted = sanitize(text);
  for (let index = within.length - 1; index >= 0; index--)
    painted = applyStyle(painted, theme?.[within[index] as Meaning]);
  return painted;
}

function paintOne(inline: MarkdownInline, theme: Theme | undefined, within: readonly Meaning[]): string {
  switch (inline.type) {
    case 'text':
      return paintText(inline.text, theme, within);
    case 'code':
      return paintText(theme ? inline.text : `\`${inline.text}\``, theme, [...within, 'code']);
    case 'break':
      return '\n';
    case 'link':
    case 'image': {
      const { href, children } = inline;
      const address = showsAddress(href, children) ? '' : paintText(` (${href})`, theme, ['muted']);
      return paintAll(children, theme, [...within, 'link']) + address;
    }
    default: {
      const { type, children } = inline;
      if (type === 'struck' && !theme) return `~~${paintAll(children, theme, within)}~~`;
      return paintAll(children, theme, within.includes(type) ? within : [...within, type]);
    }
  }
}

function paintAll(
  line: readonly MarkdownInline[],
  theme: Theme | undefined,
  within: readonly Meaning[],
): string {
  let painted = '';
  for (const inline of line) painted += paintOne(inline, theme, within);
  return painted;
}

/** Paints a line of Markdown. A link shows its address, since its text alone could mislead. */
export function paintInline(
  line: readonly MarkdownInline[],
  theme: Theme | undefined,
  tone?: Meaning,
): string {
  return paintAll(line, theme, tone ? [tone] : []);
}
