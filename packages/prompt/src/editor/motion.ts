import type { Draft } from './draft.js';

type Direction = -1 | 1;

/** Segmenting costs more than its input's length on Node 20, so it only ever sees this much on each side. */
const reach = 256;
const goesWhole = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Variation_Selector}\n]|\u20e3/u;
const simple = /^[ -~\n\t]*$/;

/** The next boundary between graphemes, from `at`. */
function stepGrapheme(text: string, at: number, direction: Direction): number {
  const unit = direction < 0 ? at - 1 : at;
  if (unit < 0 || unit >= text.length) return at;
  if (simple.test(text.slice(Math.max(unit - 1, 0), unit + 2))) return at + direction;
  let from = Math.max(unit - reach, 0);
  // Flags pair up from the start of their run.
  while (from > 0 && /[\ud800-\udfff]/.test(text.charAt(from)) && unit - from < reach * 16) from--;
  const found = new Intl.Segmenter().segment(text.slice(from, unit + reach)).containing(unit - from);
  if (!found) return at + direction;
  return from + found.index + (direction < 0 ? 0 : found.segment.length);
}

/** Moves a place that lies within a fold to the fold's edge. */
function clearOfFolds({ folds }: Draft, at: number, direction: Direction): number {
  const fold = folds.find(({ start, end }) => start < at && at < end);
  if (!fold) return at;
  return direction < 0 ? fold.start : fold.end;
}

/** One grapheme or fold from `at`. */
export function step(draft: Draft, at: number, direction: Direction): number {
  return clearOfFolds(draft, stepGrapheme(draft.text, at, direction), direction);
}

/**
 * Where Backspace deletes from. A vowel sign or an accent is typed by itself, so it goes by itself; an emoji, a
 * character with its variation selector, and a fold go whole.
 */
export function backspaceStart(draft: Draft): number {
  const { text, cursor, folds } = draft;
  const start = step(draft, cursor, -1);
  const cluster = text.slice(start, cursor);
  if (folds.some((fold) => fold.end === cursor) || goesWhole.test(cluster)) return start;
  return cursor - ([...cluster].at(-1)?.length ?? 0);
}

/** The far edge of the next word from the cursor, where `letter` matches what words are made of. */
export function stepWord(
  draft: Draft,
  direction: Direction,
  letter = /[\p{L}\p{N}\p{M}_\ud800-\udfff]/u,
): number {
  const { text } = draft;
  let at = draft.cursor;
  for (const inWord of [false, true]) {
    const ahead = (): string => text.charAt(direction < 0 ? at - 1 : at);
    while (ahead() !== '' && letter.test(ahead()) === inWord) at += direction;
  }
  if (at === draft.cursor) return at;
  return step(draft, at - direction, direction);
}

/** The start or end of the line around `at`. The line breaks in a fold do not count. */
export function lineEdge(draft: Draft, at: number, direction: Direction): number {
  const { text, folds } = draft;
  const found = direction > 0 ? text.indexOf('\n', at) : at > 0 ? text.lastIndexOf('\n', at - 1) : -1;
  if (found === -1) return direction < 0 ? 0 : text.length;
  const fold = folds.find(({ start, end }) => start <= found && found < end);
  if (fold) return lineEdge(draft, direction < 0 ? fold.start : fold.end, direction);
  return direction < 0 ? found + 1 : found;
}

/** The same column of the line above or below; nothing if there is no such line. */
export function stepLine(draft: Draft, direction: Direction): number | undefined {
  const neighbour = lineEdge(draft, draft.cursor, direction) + direction;
  if (neighbour < 0 || neighbour > draft.text.length) return undefined;
  const end = lineEdge(draft, neighbour, 1);
  let target = lineEdge(draft, neighbour, -1);
  for (
    let at = lineEdge(draft, draft.cursor, -1);
    at < draft.cursor && target < end;
    at = step(draft, at, 1)
  ) {
    target = step(draft, target, 1);
  }
  return Math.min(target, end);
}
