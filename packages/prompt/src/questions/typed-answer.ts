import { settle, splitList, type Type, t } from '@virgule/schema';
import type { Answer, Question } from '@virgule/store';

/** An answer, or why what was given is none. */
export type Reply = { readonly answer: Answer } | { readonly refusal: string };

async function convert(result: ReturnType<Type<Answer>['fromText']>, refusal?: string): Promise<Reply> {
  const settled = await settle(result);
  if (settled.ok) return { answer: settled.value };
  return { refusal: refusal ?? [settled.problem.message, settled.problem.hint].filter(Boolean).join(' ') };
}

function parse(question: Question, line: string): Reply | Promise<Reply> {
  const text = line.trim();
  const isFreeText = question.type === 'text' || question.type === 'secret';
  if ((isFreeText ? line : text) === '' && question.default !== undefined)
    return { answer: question.default as Answer };
  if (isFreeText) return { answer: line };
  if (question.type === 'number')
    return convert(t.number().fromText(text), 'Type a number, such as 12 or 0.5.');
  if (question.type === 'confirm') {
    const word = text.replace(/^y$/i, 'yes').replace(/^n$/i, 'no');
    return convert(t.boolean().fromText(word), 'Type y or n.');
  }
  const values = question.choices.map((choice) => (typeof choice === 'string' ? choice : choice.value));
  const byNumber = (given: string): string =>
    values.includes(given) ? given : (values[Number(given) - 1] ?? given);
  return question.type === 'multiselect'
    ? convert(t.list(t.choice(values)).fromWords(splitList(text).map(byNumber)))
    : convert(t.choice(values).fromText(byNumber(text)));
}

/** Puts a reply to the question's own `validate`. */
export async function validateReply(question: Question, reply: Reply): Promise<Reply> {
  if ('refusal' in reply) return reply;
  const refusal = await question.validate?.(reply.answer as never);
  return typeof refusal === 'string' ? { refusal } : reply;
}

/** Reads and validates an answer that was typed as a line of text. A choice is given by its value or its number. */
export async function readTypedAnswer(
  question: Question,
  line: string,
): Promise<{ readonly answer: Answer } | { readonly refusal: string }> {
  return validateReply(question, await parse(question, line));
}
