import type { Draft } from '../editor/draft.js';
import type { Command } from './command.js';
import { joinLines, mapCharacters, put, replaceCharacters, switchCase, undoOrRedo } from './edits.js';
import { enterInsert, leaveInsert, typeAgain } from './insert.js';
import { alongLine } from './lines.js';
import { isFind, moveFor } from './motions.js';
import { operate } from './operators.js';
import { type Change, moveCursor, type ViState } from './state.js';
import { isTextObject } from './text-objects.js';
import { changeSelection, extentOf, selectExtent, selectObject } from './visual.js';

/** The commands of normal mode that change the text with no motion. */
function editAtCursor(
  { draft, register }: ViState,
  { key, argument = '', count = 1 }: Command,
): Draft | undefined {
  switch (key) {
    case 'p':
    case 'P':
      return register && put(draft, register, key === 'p', count);
    case 'r':
      return replaceCharacters(draft, argument, count);
    case '~':
      return mapCharacters(
        draft,
        { start: draft.cursor, end: alongLine(draft, draft.cursor, count) },
        switchCase,
      );
    case 'J':
      return joinLines(draft, Math.max(count - 1, 1));
    default:
      return undefined;
  }
}

function changeText(state: ViState, command: Command): ViState | undefined {
  if (state.selection) return changeSelection(state, state.selection, command);
  if (command.operator) return operate(state, command.operator, command);
  const draft = editAtCursor(state, command);
  return draft ? { ...state, draft } : enterInsert(state, command.key);
}

/** Keeps a change for `.`. One that goes on in insert mode is kept when that ends. */
function remember(state: ViState, change: Change): ViState {
  const { operator, key } = change.command;
  if ((operator ?? key.toLowerCase()) === 'y') return state;
  return state.insertion
    ? { ...state, insertion: { ...state.insertion, change } }
    : { ...state, lastChange: change };
}

/** `.`. A count takes the place of the one that the change had. */
function repeatChange(state: ViState, count: number | undefined): ViState | undefined {
  if (!state.lastChange) return undefined;
  const { extent, typed, command: last } = state.lastChange;
  const command = { ...last, count: count ?? last.count };
  const changed = changeText(extent ? selectExtent(state, extent) : state, command);
  const next = changed && remember(changed, { command, extent });
  return next?.insertion && typed ? leaveInsert({ ...next, draft: typeAgain(next.draft, typed) }) : next;
}

/** `v` and `V` start a selection, change its kind, or end it. */
function toggleSelection(state: ViState, isLinewise: boolean): ViState {
  const { selection, draft } = state;
  const anchor = selection?.anchor ?? draft.cursor;
  return { ...state, selection: selection?.isLinewise === isLinewise ? undefined : { anchor, isLinewise } };
}

function act(state: ViState, command: Command): ViState | undefined {
  const { draft, selection } = state;
  const { key, operator, count } = command;
  if (selection && isTextObject(command)) return selectObject(state, selection, command);
  if (selection && key === 'o')
    return moveCursor({ ...state, selection: { ...selection, anchor: draft.cursor } }, selection.anchor);
  if (!selection && !operator && key === '.') return repeatChange(state, count);
  if (!selection && !operator && key === 'u')
    return { ...state, draft: undoOrRedo(draft, 'undo', count ?? 1) };
  const changed = changeText(state, command);
  return changed && remember(changed, { command, extent: selection && extentOf(draft, selection) });
}

/** Runs a command of normal or visual mode. One that is unknown, or cannot be done, leaves the draft as it is. */
export function runCommand(previous: ViState, command: Command): ViState {
  const state = isFind(command) ? { ...previous, lastFind: command } : previous;
  if (!command.operator) {
    if ('vV'.includes(command.key)) return toggleSelection(state, command.key === 'V');
    const move = moveFor(state, command);
    if (move) return { ...moveCursor(state, move.to), column: move.column };
  }
  const next = act(state, command);
  return next ? { ...next, column: undefined } : state;
}
