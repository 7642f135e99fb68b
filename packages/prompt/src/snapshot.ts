import type { ProgressBlock, Question, Status, Tone } from '@virgule/store';
import type { Keystroke } from './keys/keystroke.js';

/** Text with a meaning, which a view gives a look. It is as the user or author wrote it, control characters and all. */
export interface Span {
  readonly text: string;
  /** The list may grow. */
  readonly tone?:
    | Tone
    | 'command'
    | 'flag'
    | 'value'
    | 'keyword'
    | 'string'
    | 'number'
    | 'comment'
    | 'invalid'
    | 'selection'
    | undefined;
}

/** The text field that has the keys: the line, a search of history, or the answer to a question. */
export interface Field {
  readonly kind: 'line' | 'search' | 'question';
  /** What stands in front: the session's prompt, or the question. */
  readonly label: readonly Span[];
  readonly text: string;
  readonly cursor: number;
  /** Whether `text` holds a secret, or is to be one. A view that shows `text` itself has to hide it. */
  readonly hasSecret: boolean;
  /** The text as it is shown on each side of the cursor: coloured, with dots for secrets and labels for large pastes. */
  readonly before: readonly Span[];
  readonly after: readonly Span[];
  /** Grey text to show at the cursor: the rest of an earlier line, or a default. */
  readonly suggestion: string;
}

/** What stands beneath the field. */
export interface Hint {
  /** A `problem` was found while typing, and a `refusal` answers Enter. A `notice` is about the prompt itself. */
  readonly kind: 'help' | 'problem' | 'refusal' | 'notice';
  readonly message: readonly Span[];
  /** The command's usage line, in three parts around the parameter at the cursor. */
  readonly signature?: { readonly before: string; readonly current: string; readonly after: string };
  /** The part of the shown line that a refusal is about, and all that comes before it. */
  readonly fault?: { readonly before: string; readonly text: string };
}

/** A row of the menu. */
export interface MenuItem {
  readonly value: string;
  readonly summary?: string | undefined;
  /** The places in `value` of the letters that were typed. */
  readonly matches?: readonly number[];
  /** Set for each choice of a `multiselect`. */
  readonly isTicked?: boolean;
}

/** The line's completions, the lines that a search found, or a question's choices. It is closed when it has no items. */
export interface Menu {
  readonly items: readonly MenuItem[];
  /** -1 until the user moves into the completions. Tab then takes the first. */
  readonly selected: number;
  /** What has been typed of the word that is being completed. */
  readonly typed?: string;
  /** Whether newer completions are on their way. */
  readonly isPending?: boolean;
}

/** Something of a view's own that takes its turn among the questions, such as a component. */
export interface Dialog {
  /** Takes one key. The next one waits for the result. */
  press(keystroke: Keystroke): unknown;
}

/** The state of vi editing. */
export interface ViStatus {
  /** The list may grow. */
  readonly mode: 'insert' | 'normal' | 'visual';
  /** The part of the draft that is selected in visual mode. Its spans have the tone `selection`. */
  readonly selection: { readonly start: number; readonly end: number } | undefined;
}

/** All that there is to draw, apart from finished output. It is never changed in place. */
export interface Snapshot {
  /** The line being typed. It is kept while a question or a search has the field. */
  readonly draft: string;
  readonly field: Field;
  readonly hint: Hint | undefined;
  readonly menu: Menu;
  /** Set while vi's keys edit the line, and so not while a question or a search has the field. */
  readonly vi: ViStatus | undefined;
  /** The question or the dialog that has the keys. */
  readonly question: Question | undefined;
  readonly dialog: Dialog | undefined;
  /** Whether a line is running, and since when, as `Date.now()` gave it. */
  readonly busy: boolean;
  readonly startedAt: number | undefined;
  readonly progress: readonly ProgressBlock[];
  /** How many entered lines wait their turn, and the first few, with their secrets masked. */
  readonly queue: { readonly length: number; readonly first: readonly string[] };
  readonly status: Status;
}
