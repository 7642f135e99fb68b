import { type Draft, replace, setText } from '../editor/draft.js';
import { alongLine, countCharacters, indentEnd, lineEnd, lineStart } from './lines.js';
import { moveCursor, type Typed, type ViState } from './state.js';

/** A count that would make more text than this is taken for a slip, and ignored. */
const longestRepetition = 1_000_000;

export function repeated(text: string, count: number): string {
  return text.repeat(text.length * count > longestRepetition ? 1 : count);
}

/** Makes all that happened between two drafts one step for undo. */
export function asOneChange(before: Draft, after: Draft): Draft {
  const { undo, redo } = before.text === after.text ? before : setText(before, after.text);
  return { ...after, undo, redo, last: undefined };
}

export function startInsert(state: ViState, undoTo: Draft = state.draft): ViState {
  return { ...state, pending: '', selection: undefined, insertion: { undoTo, start: state.draft } };
}

function openLine(state: ViState, at: number, cursor: number): ViState {
  const draft = { ...replace(state.draft, { start: at, end: at }, '\n'), cursor };
  return startInsert({ ...state, draft }, state.draft);
}

/** Acts on a key that starts insert mode, such as `A`. Any other gives nothing. */
export function enterInsert(state: ViState, key: string): ViState | undefined {
  const { draft } = state;
  const [start, end] = [lineStart(draft, draft.cursor), lineEnd(draft, draft.cursor)];
  if (key === 'o') return openLine(state, end, end + 1);
  if (key === 'O') return openLine(state, start, start);
  const places = {
    i: draft.cursor,
    a: alongLine(draft, draft.cursor, 1),
    I: indentEnd(draft, start),
    A: end,
  };
  return key in places ? startInsert(moveCursor(state, places[key as keyof typeof places])) : undefined;
}

/** It compares the drafts, so that completions and pastes count as well as keys. */
function typedBetween(start: Draft, end: Draft): Typed {
  let kept = 0;
  while (kept < Math.min(start.cursor, end.cursor) && start.text[kept] === end.text[kept]) kept++;
  return { erased: countCharacters(start, kept, start.cursor), text: end.text.slice(kept, end.cursor) };
}

export function typeAgain(draft: Draft, { erased, text }: Typed): Draft {
  return replace(draft, { start: alongLine(draft, draft.cursor, erased, -1), end: draft.cursor }, text);
}

/** Ends a stay in insert mode, as one step for `u` and `.`, and leaves the cursor where it is. */
export function closeInsertion(state: ViState): ViState {
  const { insertion, draft } = state;
  if (!insertion) return state;
  const typed = typedBetween(insertion.start, draft);
  const change = insertion.change ?? (typed.text === '' ? undefined : { command: { key: 'i' } });
  return {
    ...state,
    draft: asOneChange(insertion.undoTo, draft),
    insertion: undefined,
    lastChange: change ? { ...change, typed } : state.lastChange,
  };
}

/** What a count adds to the text that was typed, as in `3i`. That of `3s` or `3cw` has been used up. */
function copiesFor({ insertion, draft }: ViState): string {
  const { command, extent } = insertion?.change ?? {};
  if (!insertion || !command?.count || command.operator || extent) return '';
  const { text } = typedBetween(insertion.start, draft);
  const copy = 'oO'.includes(command.key) ? `\n${text}` : text;
  return repeated(copy, command.count).slice(copy.length);
}

/** Escape in insert mode. */
export function leaveInsert(state: ViState): ViState {
  const closed = closeInsertion(state);
  const copied = typeAgain(closed.draft, { erased: 0, text: copiesFor(state) });
  const draft = asOneChange(state.insertion?.undoTo ?? state.draft, copied);
  return moveCursor({ ...closed, draft }, alongLine(draft, draft.cursor, 1, -1));
}
