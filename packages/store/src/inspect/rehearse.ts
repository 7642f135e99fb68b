import type { Session } from '../api/session.js';
import { errorOf } from '../base/failure.js';
import { readDefinition } from '../line/alias-definition.js';
import { checkAlias, lineOfAlias } from '../line/check-alias.js';
import { checkObjects } from '../line/check-objects.js';
import { type Grammar, type Position, withLineOptions } from '../line/grammar.js';
import { readPlan } from '../line/plan.js';
import { simulate } from '../line/simulate.js';
import { isPending, type Step, settleStep, withProblem } from '../line/step.js';
import { commandOf, inspectPlan } from './inspect.js';

const wouldRun = (step: Step): boolean => step.problems().length === 0 && !step.binding.help;

/** Gives a step the problem that `alias` or `unalias` would fail with. */
function checkAliasChange(step: Step): Step {
  const { grammar, chosen, binding } = step;
  const builtIn = wouldRun(step) ? chosen?.target.entry.declared.builtIn : undefined;
  try {
    if (builtIn === 'unalias') lineOfAlias(grammar.aliases, String(binding.values.name));
    if (builtIn === 'alias') {
      const { name, line } = readDefinition(grammar.syntax.prefix, binding.values);
      if (line) checkAlias(grammar, name, line);
    }
    return step;
  } catch (thrown) {
    const span = binding.uses[0]?.value;
    return withProblem(step, { ...errorOf(thrown), ...(span ? { span } : {}) });
  }
}

/** The step once its values have been waited for, and checked together. */
async function checkValues(read: Step): Promise<Step> {
  const step = isPending(read) ? await settleStep(read) : read;
  const { chosen, binding } = step;
  if (!chosen || !wouldRun(step)) return step;
  const checked = await checkObjects(chosen.target.entry.shape, binding.values, binding.uses);
  return 'error' in checked ? withProblem(step, checked.error) : step;
}

/** Gives a function that inspects lines in turn, each as if those before it had run. */
export function rehearse(start: Grammar): ReturnType<Session['rehearse']> {
  let position: Position = start;
  let linesRead = 0;
  return async (line, { shell } = {}) => {
    const followsOthers = linesRead++ > 0;
    const grammar = start.supposing({ scopes: position.scopes, aliases: position.aliases });
    const plan = readPlan(shell === false ? withLineOptions(grammar, { shell }) : grammar, line, {
      check: checkAliasChange,
    });
    const lastRead = plan.steps.at(-1);
    if (lastRead) position = simulate(plan.grammar, lastRead);
    const steps: Step[] = [];
    for (const step of plan.steps) steps.push(await checkValues(step));
    const last = steps.at(-1);
    return { ...inspectPlan({ ...plan, steps }, { followsOthers }), ...(last && commandOf(last)) };
  };
}
