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

export const emptyDraft: Draft = { text: '', cursor: 0, folds: [], undo: [], redo: [], kills: [] };

const undoDepth = 200;

function apply(draft: Draft, { start, end, text, cursor, folds }: Change): [Draft, inverse: Change] {
  const removed = draft.text.slice(start, end);
  return [
    {
      ...draft,
      text: draft.text.slice(0, start) + text + draft.text.slice(end),
      cursor,
      folds,
      last: undefined,
    },
    { start, end: start + text.length, text: removed, cursor: draft.cursor, folds: draft.folds },
  ];
}

/** Replaces a range and puts the cursor after it. With `joined`, one undo takes back the last insertion too. */
export function replace(draft: Draft, { start, end }: Range, text: string, joined = false): Draft {
  if (start === end && text === '') return draft;
  const shift = text.length - (end - start);
  const folds = draft.folds.flatMap((fold) => {
    if (fold.end <= start) return fold;
    return fold.start >= end ? { ...fold, start: fold.start + shift, end: fold.end + shift } : [];
  });
  const [next, inverse] = apply(draft, { start, end, text, cursor: start + text.length, folds });
  const previous = joined ? draft.undo.at(-1) : undefined;
  const undo = previous
    ? [...draft.undo.slice(0, -1), { ...previous, end: inverse.end }]
    : [...draft.undo.slice(1 - undoDepth), inverse];
  return { ...next, undo, redo: [] };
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
  const to = from === 'undo' ? 'redo' : 'undo';
  const [next, inverse] = apply(draft, change);
  return { ...next, [from]: draft[from].slice(0, -1), [to]: [...draft[to], inverse] };
}
