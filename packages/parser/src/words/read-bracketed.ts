import { readExpression } from './expression.js';
import { type LineProblem, tooDeep, unclosed } from './problem.js';
import { isSpace, type Source, type Word, wordOf } from './word.js';

/** Reads from the bracket at `start` to its partner, keeping the text between as typed, for a list or JSON. */
export function readBracketed(source: Source, start: number): Word {
  const { text, end, nesting } = source;
  let problem: LineProblem | undefined;
  let [value, kept, depth] = ['', start, 0];
  let [quoteAt, previous] = [-1, ''];
  const upTo = (stop: number): Word =>
    wordOf(value + text.slice(kept, stop), start, stop, undefined, problem);

  for (let at = start; at < end; at++) {
    const char = text[at] as string;
    if (quoteAt >= 0) {
      if (char === '\\' && text[quoteAt] === '"') at++;
      else if (char === text[quoteAt]) quoteAt = -1;
    } else if ((char === '"' || char === "'") && ',[{:'.includes(previous)) {
      quoteAt = at;
    } else if (char === '[' || char === '{') {
      if (++depth > nesting) {
        problem = tooDeep(at, nesting);
        return upTo(end);
      }
    } else if (char === ']' || char === '}') {
      if (--depth === 0) return upTo(at + 1);
    } else if (char === '$' && source.expressions && text[at + 1] === '(') {
      const computed = readExpression(source, at);
      problem ??= computed.problem;
      value += text.slice(kept, at) + computed.value;
      kept = computed.end;
      at = kept - 1;
    }
    if (!isSpace(char.charCodeAt(0))) previous = char;
  }
  problem ??=
    quoteAt >= 0
      ? unclosed('quote', quoteAt, text[quoteAt] as string)
      : unclosed('bracket', start, text[start] === '[' ? ']' : '}');
  return upTo(end);
}
