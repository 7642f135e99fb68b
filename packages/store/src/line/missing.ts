import type { Parameter } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { parametersOf } from '../tree/target.js';
import type { Step } from './step.js';

/** The parameter that an answer would mend the problem of, if there is one. */
function parameterToAskFor({ chosen, binding, masked }: Step, problem: CommandError): Parameter | undefined {
  if (!chosen || problem.code !== 'missing-argument') return undefined;
  const parameter = parametersOf(chosen.target).find(({ key }) => key === problem.details?.parameter);
  // The answer takes the place of all that the line gives the parameter, so that must be nothing but masks.
  const isGiven = binding.uses.some((use) => use.parameter === parameter && !masked.includes(use));
  return isGiven ? undefined : parameter;
}

/** The parameters to ask for, if all that is wrong with a step is that their values are left out or masked. */
export function missingFrom(step: Step): Parameter[] | undefined {
  const missing = step.problems().map((problem) => parameterToAskFor(step, problem));
  return missing.every((parameter) => parameter !== undefined) ? missing : undefined;
}
