import type { Intent } from '../keys/actions.js';
import { type Draft, replace, setText, travel } from './draft.js';
import { backspaceStart, lineEdge, step, stepLine, stepWord } from './motion.js';

const killsKept = 16;
const foldBeyond = { lines: 10, characters: 1000 } as const;

const moveTo = (draft: Draft, cursor: number): Draft => ({ ...draft, cursor, last: undefined });

const removeTo = (draft: Draft, at: number): Draft =>
  replace(draft, { start: Math.min(at, draft.cursor), end: Math.max(at, draft.cursor) }, '');

function type(draft: Draft, text: string): Draft {
  const { cursor } = draft;
  const joined = draft.last === 'type' && !text.startsWith(' ');
  return { ...replace(draft, { start: cursor, end: cursor }, text, joined), last: 'type' };
}

function paste(draft: Draft, text: string, start: number = draft.cursor): Draft {
  const next = replace(draft, { start, end: draft.cursor }, text);
  const lines = text.split('\n').length - (text.endsWith('\n') ? 1 : 0);
  if (lines <= foldBeyond.lines && text.length <= foldBeyond.characters) return next;
  const folds = [...next.folds, { start, end: next.cursor, lines }];
  return { ...next, folds: folds.sort((a, b) => a.start - b.start) };
}

function kill(draft: Draft, at: number): Draft {
  const { text, cursor, kills } = draft;
  if (at === cursor) return draft;
  const [carried = '', ...older] = draft.last === 'kill' ? kills : ['', ...kills];
  const killed = at < cursor ? text.slice(at, cursor) + carried : carried + text.slice(cursor, at);
  return { ...removeTo(draft, at), kills: [killed, ...older].slice(0, killsKept), last: 'kill' };
}

/** At a line's edge already, it takes the line break. */
function killLine(draft: Draft, direction: -1 | 1): Draft {
  const edge = lineEdge(draft, draft.cursor, direction);
  return kill(draft, edge === draft.cursor ? step(draft, edge, direction) : edge);
}

function yank(draft: Draft, older: boolean): Draft {
  const [newest, ...rest] = draft.kills;
  if (newest === undefined || (older && draft.last !== 'yank')) return draft;
  const kills = older ? [...rest, newest] : draft.kills;
  return { ...paste(draft, kills[0] ?? '', draft.cursor - (older ? newest.length : 0)), kills, last: 'yank' };
}

function transpose(draft: Draft): Draft {
  const { text, cursor } = draft;
  const middle = cursor === lineEdge(draft, cursor, 1) ? step(draft, cursor, -1) : cursor;
  const [start, end] = [step(draft, middle, -1), step(draft, middle, 1)];
  if (start === middle || middle === end) return draft;
  return replace(draft, { start, end }, text.slice(middle, end) + text.slice(start, middle));
}

/** The line editor. An intent that is not about the text gives the same draft back. */
export function edit(draft: Draft, intent: Intent): Draft {
  const { cursor } = draft;
  switch (intent.action) {
    case 'type':
      return type(draft, intent.text);
    case 'paste':
      return paste(draft, intent.text);
    case 'replace':
      return setText(draft, intent.text, intent.cursor);
    case 'newline':
      return paste(draft, '\n');
    case 'left':
    case 'right':
      return moveTo(draft, step(draft, cursor, intent.action === 'left' ? -1 : 1));
    case 'word-left':
    case 'word-right':
      return moveTo(draft, stepWord(draft, intent.action === 'word-left' ? -1 : 1));
    case 'line-start':
    case 'line-end':
      return moveTo(draft, lineEdge(draft, cursor, intent.action === 'line-start' ? -1 : 1));
    case 'up':
    case 'down':
      return moveTo(draft, stepLine(draft, intent.action === 'up' ? -1 : 1) ?? cursor);
    case 'backspace':
      return removeTo(draft, backspaceStart(draft));
    case 'delete':
    case 'delete-or-exit':
      return removeTo(draft, step(draft, cursor, 1));
    case 'kill-word-left':
    case 'kill-word-right':
      return kill(draft, stepWord(draft, intent.action === 'kill-word-left' ? -1 : 1));
    case 'kill-to-space':
      return kill(draft, stepWord(draft, -1, /\S/));
    case 'kill-to-start':
    case 'kill-to-end':
      return killLine(draft, intent.action === 'kill-to-start' ? -1 : 1);
    case 'yank':
    case 'yank-older':
      return yank(draft, intent.action === 'yank-older');
    case 'transpose':
      return transpose(draft);
    case 'undo':
    case 'redo':
      return travel(draft, intent.action);
    default:
      return draft;
  }
}
