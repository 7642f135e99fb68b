import type { Draft, Range } from '../editor/draft.js';
import type { Command } from './command.js';

/** What an operator works on. Whole lines run from the start of the first to the end of the last, without its break. */
export interface Region extends Range {
  readonly isLinewise: boolean;
}

/** The text that was last deleted or yanked. */
export interface Register {
  readonly text: string;
  readonly isLinewise: boolean;
}

/** The end of a visual selection that stays put. The cursor is the other end. */
export interface Selection {
  readonly anchor: number;
  readonly isLinewise: boolean;
}

/** The size of a selection. `column` counts from its start if it has one line, and else from its last line's start. */
export interface Extent {
  readonly linesBelow: number;
  readonly column: number;
  readonly isLinewise: boolean;
}

/** What a stay in insert mode came to: how many characters before its start were erased, and the text that was added. */
export interface Typed {
  readonly erased: number;
  readonly text: string;
}

/** A change, as `.` repeats it. */
export interface Change {
  readonly command: Command;
  readonly extent?: Extent | undefined;
  readonly typed?: Typed;
}

/** A stay in insert mode. */
export interface Insertion {
  /** What one undo goes back to. */
  readonly undoTo: Draft;
  /** The draft when typing began. */
  readonly start: Draft;
  /** The command that began it. A new line has none. */
  readonly change?: Change;
}

/** A draft, and all that vi remembers about it. It is never changed in place. */
export interface ViState {
  readonly draft: Draft;
  /** Set in insert mode. */
  readonly insertion?: Insertion | undefined;
  /** Set in visual mode. */
  readonly selection?: Selection | undefined;
  /** The keys of a command that is not finished, such as `2d`. */
  readonly pending: string;
  readonly register?: Register;
  readonly lastChange?: Change | undefined;
  /** The `f`, `F`, `t` or `T` that `;` repeats. */
  readonly lastFind?: Command;
  /** The column that `j` and `k` keep to, even across shorter lines. */
  readonly column?: number | undefined;
}

export function moveCursor(state: ViState, cursor: number): ViState {
  return { ...state, draft: { ...state.draft, cursor, last: undefined } };
}
