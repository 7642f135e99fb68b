import type { Draft } from '../editor/draft.js';
import { lineEdge, step } from '../editor/motion.js';
import type { Command } from './command.js';
import { acrossLines, alongLine, columnOf, indentEnd, lineEnd, lineStart, ontoCharacter } from './lines.js';
import type { ViState } from './state.js';
import { Words } from './words.js';

/** Where a motion leads. An operator takes the character there only if it is `inclusive`. */
export interface Move {
  readonly to: number;
  readonly kind: 'exclusive' | 'inclusive' | 'linewise';
  /** The column for `j` and `k` to keep to. */
  readonly column?: number;
}

const exclusive = (to: number): Move => ({ to, kind: 'exclusive' });
const inclusive = (to: number): Move => ({ to, kind: 'inclusive' });
const oppositeFinds: Readonly<Record<string, string>> = { f: 'F', F: 'f', t: 'T', T: 't' };

export const isFind = ({ key }: Command): boolean => key in oppositeFinds;

/** Takes a step `count` times, or until it leads nowhere new. */
function repeatStep(from: number, count: number, next: (at: number) => number): number {
  let at = from;
  for (let left = count, before = -1; left > 0 && at !== before; left--) [before, at] = [at, next(at)];
  return at;
}

function byWords(draft: Draft, { key, operator, count = 1 }: Command): Move | undefined {
  const { cursor } = draft;
  const words = new Words(draft, 'WBE'.includes(key));
  if ('bB'.includes(key))
    return cursor > 0 ? exclusive(repeatStep(cursor, count, (at) => words.previousStart(at))) : undefined;
  if ('eE'.includes(key)) return inclusive(repeatStep(cursor, count, (at) => words.nextEnd(at)));
  // `cw` leaves the blanks after the word.
  if (operator === 'c' && !words.isBlankAt(cursor))
    return inclusive(repeatStep(words.lastCharacter(cursor), count - 1, (at) => words.nextEnd(at)));
  const lastWord = repeatStep(cursor, count - 1, (at) => words.nextStart(at));
  return exclusive(operator ? words.nextStartInLine(lastWord) : words.nextStart(lastWord));
}

/** `f`, `F`, `t` and `T`. A `t` that is repeated passes the character that it already stands next to. */
function find(draft: Draft, { key, argument = '', count = 1 }: Command, isRepeat: boolean): Move | undefined {
  const direction = 'ft'.includes(key) ? 1 : -1;
  const stopsShort = 'tT'.includes(key);
  const edge = lineEdge(draft, draft.cursor, direction);
  let at = alongLine(draft, draft.cursor, stopsShort && isRepeat && count === 1 ? 1 : 0, direction);
  for (let left = count; left > 0; ) {
    if ((edge - at) * direction <= 0) return undefined;
    at = step(draft, at, direction);
    if (draft.text.startsWith(argument, at)) left--;
  }
  const to = stopsShort ? step(draft, at, direction > 0 ? -1 : 1) : at;
  return direction > 0 ? inclusive(to) : exclusive(to);
}

function findAgain({ draft, lastFind }: ViState, { key, count }: Command): Move | undefined {
  if (!lastFind) return undefined;
  const again = key === ';' ? lastFind.key : (oppositeFinds[lastFind.key] as string);
  return find(draft, { ...lastFind, key: again, count }, true);
}

/** The start of a line up to `count` away; nothing if the cursor cannot go that way at all. */
function otherLine(draft: Draft, count: number, direction: -1 | 1): number | undefined {
  const start = acrossLines(draft, draft.cursor, count, direction);
  return count > 0 && start === lineStart(draft, draft.cursor) ? undefined : start;
}

function vertically({ draft, column: kept }: ViState, count: number, direction: -1 | 1): Move | undefined {
  const start = otherLine(draft, count, direction);
  const column = kept ?? columnOf(draft, draft.cursor);
  return start === undefined ? undefined : { to: alongLine(draft, start, column), kind: 'linewise', column };
}

function toLine(draft: Draft, start: number | undefined): Move | undefined {
  if (start === undefined) return undefined;
  return { to: ontoCharacter(draft, indentEnd(draft, start)), kind: 'linewise' };
}

/** Where a command's motion leads; nothing if it has none, or it cannot be made. */
export function moveFor(state: ViState, command: Command): Move | undefined {
  const { draft } = state;
  const { cursor } = draft;
  const { key, operator, count = 1 } = command;
  if ('wWbBeE'.includes(key)) return byWords(draft, command);
  if (isFind(command)) return find(draft, command, false);
  switch (key) {
    case 'h':
      return exclusive(alongLine(draft, cursor, count, -1));
    case 'l':
    case ' ':
      return exclusive(alongLine(draft, cursor, count));
    case '0':
      return exclusive(lineStart(draft, cursor));
    case '^':
      return exclusive(ontoCharacter(draft, indentEnd(draft, cursor)));
    case '$': {
      const start = otherLine(draft, count - 1, 1);
      return start === undefined ? undefined : { ...inclusive(lineEnd(draft, start)), column: Infinity };
    }
    case ';':
    case ',':
      return findAgain(state, command);
    case 'j':
    case 'k':
      return vertically(state, count, key === 'j' ? 1 : -1);
    case 'g':
      return command.argument === 'g' ? toLine(draft, acrossLines(draft, 0, count - 1)) : undefined;
    case 'G':
      return toLine(draft, acrossLines(draft, 0, (command.count ?? Infinity) - 1));
    // An operator that is doubled, as in `dd`, works on lines.
    case operator:
      return toLine(draft, otherLine(draft, count - 1, 1));
    default:
      return undefined;
  }
}
