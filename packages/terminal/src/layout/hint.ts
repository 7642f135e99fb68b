import { cellWidth, paint, truncate, wrap } from '@virgule/format';
import type { CommandError, CommandHelp, ParameterHelp } from '@virgule/store';
import type { Check } from '../shell/check.js';
import type { Canvas } from './frame.js';

const margin = '  ';
const noteRows = 3;

function signature(
  { usage }: CommandHelp,
  parameter: ParameterHelp | undefined,
  { width, theme }: Canvas,
): string {
  const at = parameter ? usage.indexOf(parameter.usage) : -1;
  if (!parameter || at === -1) return paint(usage, theme, 'muted');
  const after = usage.slice(at + parameter.usage.length);
  let before = usage.slice(0, at);
  const room = width - margin.length - cellWidth(parameter.usage) - (after ? 1 : 0);
  // The parameter stays in sight, at the cost of what comes before it.
  while (cellWidth(before) > room && /^…?\s*\S+ /.test(before) && before !== '… ') {
    before = before.replace(/^(… )?\s*\S+ /, '… ');
  }
  return paint([before, { text: parameter.usage, tone: 'command' }, after], theme, 'muted');
}

function describe({ kind, key, flag, type, default: fallback, description }: ParameterHelp): string {
  const name = kind.endsWith('flag') ? flag : key;
  const facts = [name === type ? name : `${name}: ${type}`, fallback && `default ${fallback}`, description];
  return facts.filter(Boolean).join(' · ');
}

function explain({ message, hint }: CommandError, { theme }: Pick<Canvas, 'theme'>): string {
  return paint([{ text: message, tone: 'error' }, hint ? ` ${hint}` : ''], theme);
}

/** Wraps a painted remark to a few rows beneath the prompt. */
export function drawNote(painted: string, { width }: Canvas): string[] {
  const room = Math.max(width - margin.length - 1, 1);
  const rows = wrap(painted, room);
  const rest = rows.splice(noteRows - 1).slice(0, 2);
  if (rest.length > 0) rows.push(truncate(rest.join(' '), room));
  return rows.map((row) => truncate(margin + row, width));
}

/** What stands beneath the line: its problem or else its parameter, and its signature. */
export function drawHint(
  { command, parameter, problems: [problem], batch = 0 }: Check,
  canvas: Canvas,
): string[] {
  const { theme, width, height } = canvas;
  const about = batch > 1 ? `${batch} commands, to run in order` : parameter && describe(parameter);
  const remark = problem ? explain(problem, canvas) : paint(about ?? '', theme, 'muted');
  const note = remark ? drawNote(remark, canvas) : [];
  const fits = command && (!problem || note.length < height);
  const usage = fits ? [truncate(margin + signature(command, parameter, canvas), width)] : [];
  return [...usage, ...note].slice(0, height);
}
