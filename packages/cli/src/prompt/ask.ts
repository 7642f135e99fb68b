import { sanitize } from '@virgule/format/text';
import { readTypedAnswer } from '@virgule/prompt';
import type { Answer, Question } from '@virgule/store';
import type { PlainUi } from '../output/plain-ui.js';
import { LineReader } from './line-reader.js';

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
  const { detail } = question;
  if (detail !== undefined)
    ui.show(typeof detail === 'object' && 'type' in detail ? detail : { type: 'text', text: detail }, {
      diagnostic: true,
    });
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
      const reply = await readTypedAnswer(question, line);
      if ('answer' in reply) return reply.answer;
      say(reply.refusal, 'error');
    }
  } finally {
    ui.lastRow = lastRow;
    if (!shared) reader.editor.close();
  }
}
