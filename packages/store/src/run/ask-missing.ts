import type { Parameter } from '@virgule/parser';
import { type ConversionContext, settle } from '@virgule/schema';
import type { Values } from '../api/needs.js';
import type { Question } from '../api/questions.js';
import { failure } from '../base/failure.js';
import type { Step } from '../line/step.js';
import type { CommandContext } from './context.js';

/** The parameters to ask for, if their absence is all that is wrong with a step. */
export function missingFrom({ reading, problems }: Step): Parameter[] | undefined {
  const parameters = reading?.option.target.entry.shape.signature.parameters;
  const missing = problems.map(({ code, details, span }) =>
    code === 'missing-argument' && span?.start === span?.end
      ? parameters?.find(({ key }) => key === details?.parameter)
      : undefined,
  );
  return missing.every((parameter) => parameter !== undefined) ? missing : undefined;
}

function questionFor({ type, name }: Parameter, use: ConversionContext): Question {
  const { kind, secret, description, label } = type.info;
  const message = description ?? `${name}${kind === 'string' || kind === 'text' ? '' : ` (${label})`}`;
  const choices = secret ? undefined : type.info.choices?.(use);
  if (choices)
    return { type: choices.length > 8 ? 'fuzzy' : 'select', message: description ?? name, choices };
  if (kind === 'boolean') return { type: 'confirm', message };
  const validate = async (answer: string): Promise<string | undefined> => {
    if (answer === '') return 'Type a value, or press Escape to cancel.';
    const result = await settle(type.fromText(answer, use));
    return result.ok ? undefined : [result.problem.message, result.problem.hint].filter(Boolean).join(' ');
  };
  return { type: secret ? 'secret' : 'text', message, validate };
}

/** Asks for each missing value in the way that its type suggests. */
export async function askMissing(context: CommandContext, missing: readonly Parameter[]): Promise<Values> {
  let { values } = context;
  for (const parameter of missing) {
    const { state, config, contexts, data, session } = context;
    const use = { state, config, contexts, data, session, values, name: parameter.name };
    const answer = await context.ui.ask(questionFor(parameter, use));
    const result = await settle(parameter.type.fromText(String(answer), use));
    if (!result.ok)
      throw failure(result.problem.message, { code: 'invalid-value', hint: result.problem.hint });
    values = { ...values, [parameter.key]: result.value };
  }
  return values;
}
