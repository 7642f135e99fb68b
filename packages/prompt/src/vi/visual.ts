import { type Draft, replace } from '../editor/draft.js';
import { step } from '../editor/motion.js';
import type { Command } from './command.js';
import { joinLines, mapCharacters, putOver, switchCase } from './edits.js';
import { repeated } from './insert.js';
import {
  acrossLines,
  alongLine,
  countCharacters,
  indentEnd,
  lineEnd,
  lineStart,
  linesBetween,
} from './lines.js';
import { applyOperator } from './operators.js';
import { type Extent, moveCursor, type Region, type Selection, type ViState } from './state.js';
import { textObject } from './text-objects.js';

/** The keys that stand for an operator. A capital works on whole lines. */
const operators: Readonly<Record<string, string>> = { d: 'd', x: 'd', c: 'c', s: 'c', y: 'y' };
const caseChanges: Readonly<Record<string, (character: string) => string>> = {
  '~': switchCase,
  u: (character) => character.toLowerCase(),
  U: (character) => character.toUpperCase(),
};

/** The text that is selected. The characters at both ends belong to it. */
export function selectedRegion(draft: Draft, { anchor, isLinewise }: Selection): Region {
  const [first, last] = [Math.min(anchor, draft.cursor), Math.max(anchor, draft.cursor)];
  return isLinewise
    ? linesBetween(draft, first, last)
    : { start: first, end: step(draft, last, 1), isLinewise };
}

export function extentOf(draft: Draft, { anchor, isLinewise }: Selection): Extent {
  const [first, last] = [Math.min(anchor, draft.cursor), Math.max(anchor, draft.cursor)];
  let linesBelow = 0;
  for (let end = lineEnd(draft, first); end < last; end = lineEnd(draft, end + 1)) linesBelow++;
  const column = countCharacters(draft, Math.max(first, lineStart(draft, last)), last);
  return { linesBelow, column: last === lineEnd(draft, last) ? Infinity : column, isLinewise };
}

/** Selects as much text from the cursor as an earlier selection had. */
export function selectExtent(state: ViState, { linesBelow, column, isLinewise }: Extent): ViState {
  const { draft } = state;
  const from = linesBelow > 0 ? acrossLines(draft, draft.cursor, linesBelow) : draft.cursor;
  const selection = { anchor: draft.cursor, isLinewise };
  return moveCursor({ ...state, selection }, alongLine(draft, from, column));
}

/** Selects a text object. A selection that has been begun grows by a word instead. */
export function selectObject(state: ViState, { anchor }: Selection, command: Command): ViState | undefined {
  const { draft } = state;
  const growth = /w/i.test(command.argument ?? '') ? Math.sign(draft.cursor - anchor) : 0;
  const cursor = growth === 0 ? draft.cursor : step(draft, draft.cursor, growth > 0 ? 1 : -1);
  const object = textObject({ ...draft, cursor }, command);
  if (!object || object.start === object.end) return undefined;
  const selection = { anchor: growth === 0 ? object.start : anchor, isLinewise: false };
  return moveCursor({ ...state, selection }, growth < 0 ? object.start : step(draft, object.end, -1));
}

/** Puts the register in place of a region. With `p` the two change places; `P` keeps the register. */
function putInstead(state: ViState, region: Region, { key, count = 1 }: Command): ViState | undefined {
  const { draft, register } = state;
  if (!register) return undefined;
  const next = key === 'p' ? applyOperator(state, 'y', region) : state;
  if (!register.isLinewise && !region.isLinewise)
    return { ...next, draft: putOver(draft, region, register.text, count) };
  const lines = repeated(`${register.text}\n`, count);
  const replaced = replace(draft, region, region.isLinewise ? lines.slice(0, -1) : `\n${lines}`);
  const firstLine = region.isLinewise ? region.start : region.start + 1;
  return moveCursor({ ...next, draft: replaced }, indentEnd(replaced, firstLine));
}

/** Acts on the selection, and ends it. It gives nothing for a key that does not act on one. */
export function changeSelection(
  selected: ViState,
  selection: Selection,
  command: Command,
): ViState | undefined {
  const { key, argument = '' } = command;
  const operator = operators[key.toLowerCase()];
  const isLinewise = selection.isLinewise || (operator !== undefined && key !== key.toLowerCase());
  const region = selectedRegion(selected.draft, { ...selection, isLinewise });
  const state = moveCursor({ ...selected, selection: undefined }, region.start);
  if (operator) return applyOperator(state, operator, region);
  if (key === 'p' || key === 'P') return putInstead(state, region, command);
  if (key === 'J') {
    const { linesBelow } = extentOf(selected.draft, selection);
    return { ...state, draft: joinLines(state.draft, Math.max(linesBelow, 1)) ?? state.draft };
  }
  const map = key === 'r' ? () => argument : caseChanges[key];
  return map && moveCursor({ ...state, draft: mapCharacters(state.draft, region, map) }, region.start);
}
