import { cellWidth, type Meaning, paint, type Theme, truncate, wrap } from '@virgule/format';
import type { LineWord } from '@virgule/store';
import type { Draft, Range } from '../editor/draft.js';
import { stepGrapheme } from '../editor/motion.js';
import type { Canvas, Frame, Piece } from './frame.js';

/** A stretch of a draft with a look of its own. A later mark's tone wins. */
interface Mark extends Range {
  readonly tone?: Meaning | undefined;
  readonly secret?: boolean | undefined;
}

/** No window shows more than this many characters on one side of the cursor, so no more are laid out. */
const reach = 4096;
const roleTones: Partial<Record<LineWord['role'], Meaning>> = {
  command: 'command',
  flag: 'flag',
  value: 'value',
  operator: 'keyword',
};

export function marksOf(words: readonly LineWord[]): Mark[] {
  return words.map(({ start, end, role, secret }) => ({ start, end, secret, tone: roleTones[role] }));
}

function marked(text: string, { start, end }: Range, marks: readonly Mark[]): Piece[] {
  const tones = new Array<Meaning | undefined>(end - start).fill(undefined);
  const hidden = new Uint8Array(end - start);
  for (const mark of marks) {
    if (mark.end <= start || mark.start >= end) continue;
    const from = Math.max(mark.start - start, 0);
    tones.fill(mark.tone, from, mark.end - start);
    if (mark.secret) hidden.fill(1, from, mark.end - start);
  }
  const pieces: Piece[] = [];
  for (let from = 0, to = 1; from < tones.length; to++) {
    if (to < tones.length && tones[to] === tones[from] && hidden[to] === hidden[from]) continue;
    const shown = text.slice(start + from, start + to);
    pieces.push({ text: hidden[from] ? '•'.repeat([...shown].length) : shown, tone: tones[from] });
    from = to;
  }
  return pieces;
}

/** One side of the cursor, with its folds as labels. Text far from the cursor is left out. */
function piecesOf(draft: Draft, side: Range, marks: readonly Mark[], far?: 'start' | 'end'): Piece[] {
  const plain = (start: number, end: number): Piece[] => {
    // The start moves in whole steps, so that rows do not shift with each key.
    const skipped = far === 'start' ? Math.max(0, Math.floor((end - start) / reach) - 1) * reach : 0;
    return marked(
      draft.text,
      { start: start + skipped, end: far === 'end' ? Math.min(end, start + reach) : end },
      marks,
    );
  };
  const runs: Piece[][] = [];
  let at = side.start;
  for (const { start, end, lines } of draft.folds) {
    if (start < side.start || end > side.end) continue;
    const size = lines > 1 ? `${lines} lines` : `${end - start} characters`;
    runs.push(plain(at, start), [{ text: `[pasted ${size}]`, tone: 'info' }]);
    at = end;
  }
  return [...runs.flat(), ...plain(at, side.end)];
}

/** Lines after the first stand under the first, unless the prompt is too long for that. */
function indenter(prompt: string, width: number): (painted: string) => string {
  const promptWidth = cellWidth(prompt.slice(prompt.lastIndexOf('\n') + 1));
  const margin = `\n${' '.repeat(promptWidth <= width / 2 ? promptWidth : 0)}`;
  return (painted) => painted.replaceAll('\t', '    ').replaceAll('\n', margin);
}

/** An entered line as it is left in the output. */
export function drawEcho(prompt: string, draft: Draft, words: readonly LineWord[], theme?: Theme): string {
  const lead = paint(prompt, theme, 'muted');
  const pieces = piecesOf(draft, { start: 0, end: draft.text.length }, marksOf(words));
  return lead + indenter(lead, Infinity)(paint(pieces, theme));
}

/** A draft behind its painted prompt, with a grey `ghost` after it. The frame may be taller than the canvas. */
export function drawDraft(
  {
    prompt,
    draft,
    marks = [],
    ghost = '',
  }: { prompt: string; draft: Draft; marks?: readonly Mark[]; ghost?: string },
  { width, theme }: Canvas,
): Frame {
  const { text, cursor } = draft;
  const indent = indenter(prompt, width);
  const following = piecesOf(draft, { start: cursor, end: text.length }, marks, 'end');
  const before = prompt + indent(paint(piecesOf(draft, { start: 0, end: cursor }, marks, 'start'), theme));
  const rows = wrap(before + indent(paint(following, theme)), width, { words: false });

  // The cursor stands on the next character, which may be too wide for what is left of the row.
  const next = paint(following[0]?.text.slice(0, 64) ?? '');
  const under = /^[^\n\t]/.test(next) ? Math.max(cellWidth(next.slice(0, stepGrapheme(next, 0, 1))), 1) : 1;
  const leading = following.length === 0 ? rows : wrap(before, width, { words: false });
  const used = cellWidth(leading.at(-1) ?? '');
  const spills = used + under > width;
  const place = { row: leading.length - (spills ? 0 : 1), column: spills ? 0 : used };
  if (spills && (next === '' || next.startsWith('\n'))) rows.splice(place.row, 0, '');
  if (ghost) rows[place.row] += truncate(paint(ghost.slice(0, reach), theme, 'muted'), width - place.column);
  return { rows, cursor: { ...place, row: Math.min(place.row, rows.length - 1) } };
}
