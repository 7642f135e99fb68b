import { type Draft, type Range, replace, travel } from '../editor/draft.js';
import { step } from '../editor/motion.js';
import { asOneChange, repeated } from './insert.js';
import {
  alongLine,
  countCharacters,
  indentEnd,
  isBlank,
  isLineEnd,
  lineEnd,
  lineStart,
  skipBlanks,
} from './lines.js';
import type { Register } from './state.js';

/** Replaces a range with `count` copies of a register, and leaves the cursor where vi does. */
export function putOver(draft: Draft, range: Range, text: string, count: number): Draft {
  const next = replace(draft, range, repeated(text, count));
  if (text === '') return next;
  return { ...next, cursor: text.includes('\n') ? range.start : step(next, next.cursor, -1) };
}

/** `p` and `P`. */
export function put(draft: Draft, { text, isLinewise }: Register, isAfter: boolean, count: number): Draft {
  const { cursor } = draft;
  if (!isLinewise) {
    const at = alongLine(draft, cursor, isAfter ? 1 : 0);
    return putOver(draft, { start: at, end: at }, text, count);
  }
  const at = isAfter ? lineEnd(draft, cursor) : lineStart(draft, cursor);
  const next = replace(draft, { start: at, end: at }, repeated(isAfter ? `\n${text}` : `${text}\n`, count));
  return { ...next, cursor: indentEnd(next, isAfter ? at + 1 : at) };
}

/** Replaces each character of a range but its line breaks, and puts the cursor after it. */
export function mapCharacters(draft: Draft, range: Range, map: (character: string) => string): Draft {
  let text = '';
  for (let at = range.start, next = at; at < range.end; at = next) {
    next = step(draft, at, 1);
    text += isLineEnd(draft, at) ? '\n' : map(draft.text.slice(at, next));
  }
  return replace(draft, range, text);
}

export function switchCase(character: string): string {
  const lower = character.toLowerCase();
  return lower === character ? character.toUpperCase() : lower;
}

/** `r`. It gives nothing if the line has too few characters left. */
export function replaceCharacters(draft: Draft, character: string, count: number): Draft | undefined {
  const range = { start: draft.cursor, end: alongLine(draft, draft.cursor, count) };
  if (countCharacters(draft, range.start, range.end) < count) return undefined;
  const next = mapCharacters(draft, range, () => character);
  return { ...next, cursor: step(next, next.cursor, -1) };
}

/** `J`: takes away `breaks` line breaks, each with the indent after it. It gives nothing on the last line. */
export function joinLines(draft: Draft, breaks: number): Draft | undefined {
  let joined = draft;
  for (let left = breaks; left > 0; left--) {
    const { text } = joined;
    const start = lineEnd(joined, joined.cursor);
    if (start === text.length) break;
    const end = skipBlanks(joined, start + 1);
    const hasBothSides = start > lineStart(joined, start) && !isLineEnd(joined, end);
    const space = hasBothSides && !isBlank(text[start - 1]) && text[end] !== ')' ? ' ' : '';
    joined = { ...replace(joined, { start, end }, space), cursor: start };
  }
  return joined === draft ? undefined : asOneChange(draft, joined);
}

/** `u` and Ctrl+R. Both leave the cursor where the change was made. */
export function undoOrRedo(draft: Draft, direction: 'undo' | 'redo', count: number): Draft {
  let next = draft;
  for (let left = Math.min(count, draft[direction].length); left > 0; left--) {
    const cursor = next[direction].at(-1)?.cursor ?? 0;
    next = travel({ ...next, cursor }, direction);
  }
  const fold = next.folds.find(({ start, end }) => start < next.cursor && next.cursor < end);
  return { ...next, cursor: fold?.start ?? Math.min(next.cursor, next.text.length) };
}
