import type { Meaning } from '../text/theme.js';
import { languages } from './languages.js';

/** Splits code into pieces, each with what it means. It gives `undefined` for a language that it does not know. */
export type Highlighter = (
  code: string,
  language: string,
) => readonly { readonly text: string; readonly tone?: Meaning }[] | undefined;

type Pieces = NonNullable<ReturnType<Highlighter>>;

const anyOf = (patterns: readonly RegExp[]): string =>
  patterns.map(({ source }) => source).join('|') || '(?!)';

/** The built-in highlighter. It marks keywords, strings, numbers, comments and keys; the pieces, joined, are the code. */
export const highlight: Highlighter = (code, name) => {
  const language = languages.find(({ names }) => names.split(' ').includes(name.toLowerCase()));
  if (!language) return undefined;
  const { comments = [], strings, afterKey, ignoreCase } = language;
  const keywords = new Set(language.keywords.split(' '));
  const word = afterKey ? '[A-Za-z_$][\\w$.-]*' : '[A-Za-z_$][\\w$]*';
  const tokens = new RegExp(`(${anyOf(comments)})|(${anyOf(strings)})|(\\d[\\w.]*)|${word}`, 'g');
  const isKey = (end: number): boolean => {
    if (!afterKey) return false;
    afterKey.lastIndex = end;
    return afterKey.test(code);
  };
  const toneOf = ({
    0: token,
    1: comment,
    2: string,
    3: number,
    index,
  }: RegExpExecArray): Meaning | undefined => {
    if (comment) return 'comment';
    if (isKey(index + token.length)) return 'accent';
    if (string) return 'string';
    if (number) return 'number';
    return keywords.has(ignoreCase ? token.toLowerCase() : token) ? 'keyword' : undefined;
  };

  const pieces: Pieces[number][] = [];
  let from = 0;
  for (const match of code.matchAll(tokens)) {
    const tone = toneOf(match);
    if (!tone) continue;
    if (match.index > from) pieces.push({ text: code.slice(from, match.index) });
    pieces.push({ text: match[0], tone });
    from = match.index + match[0].length;
  }
  if (from < code.length) pieces.push({ text: code.slice(from) });
  return pieces;
};

/** Asks an author's highlighter and, if that declines or fails, the built-in one. Code that neither knows is one piece. */
export function highlightWith(custom: Highlighter | undefined, code: string, language: string): Pieces {
  try {
    const pieces = custom?.(code, language);
    if (pieces?.length && pieces.every(({ text }) => typeof text === 'string')) return pieces;
  } catch {
    // Libraries throw for a language that they lack. The code matters more than its colours.
  }
  return highlight(code, language) ?? [{ text: code }];
}
