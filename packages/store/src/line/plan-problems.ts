// Which of a line's problems are sure. A later command is read again when its turn comes, so some of its may pass.
import type { CommandError } from '../api/errors.js';
import type { Plan } from './plan.js';
import { isPending, located, type Step } from './step.js';

/** Whether a command that runs first could mend a problem: by changing a condition, choices or computed members. */
function mayPass({ match, binding, chosen }: Step, { code, details }: CommandError): boolean {
  if (code === 'not-allowed') return chosen?.denial?.reason !== 'allow-list';
  if (code === 'invalid-value') {
    return binding.uses.some(
      ({ parameter }) => parameter.key === details?.parameter && parameter.type.info.computed,
    );
  }
  const { states } = match.stop ?? match.last;
  const isAtComputedMembers = states.some(({ tableOwner, node }) => !node.parent && tableOwner.parent);
  return code === 'unknown-command' && isAtComputedMembers;
}

/** A plan's sure problems, placed in its line. With `followsOthers`, even its first step comes after some command. */
export function problemsOf(
  { steps, fault }: Plan,
  { followsOthers = false } = {},
): { readonly sure: CommandError[]; readonly someMayPass: boolean } {
  const sure = fault ? [fault] : [];
  let someMayPass = false;
  for (const [index, step] of steps.entries()) {
    for (const problem of step.problems()) {
      if ((index > 0 || followsOthers) && mayPass(step, problem)) someMayPass = true;
      else sure.push(located(step, problem));
    }
  }
  return { sure, someMayPass };
}

/** What keeps a chain from starting: bad syntax anywhere, or a sure problem in a pipeline that is the whole line. */
export function blockingProblemOf({ fault, steps }: Plan): CommandError | undefined {
  if (fault || steps.length < 2) return fault;
  const isPipeline = steps.slice(0, -1).every(({ binding }) => binding.operator?.value === '|');
  for (const [index, step] of steps.entries()) {
    const blocks = (problem: CommandError): boolean =>
      problem.code === 'syntax' ||
      problem.code === 'limit' ||
      (isPipeline && index > 0 && !isPending(step) && !mayPass(step, problem));
    const problem = step.problems().find(blocks);
    if (problem) return located(step, problem);
  }
  return undefined;
}
