import type { LineProblem } from '../words/problem.js';
import type { Token } from '../words/word.js';
import { type LineOptions, readLine } from './line.js';

/** Splits a line into words. It never throws: an unclosed quote runs to the end, and is among the `problems`. */
export function tokenize(
  line: string,
  options: Omit<LineOptions, 'cursor'> = {},
): { tokens: Token[]; problems: LineProblem[] } {
  const source = readLine(line, options);
  const tokens: Token[] = [];
  const problems: LineProblem[] = [];
  for (let word = source.wordAt(0); word; word = source.wordAt(word.next)) {
    tokens.push({ value: word.value, start: word.start, end: word.end });
    if (word.problem) problems.push(word.problem);
  }
  return { tokens, problems };
}
