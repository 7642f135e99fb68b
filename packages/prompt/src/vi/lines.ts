import type { Draft } from '../editor/draft.js';
import { lineEdge, step } from '../editor/motion.js';
import type { Region } from './state.js';

export const lineStart = (draft: Draft, at: number): number => lineEdge(draft, at, -1);
export const lineEnd = (draft: Draft, at: number): number => lineEdge(draft, at, 1);

export const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** Whether `at` is at a line break or the end of the text. A fold that starts with a break is a character. */
export function isLineEnd({ text, folds }: Draft, at: number): boolean {
  return at >= text.length || (text[at] === '\n' && !folds.some(({ start }) => start === at));
}

/** The first place from `at` that holds no space or tab. */
export function skipBlanks(draft: Draft, at: number): number {
  let place = at;
  while (isBlank(draft.text[place])) place = step(draft, place, 1);
  return place;
}

/** Where the indent of the line around `at` ends. */
export const indentEnd = (draft: Draft, at: number): number => skipBlanks(draft, lineStart(draft, at));

/** In normal mode the cursor stands on a character, so it is at a line's end only if the line is empty. */
export function ontoCharacter(draft: Draft, at: number): number {
  return isLineEnd(draft, at) && at > lineStart(draft, at) ? step(draft, at, -1) : at;
}

/** Up to `count` characters along the line. */
export function alongLine(draft: Draft, at: number, count: number, direction: -1 | 1 = 1): number {
  const edge = lineEdge(draft, at, direction);
  let place = at;
  for (let left = count; left > 0 && (edge - place) * direction > 0; left--)
    place = step(draft, place, direction);
  return place;
}

export function countCharacters(draft: Draft, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at = step(draft, at, 1)) count++;
  return count;
}

export const columnOf = (draft: Draft, at: number): number =>
  countCharacters(draft, lineStart(draft, at), at);

/** The start of the line that is up to `count` lines below or above `at`. */
export function acrossLines(draft: Draft, at: number, count: number, direction: -1 | 1 = 1): number {
  let place = at;
  for (let left = count; left > 0; left--) {
    const next = lineEdge(draft, place, direction) + direction;
    if (next < 0 || next > draft.text.length) break;
    place = next;
  }
  return lineStart(draft, place);
}

/** The whole lines from one place to a later one. */
export function linesBetween(draft: Draft, start: number, end: number): Region {
  return { start: lineStart(draft, start), end: lineEnd(draft, end), isLinewise: true };
}
