/** A stretch of text, in UTF-16 units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A large paste, which is shown as a label and moved over as one character. */
interface Fold extends Range {
  readonly lines: number;
}

/** A replacement, with the cursor and folds that it leaves. */
interface Change extends Range {
  readonly text: string;
  readonly cursor: number;
  readonly folds: readonly Fold[];
}

/** The text being edited. It is never changed in place. */
export interface Draft {
  readonly text: string;
  readonly cursor: number;
  /** In order. */
  readonly folds: readonly Fold[];
  readonly undo: readonly Change[];
  readonly redo: readonly Change[];
  /** Killed text, newest first. */
  readonly kills: readonly string[];
  /** What the last key did, where the next one may carry it on. */
  readonly last?: 'type' | 'kill' | 'yank' | undefined;
}

export const emptyDraft: Draft = {
  text: '',
  cursor: 0,
  folds: [],
  undo: [],
  redo: [],
  kills: [],
  last: undefined,
};

const undoDepth = 200;

/** The draft after a change, with the lists that it is given. */
function apply(draft: Draft, change: Change, undo: Draft['undo'], redo: Draft['redo']): Draft {
  const { start, end, cursor, folds } = change;
  const text = draft.text.slice(0, start) + change.text + draft.text.slice(end);
  return { text, cursor, folds, undo, redo, kills: draft.kills, last: undefined };
}

/** What takes a change back. */
function inverseOf({ text, cursor, folds }: Draft, change: Change): Change {
  const { start, end } = change;
  return { start, end: start + change.text.length, text: text.slice(start, end), cursor, folds };
}

/** Replaces a range and puts the cursor after it. With `joined`, one undo takes back the last insertion too. */
export function replace(draft: Draft, { start, end }: Range, text: string, joined = false): Draft {
  if (start === end && text === '') return draft;
  const shift = text.length - (end - start);
  const folds = draft.folds.flatMap((fold) => {
    if (fold.end <= start) return fold;
    return fold.start >= end ? { ...fold, start: fold.start + shift, end: fold.end + shift } : [];
  });
  const change = { start, end, text, cursor: start + text.length, folds };
  const inverse = inverseOf(draft, change);
  const previous = joined ? draft.undo.at(-1) : undefined;
  const undo = previous
    ? [...draft.undo.slice(0, -1), { ...previous, end: inverse.end }]
    : [...draft.undo.slice(1 - undoDepth), inverse];
  return apply(draft, change, undo, []);
}

/** Replaces the whole text, in a way that can be undone. */
export function setText(draft: Draft, text: string, cursor: number = text.length): Draft {
  return {
    ...replace(draft, { start: 0, end: draft.text.length }, text),
    cursor: Math.max(0, Math.min(cursor, text.length)),
  };
}

/** Takes one step along the undo or redo list. */
export function travel(draft: Draft, from: 'undo' | 'redo'): Draft {
  const change = draft[from].at(-1);
  if (!change) return draft;
  const rest = draft[from].slice(0, -1);
  const inverse = inverseOf(draft, change);
  return from === 'undo'
    ? apply(draft, change, rest, [...draft.redo, inverse])
    : apply(draft, change, [...draft.undo, inverse], rest);
}
