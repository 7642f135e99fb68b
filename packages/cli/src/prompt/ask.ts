import { sanitize } from '@virgule/format/text';
import { type Result, settle, splitList, t } from '@virgule/schema';
import type { Answer, Question } from '@virgule/store';
import type { PlainUi } from '../output/plain-ui.js';
import { LineReader } from './line-reader.js';

const valuesOf = (question: Question): string[] =>
  'choices' in question
    ? question.choices.map((choice) => (typeof choice === 'string' ? choice : choice.value))
    : [];

function answerTo(question: Question, line: string): Promise<Result<Answer>> | Result<Answer> {
  const text = line.trim();
  if (text === '' && question.default !== undefined) return { ok: true, value: question.default as Answer };
  const values = valuesOf(question);
  const byNumber = (given: string): string =>
    values.includes(given) ? given : (values[Number(given) - 1] ?? given);
  switch (question.type) {
    case 'confirm':
      return settle(t.boolean().fromText(text.replace(/^y$/i, 'yes').replace(/^n$/i, 'no')));
    case 'number':
      return settle(t.number().fromText(text));
    case 'multiselect':
      return settle(t.list(t.choice(values)).fromWords(splitList(text).map(byNumber)));
    case 'select':
    case 'fuzzy':
      return settle(t.choice(values).fromText(byNumber(text)));
    default:
      return { ok: true, value: line };
  }
}

function hintOf(question: Question): string {
  if (question.type === 'confirm')
    return question.default === undefined ? ' (y/n)' : question.default ? ' (Y/n)' : ' (y/N)';
  const initial =
    question.default === undefined || question.type === 'secret' ? '' : ` [${question.default}]`;
  return `${question.type === 'multiselect' ? ' (separate with commas)' : ''}${initial}`;
}

/** Asks a question a line at a time. Without the prompt's reader, it opens one of its own. */
export async function askByLine(
  ui: PlainUi,
  question: Question,
  signal: AbortSignal,
  shared?: LineReader,
): Promise<Answer | undefined> {
  const say = (text: string, tone?: 'error'): void =>
    ui.show({ type: 'text', text, tone }, { diagnostic: true });
  const { lastRow } = ui;
  for (const [index, choice] of 'choices' in question ? question.choices.entries() : []) {
    const { value, label = value, summary } = typeof choice === 'string' ? { value: choice } : choice;
    say(`  ${index + 1}. ${label}${summary ? `  ${summary}` : ''}`);
  }
  await ui.outlet.flush();
  lastRow?.hide();
  const reader = shared ?? new LineReader();
  if (!shared) reader.editor.on('SIGINT', () => reader.editor.close());
  ui.lastRow = reader;
  try {
    for (;;) {
      const line = await reader.read(
        sanitize(`${question.message}${hintOf(question)} `),
        signal,
        question.type === 'secret',
      );
      if (line === undefined) return undefined;
      const result = await answerTo(question, line);
      const refusal = result.ok
        ? await question.validate?.(result.value as never)
        : `${result.problem.message} ${result.problem.hint ?? ''}`.trim();
      if (result.ok && refusal === undefined) return result.value;
      say(String(refusal), 'error');
    }
  } finally {
    ui.lastRow = lastRow;
    if (!shared) reader.editor.close();
  }
}
