import type { Parameter } from '@virgule/parser';
import { type ConversionContext, settle } from '@virgule/schema';
import type { Values } from '../api/needs.js';
import type { Question } from '../api/questions.js';
import { failure } from '../base/failure.js';
import { argumentFrameOf, type Target } from '../tree/target.js';
import type { Arguments, CommandCall } from './command-call.js';

const mostSelectChoices = 8;

function questionFor({ type, name }: Parameter, context: ConversionContext): Question {
  const { kind, secret, description, label } = type.info;
  const message = description ?? `${name}${kind === 'string' || kind === 'text' ? '' : ` (${label})`}`;
  const choices = secret ? undefined : type.info.choices?.(context);
  if (choices)
    return {
      type: choices.length > mostSelectChoices ? 'fuzzy' : 'select',
      message: description ?? name,
      choices,
    };
  if (kind === 'boolean') return { type: 'confirm', message };
  const validate = async (answer: string): Promise<string | undefined> => {
    if (answer === '') return 'Type a value, or press Escape to cancel.';
    const result = await settle(type.fromText(answer, context));
    return result.ok ? undefined : [result.problem.message, result.problem.hint].filter(Boolean).join(' ');
  };
  return { type: secret ? 'secret' : 'text', message, validate };
}

/** Asks for each missing value in the way that its type suggests, and gives the arguments with the answers in them. */
export async function askMissing(
  call: CommandCall<Target>,
  given: Arguments,
  missing: readonly Parameter[],
): Promise<Arguments> {
  const { tree } = call.runtime.grammar;
  const frame = argumentFrameOf(call.target);
  let answered = given;
  for (const parameter of missing) {
    const { key, kind, name, type } = parameter;
    const context = { ...tree.contextWith(call.data(frame)), values: answered.values, name };
    const answer = await call.ui().ask(questionFor(parameter, context));
    const result = await settle(type.fromText(String(answer), context));
    if (!result.ok)
      throw failure(result.problem.message, { code: 'invalid-value', hint: result.problem.hint });
    const part = kind === 'scope-flag' ? 'flags' : 'values';
    const values: Values = { ...answered[part], [key]: result.value };
    answered = { ...answered, [part]: values };
  }
  return answered;
}
