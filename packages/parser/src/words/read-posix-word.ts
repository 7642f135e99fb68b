import { readExpression } from './expression.js';
import { type LineProblem, unclosed } from './problem.js';
import { type Source, type Word, wordOf } from './word.js';

export const isPosixSpace = (code: number): boolean => code === 32 || code === 9 || code === 10;

/** Reads the word at `start` as sh would split and unquote it. */
export function readPosixWord(source: Source, start: number): Word {
  const { text, end } = source;
  const shields: number[] = [];
  let problem: LineProblem | undefined;
  let value = '';
  let at = start;
  const shield = (piece: string, next: number): void => {
    shields.push(value.length, value.length + piece.length);
    value += piece;
    at = next;
  };

  while (at < end && !isPosixSpace(text.charCodeAt(at))) {
    const char = text[at] as string;
    if (char === '"' || char === "'") {
      let close = at + 1;
      while (close < end && text[close] !== char) close += char === '"' && text[close] === '\\' ? 2 : 1;
      if (close >= end) problem = unclosed('quote', at, char);
      const inside = text.slice(at + 1, Math.min(close, end));
      shield(char === '"' ? inside.replace(/\\(?:\n|([$`"\\]))/g, '$1') : inside, Math.min(close + 1, end));
    } else if (char === '\\' && at + 1 < end) {
      if (text[at + 1] === '\n') at += 2;
      else shield(text[at + 1] as string, at + 2);
    } else if (char === '$' && source.expressions && text[at + 1] === '(') {
      const computed = readExpression(source, at);
      problem ??= computed.problem;
      shield(computed.value, computed.end);
    } else {
      value += char;
      at++;
    }
  }
  return wordOf(value, start, at, shields.length > 0 ? shields : undefined, problem);
}
