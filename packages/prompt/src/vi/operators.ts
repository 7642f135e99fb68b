import { type Draft, type Range, replace } from '../editor/draft.js';
import { step } from '../editor/motion.js';
import type { Command } from './command.js';
import { startInsert } from './insert.js';
import {
  indentEnd,
  isLineEnd,
  lineEnd,
  lineStart,
  linesBetween,
  ontoCharacter,
  skipBlanks,
} from './lines.js';
import { moveFor } from './motions.js';
import { moveCursor, type Region, type ViState } from './state.js';
import { isTextObject, textObject } from './text-objects.js';

/** Deletes (`d`), changes (`c`) or yanks (`y`) a region. The cursor is where an undo should leave it. */
export function applyOperator(state: ViState, operator: string, region: Region): ViState {
  const { draft } = state;
  const { start, end, isLinewise } = region;
  const text = draft.text.slice(start, end);
  const keepsRegister = text === '' && !isLinewise && operator !== 'y';
  const yanked = keepsRegister ? state : { ...state, register: { text, isLinewise } };
  if (operator === 'y') return yanked;
  if (operator === 'c') return startInsert({ ...yanked, draft: replace(draft, region, '') }, draft);
  if (!isLinewise) return { ...yanked, draft: replace(draft, region, '') };
  const withBreak =
    end < draft.text.length ? { start, end: end + 1 } : { start: Math.max(start - 1, 0), end };
  const rest = replace(draft, withBreak, '');
  return moveCursor({ ...yanked, draft: rest }, indentEnd(rest, rest.cursor));
}

/** Vim's rules for characters that span lines: see `:help exclusive-linewise` and `:help d-special`. */
function regionOf(draft: Draft, { start, end }: Range, isExclusive: boolean, operator: string): Region {
  if (end <= lineEnd(draft, start)) return { start, end, isLinewise: false };
  const startsLine = start <= indentEnd(draft, start);
  if (isExclusive && end === lineStart(draft, end))
    return startsLine ? linesBetween(draft, start, end - 1) : { start, end: end - 1, isLinewise: false };
  const takesLines = operator === 'd' && startsLine && isLineEnd(draft, skipBlanks(draft, end));
  return takesLines ? linesBetween(draft, start, end) : { start, end, isLinewise: false };
}

/** Applies an operator to its motion or text object. It gives nothing if there is no such text. */
export function operate(state: ViState, operator: string, command: Command): ViState | undefined {
  const { draft } = state;
  const applyFrom = (cursor: number, region: Region): ViState =>
    applyOperator(moveCursor(state, cursor), operator, region);
  if (isTextObject(command)) {
    const object = textObject(draft, command);
    return object && applyFrom(object.start, regionOf(draft, object, true, operator));
  }
  const move = moveFor(state, command);
  if (!move) return undefined;
  const [start, end] = [Math.min(draft.cursor, move.to), Math.max(draft.cursor, move.to)];
  if (move.kind === 'linewise') {
    const cursor = command.key === 'y' ? draft.cursor : Math.min(draft.cursor, ontoCharacter(draft, move.to));
    return applyFrom(cursor, linesBetween(draft, start, end));
  }
  const isExclusive = move.kind === 'exclusive';
  const range = { start, end: isExclusive || isLineEnd(draft, end) ? end : step(draft, end, 1) };
  return applyFrom(start, regionOf(draft, range, isExclusive, operator));
}
