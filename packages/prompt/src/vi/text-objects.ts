import type { Draft, Range } from '../editor/draft.js';
import { step } from '../editor/motion.js';
import type { Command } from './command.js';
import { indentEnd, isBlank, isLineEnd, lineEnd, lineStart, skipBlanks } from './lines.js';
import { Words } from './words.js';

/** Each pair, followed by any other key that names it. */
const brackets = ['()b', '[]', '{}B', '<>'];

/** `iw` counts a run of blanks as a word. */
function innerWords(draft: Draft, words: Words, count: number): Range | undefined {
  let end = words.runEnd(draft.cursor);
  for (let left = count - 1; left > 0; left--) {
    if (isLineEnd(draft, end)) return undefined;
    end = words.runEnd(end);
  }
  return { start: words.runStart(draft.cursor), end };
}

/** `aw` takes the blanks after the words, or else those before them, but not an indent. */
function aroundWords(draft: Draft, words: Words, count: number): Range | undefined {
  const start = words.runStart(draft.cursor);
  let end = start;
  for (let left = count; left > 0; left--) {
    end = skipBlanks(draft, end);
    if (isLineEnd(draft, end)) return undefined;
    end = words.runEnd(end);
  }
  if (words.isBlankAt(start)) return { start, end };
  if (isBlank(draft.text[end])) return { start, end: skipBlanks(draft, end) };
  const followsBlank = start > indentEnd(draft, start) && isBlank(draft.text[start - 1]);
  return { start: followsBlank ? words.runStart(start - 1) : start, end };
}

/** The places in a range of any of some characters, leaving out those after a backslash. */
function placesOf(draft: Draft, characters: string, { start, end }: Range): number[] {
  const places: number[] = [];
  for (let at = start; at < end; at = step(draft, at, 1)) {
    if (draft.folds.some((fold) => fold.start === at)) continue;
    if (draft.text[at] === '\\') at++;
    else if (characters.includes(draft.text.charAt(at))) places.push(at);
  }
  return places;
}

/** The quotes on each side of the cursor, or else the line's first pair. On a quote, pairs count from the line's start. */
function quoted(draft: Draft, { key, argument = '', count = 1 }: Command): Range | undefined {
  const { text, cursor } = draft;
  const line = { start: lineStart(draft, cursor), end: lineEnd(draft, cursor) };
  const quotes = placesOf(draft, argument, line);
  const last = quotes.findLastIndex((at) => at <= cursor);
  const first = quotes[last] === cursor ? last - (last % 2) : Math.max(last, 0);
  const [open, close] = quotes.slice(first);
  if (open === undefined || close === undefined) return undefined;
  if (key === 'i') return count > 1 ? { start: open, end: close + 1 } : { start: open + 1, end: close };
  if (isBlank(text[close + 1])) return { start: open, end: skipBlanks(draft, close + 1) };
  const start = isBlank(text[open - 1]) ? new Words(draft, true).runStart(open - 1) : open;
  return { start, end: close + 1 };
}

/** The pairs of brackets, in the order that they close, so that an inner one comes before those around it. */
function pairsOf(draft: Draft, pair: string): Range[] {
  const opened: number[] = [];
  return placesOf(draft, pair, { start: 0, end: draft.text.length }).flatMap((at) => {
    if (draft.text[at] === pair[0]) {
      opened.push(at);
      return [];
    }
    const start = opened.pop();
    return start === undefined ? [] : { start, end: at + 1 };
  });
}

/** The brackets around the cursor, or else the next ones. Inside them, one with a line to itself keeps that line. */
function bracketed(draft: Draft, pair: string, { key, count = 1 }: Command): Range | undefined {
  const { cursor } = draft;
  const pairs = pairsOf(draft, pair);
  const around = pairs.filter(({ start, end }) => start <= cursor && cursor < end);
  const ahead = pairs.filter(({ start }) => start > cursor).sort((a, b) => a.start - b.start);
  const found = (around.length > 0 ? around : ahead)[count - 1];
  if (!found || key === 'a') return found;
  const [inside, close] = [found.start + 1, found.end - 1];
  const start = isLineEnd(draft, inside) ? inside + 1 : inside;
  return { start, end: indentEnd(draft, close) === close ? lineStart(draft, close) : close };
}

export const isTextObject = ({ key }: Command): boolean => key === 'i' || key === 'a';

/** The text object at the cursor, such as `iw` or `a"`, if there is one. */
export function textObject(draft: Draft, command: Command): Range | undefined {
  const { key, argument = '', count = 1 } = command;
  if ('wW'.includes(argument))
    return (key === 'i' ? innerWords : aroundWords)(draft, new Words(draft, argument === 'W'), count);
  if ('"\'`'.includes(argument)) return quoted(draft, command);
  const pair = brackets.find((names) => names.includes(argument));
  return pair ? bracketed(draft, pair.slice(0, 2), command) : undefined;
}
