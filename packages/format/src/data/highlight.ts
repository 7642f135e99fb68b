import { applyStyle } from '../text/style.js';
import type { Meaning, Theme } from '../text/theme.js';
import { languages } from './languages.js';

/** Colours code that is already harmless. A language that is not known stays plain. */
export function highlight(code: string, name: string, theme: Theme): string {
  const language = languages.find(({ names }) => names.split(' ').includes(name.toLowerCase()));
  if (!language) return code;
  const { comments = [], strings, afterKey, ignoreCase } = language;
  const keywords = new Set(language.keywords.split(' '));
  const anyOf = (patterns: readonly RegExp[]): string =>
    patterns.map(({ source }) => source).join('|') || '(?!)';
  const word = afterKey ? '[A-Za-z_$][\\w$.-]*' : '[A-Za-z_$][\\w$]*';
  const tokens = new RegExp(`(${anyOf(comments)})|(${anyOf(strings)})|(\\d[\\w.]*)|${word}`, 'g');
  const isKey = (end: number): boolean => {
    if (!afterKey) return false;
    afterKey.lastIndex = end;
    return afterKey.test(code);
  };
  return code.replace(tokens, (token: string, comment, string, number, start: number) => {
    let meaning: Meaning | undefined;
    if (comment) meaning = 'comment';
    else if (isKey(start + token.length)) meaning = 'accent';
    else if (string) meaning = 'string';
    else if (number) meaning = 'number';
    else if (keywords.has(ignoreCase ? token.toLowerCase() : token)) meaning = 'keyword';
    return applyStyle(token, meaning && theme[meaning]);
  });
}
