import type { Draft } from '../editor/draft.js';
import { stepLine } from '../editor/motion.js';
import type { Intent } from '../keys/actions.js';
import type { ViStatus } from '../snapshot.js';
import { type Command, readCommand } from './command.js';
import { undoOrRedo } from './edits.js';
import { closeInsertion, leaveInsert, startInsert } from './insert.js';
import { ontoCharacter } from './lines.js';
import { runCommand } from './run-command.js';
import { moveCursor, type ViState } from './state.js';
import { selectedRegion } from './visual.js';

/** What a key asks of the lines entered so far. */
export interface HistoryRequest {
  readonly kind: 'older' | 'newer' | 'search' | 'older-match' | 'newer-match';
  readonly count: number;
}

/** What came of an intent. `rest` is the part of it that has yet to be acted on. */
export interface ViOutcome {
  readonly state: ViState;
  readonly history?: HistoryRequest | undefined;
  readonly rest?: Intent | undefined;
}

/** What the usual editing keys stand for outside insert mode. */
const keysOfActions: Partial<Record<Intent['action'], string>> = {
  left: 'h',
  backspace: 'h',
  right: 'l',
  up: 'k',
  down: 'j',
  'word-left': 'b',
  'word-right': 'w',
  'line-start': '0',
  'line-end': '$',
  delete: 'x',
};
const historyKeys: Readonly<Record<string, HistoryRequest['kind']>> = {
  k: 'older',
  j: 'newer',
  '/': 'search',
  '?': 'search',
  n: 'older-match',
  N: 'newer-match',
};

/** Starts in insert mode. What an `earlier` state has yanked, and can repeat, is kept. */
export function startVi(draft: Draft, earlier?: ViState): ViState {
  return startInsert({ ...earlier, draft, pending: '', column: undefined });
}

export function describeVi({ draft, insertion, selection }: ViState): ViStatus {
  if (!selection) return { mode: insertion ? 'insert' : 'normal', selection: undefined };
  const { start, end } = selectedRegion(draft, selection);
  return { mode: 'visual', selection: { start, end } };
}

/** Whether Escape has a mode to leave, or an unfinished command to drop. */
export function takesEscape({ insertion, selection, pending }: ViState): boolean {
  return insertion !== undefined || selection !== undefined || pending !== '';
}

function settleCursor(state: ViState): ViState {
  const { draft, insertion, selection } = state;
  const cursor = insertion || selection ? draft.cursor : ontoCharacter(draft, draft.cursor);
  return cursor === draft.cursor ? state : moveCursor(state, cursor);
}

/** Takes in a draft that something other than vi has made: typing, a completion, or a line from history. */
export function followDraft(state: ViState, draft: Draft): ViState {
  if (draft === state.draft) return state;
  if (!state.insertion) return settleCursor({ ...state, draft, selection: undefined, column: undefined });
  const hasOnlyMoved = draft.text === state.draft.text && draft.cursor !== state.draft.cursor;
  // As in vim, a cursor key ends one insertion and begins another.
  return hasOnlyMoved ? startInsert(moveCursor(closeInsertion(state), draft.cursor)) : { ...state, draft };
}

/** `j` and `k` reach history only from the draft's last and first line. */
function historyRequestOf({ draft, selection }: ViState, command: Command): HistoryRequest | undefined {
  const { key, operator, count = 1 } = command;
  const kind = selection || operator ? undefined : historyKeys[key];
  const staysInDraft = 'jk'.includes(key) && stepLine(draft, key === 'j' ? 1 : -1) !== undefined;
  return kind && !staysInDraft ? { kind, count } : undefined;
}

function pressKey(previous: ViState, key: string): ViOutcome {
  const pending = previous.pending + key;
  const command = readCommand(pending, previous.selection ? 'visual' : 'normal');
  if (!command) return { state: { ...previous, pending } };
  const state = { ...previous, pending: '' };
  const history = historyRequestOf(state, command);
  return history ? { state, history } : { state: settleCursor(runCommand(state, command)) };
}

function pressEscape(state: ViState): ViState {
  if (state.insertion) return leaveInsert(state);
  return state.pending === '' ? settleCursor({ ...state, selection: undefined }) : { ...state, pending: '' };
}

/** The vi editor. It gives nothing for an intent that has its usual meaning, as all but Escape have in insert mode. */
export function editWithVi(state: ViState, intent: Intent): ViOutcome | undefined {
  const { action } = intent;
  if (action === 'normal-mode') return takesEscape(state) ? { state: pressEscape(state) } : undefined;
  if (state.insertion) return undefined;
  if (intent.action === 'type' && intent.text !== '') {
    const [key = ''] = intent.text;
    const text = intent.text.slice(key.length);
    return { ...pressKey(state, key), rest: text === '' ? undefined : { action: 'type', text } };
  }
  const idle = { ...state, pending: '' };
  const key = keysOfActions[action];
  // An arrow is a motion, but never the character that `f` or `r` waits for.
  if (key) return /[fFtTrgia]$/.test(state.pending) ? { state: idle } : pressKey(state, key);
  if (action === 'undo' || action === 'redo') {
    const draft = undoOrRedo(state.draft, action, Number.parseInt(state.pending, 10) || 1);
    return { state: followDraft(idle, draft) };
  }
  if (action === 'complete') return { ...pressKey({ ...idle, selection: undefined }, 'a'), rest: intent };
  if (action === 'newline') return pressKey({ ...idle, selection: undefined }, 'o');
  return state.pending === '' ? undefined : { state: idle, rest: intent };
}
