import type { MarkdownInline } from '../markdown/tree.js';
import { sanitize } from '../text/sanitize.js';
import { applyStyle } from '../text/style.js';
import type { Meaning, Theme } from '../text/theme.js';

/** Whether a link's text is its address already. */
function showsAddress(href: string, [first, ...others]: readonly MarkdownInline[]): boolean {
  if (first?.type !== 'text' || others.length > 0) return false;
  return ['', 'mailto:', 'http://'].some((scheme) => href === scheme + first.text);
}

/** Paints a line of Markdown. A link shows its address, since its text alone could mislead. */
export function paintInline(
  line: readonly MarkdownInline[],
  theme: Theme | undefined,
  tone?: Meaning,
): string {
  const leaf = (text: string, within: readonly Meaning[]): string =>
    within.reduceRight((inner, meaning) => applyStyle(inner, theme?.[meaning]), sanitize(text));
  const all = (children: readonly MarkdownInline[], within: readonly Meaning[]): string =>
    children.map((child) => one(child, within)).join('');
  const one = (inline: MarkdownInline, within: readonly Meaning[]): string => {
    switch (inline.type) {
      case 'text':
        return leaf(inline.text, within);
      case 'code':
        return leaf(theme ? inline.text : `\`${inline.text}\``, [...within, 'code']);
      case 'break':
        return '\n';
      case 'link':
      case 'image': {
        const address = showsAddress(inline.href, inline.children)
          ? ''
          : leaf(` (${inline.href})`, ['muted']);
        return all(inline.children, [...within, 'link']) + address;
      }
      default:
        return inline.type === 'struck' && !theme
          ? `~~${all(inline.children, within)}~~`
          : all(inline.children, [...new Set([...within, inline.type])]);
    }
  };
  return all(line, tone ? [tone] : []);
}
