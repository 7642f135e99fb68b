import type { Span } from '../words/problem.js';
import { isSpace } from '../words/word.js';

/** The item that holds the cursor, in a list as it was typed. */
export function itemAt(text: string, list: Span, cursor: number): Span & { readonly isBracketed: boolean } {
  const isBracketed = text[list.start] === '[' && list.end > list.start;
  let start = isBracketed ? list.start + 1 : list.start;
  let [end, quote] = [list.end, ''];
  for (let at = start; at < list.end; at++) {
    const char = text[at] as string;
    if (quote) {
      if (char === '\\' && quote === '"') at++;
      else if (char === quote) quote = '';
    } else if (char === '"' || (char === "'" && at === start)) quote = char;
    else if (at >= cursor && (char === ',' || (isBracketed && char === ']'))) {
      end = at;
      break;
    } else if (char === ',' || (at === start && at < cursor && isSpace(char.charCodeAt(0)))) start = at + 1;
  }
  return { start, end: quote ? Math.max(start, cursor) : end, isBracketed };
}
