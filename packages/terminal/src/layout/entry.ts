import { cellWidth, paint } from '@virgule/format';
import { clearOfFolds } from '../editor/motion.js';
import type { Asking } from '../shell/asking.js';
import type { Controller } from '../shell/controller.js';
import type { Search } from '../shell/line.js';
import { drawDraft, marksOf } from './draft.js';
import type { Canvas, Frame } from './frame.js';
import { drawHint, drawNote } from './hint.js';
import type { List } from './list.js';

/** Whatever takes the keys: the line, a search or a question. */
export interface Entry {
  readonly field: Frame;
  /** The rows beneath the field, given how many there is room for. */
  notes(height: number): string[];
  readonly list: List;
}

function notesOf(painted: string, canvas: Canvas): Entry['notes'] {
  return (height) => (painted ? drawNote(painted, canvas).slice(0, height) : []);
}

function offered({ question, draft }: Asking): string {
  if (draft.text !== '') return '';
  if (question.type === 'fuzzy') return 'type to filter';
  if (question.type === 'multiselect') return 'Space ticks one, A all';
  return /text|number/.test(question.type) ? String(question.default ?? '') : '';
}

function questionEntry(asking: Asking, canvas: Canvas): Entry {
  const { question, draft, shown, selected, picked } = asking;
  const { theme } = canvas;
  const yesNo = question.default === undefined ? '(y/n) ' : question.default ? '(Y/n) ' : '(y/N) ';
  const prompt = paint(
    [
      { text: '? ', tone: 'accent' },
      { text: `${question.message} `, tone: 'strong' },
      { text: question.type === 'confirm' ? yesNo : '', tone: 'muted' },
    ],
    theme,
  );
  const marks = [{ start: 0, end: draft.text.length, secret: question.type === 'secret' }];
  const ticked = (index: number): boolean => picked.has(shown[index]?.answer ?? '');
  const refusal = asking.refusal ?? ('choices' in question && shown.length === 0 ? 'Nothing matches.' : '');
  return {
    field: drawDraft({ prompt, draft, marks, ghost: offered(asking) }, canvas),
    notes: notesOf(paint(refusal, theme, 'error'), canvas),
    list: { items: shown, selected, ticked: question.type === 'multiselect' ? ticked : undefined },
  };
}

function searchEntry({ query, items, selected }: Search, canvas: Canvas): Entry {
  return {
    field: drawDraft({ prompt: paint('search history: ', canvas.theme, 'accent'), draft: query }, canvas),
    notes: notesOf(items.length === 0 ? paint('No line matches.', canvas.theme, 'muted') : '', canvas),
    list: { items, selected },
  };
}

function lineEntry({ line, session, leaving, keymap }: Controller, canvas: Canvas): Entry {
  const { draft, check, menu } = line;
  const faults = check.problems.flatMap(({ span }) => (span ? { ...span, tone: 'invalid' as const } : []));
  const prompt = paint(session.prompt, canvas.theme, 'accent');
  const marks = [...marksOf(check.words), ...faults];
  const field = drawDraft({ prompt, draft, marks, ghost: line.suggestion }, canvas);
  const typed = menu.found ? cellWidth(paint(draft.text.slice(menu.found.from, draft.cursor))) : 0;
  const farewell = leaving ? `Press ${keymap.label('interrupt')} again to exit.` : '';
  const span = line.insisted ? check.problems[0]?.span : undefined;
  const notes = (height: number): string[] => {
    if (draft.text.trim() === '') return notesOf(paint(farewell, canvas.theme, 'muted'), canvas)(height);
    const hint = drawHint(check, { ...canvas, height });
    if (!span || field.rows.length > 1 || hint.length >= height) return hint;
    // Carets answer a refused Enter, and point where there is no colour to underline with.
    const [from = 0, to = 0] = [span.start, span.end].map(
      (cursor) =>
        drawDraft({ prompt, draft: { ...draft, cursor: clearOfFolds(draft, cursor, 1) }, marks }, canvas)
          .cursor.column,
    );
    return [' '.repeat(from) + paint('^'.repeat(Math.max(to - from, 1)), canvas.theme, 'error'), ...hint];
  };
  return {
    field,
    notes,
    list: { items: menu.items, selected: menu.selected, column: field.cursor.column - typed, hasPaths: true },
  };
}

export function entryOf(shell: Controller, canvas: Canvas): Entry {
  if (shell.questions.current) return questionEntry(shell.questions.current, canvas);
  return shell.line.search ? searchEntry(shell.line.search, canvas) : lineEntry(shell, canvas);
}
