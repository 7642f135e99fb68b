import { t } from '@virgule/schema';
import type { Answer, Question } from '../api/questions.js';
import type { Ui } from '../api/ui.js';
import { failure } from '../base/failure.js';

/** The question with a number's bounds made part of its validation. */
function bounded(question: Question): Question {
  if (question.type !== 'number') return question;
  const type = t.number(question);
  return {
    ...question,
    validate(answer: number) {
      const result = type.fromJson(answer);
      return result.ok === false ? result.problem.message : question.validate?.(answer);
    },
  };
}

/** Gives the answer, or nothing if the user cancelled. */
export async function ask(ui: Ui, question: Question, signal: AbortSignal): Promise<Answer | undefined> {
  if (signal.aborted) return undefined;
  if ('choices' in question && question.choices.length === 0) {
    throw failure(`"${question.message}" has nothing to choose from.`);
  }
  if (ui.ask) return ui.ask(bounded(question), signal);
  if (question.default !== undefined) return question.default as Answer;
  throw failure(`"${question.message}" needs an answer, but there is no terminal to ask at.`, {
    hint: 'Run the command at a terminal.',
  });
}
