import type { MarkedToken, Token } from 'marked';
import { sanitize } from '../text/sanitize.js';
import { applyStyle } from '../text/style.js';
import type { Meaning, Theme } from '../text/theme.js';

const named: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};
const tones = { strong: 'strong', em: 'emphasis', del: 'struck' } as const;

function decodeEntities(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, number) =>
    name ? (named[name] ?? '') : String.fromCodePoint(Number(`0${number}`)),
  );
}

/** Paints markdown's inline tokens. A link shows its address, since its text alone could mislead. */
export function paintInline(tokens: readonly Token[], theme: Theme | undefined, tone?: Meaning): string {
  const leaf = (text: string, within: readonly Meaning[]): string =>
    within.reduceRight((inner, meaning) => applyStyle(inner, theme?.[meaning]), sanitize(text));
  const all = (children: readonly Token[], within: readonly Meaning[]): string =>
    children.map((child) => one(child as MarkedToken, within)).join('');
  const one = (token: MarkedToken, within: readonly Meaning[]): string => {
    switch (token.type) {
      case 'strong':
      case 'em':
      case 'del':
        return token.type === 'del' && !theme
          ? `~~${all(token.tokens, within)}~~`
          : all(token.tokens, [...new Set([...within, tones[token.type]])]);
      case 'codespan':
        return leaf(theme ? token.text : `\`${token.text}\``, [...within, 'code']);
      case 'link':
      case 'image': {
        const bare = token.href === token.text || token.href.endsWith(`:${token.text}`);
        return all(token.tokens, [...within, 'link']) + (bare ? '' : leaf(` (${token.href})`, ['muted']));
      }
      case 'br':
        return '\n';
      case 'checkbox':
        return '';
      case 'paragraph':
      case 'text':
        return token.tokens
          ? all(token.tokens, within)
          : leaf(decodeEntities(token.text.replaceAll('\n', ' ')), within);
      default:
        return leaf('text' in token ? token.text : token.raw, within);
    }
  };
  return all(tokens, tone ? [tone] : []);
}
