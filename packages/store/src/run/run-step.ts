import type { Parameter } from '@virgule/parser';
import { cancelled, errorOf, failed } from '../base/failure.js';
import { showStepHelp } from '../help/show.js';
import { checkObjects } from '../line/check-objects.js';
import { deprecationsIn } from '../line/deprecations.js';
import { missingFrom } from '../line/missing.js';
import { located, type Step } from '../line/step.js';
import type { Target } from '../tree/target.js';
import type { Ended } from './announce.js';
import { askMissing } from './ask-missing.js';
import { type Arguments, CommandCall, type Piping } from './command-call.js';
import { performTarget } from './perform.js';
import type { Invocation } from './runtime.js';

export interface StepOptions extends Piping {
  /** Whether missing values are asked for, rather than refused. */
  readonly canAsk: boolean;
}

const argumentsOf = (step: Step): Arguments => ({
  values: step.binding.values,
  flags: step.binding.scopeFlags,
  step,
});

/** Asks for what is missing, and has object schemas check the values together. */
async function completeArguments(
  invocation: Invocation,
  step: Step,
  target: Target,
  missing: readonly Parameter[],
): Promise<Arguments | Ended> {
  const { run } = invocation;
  try {
    let given = argumentsOf(step);
    if (missing.length > 0)
      given = await askMissing(new CommandCall(invocation, target, given), given, missing);
    const checked = await run.wait(checkObjects(target.entry.shape, given.values, step.binding.uses));
    if ('error' in checked) return { outcome: failed(located(step, checked.error)) };
    return { ...given, ...checked };
  } catch (thrown) {
    return { outcome: failed(run.isCancelled ? cancelled() : errorOf(thrown)) };
  }
}

/** Runs one command of a line: refuses it, shows the help that it asks for, or calls it. */
export async function runStep(invocation: Invocation, step: Step, options: StepOptions): Promise<Ended> {
  const [problem] = step.problems();
  const missing = problem && options.canAsk ? missingFrom(step) : undefined;
  if (problem && !missing) return { outcome: failed(located(step, problem)) };
  const target = step.chosen?.target;
  // A step with neither a command nor a problem can only be asking for help.
  if (!target || step.binding.help) {
    const call = new CommandCall(invocation, undefined, { values: {}, flags: {} });
    return { outcome: { ok: true, value: showStepHelp(step, call.context) }, call };
  }
  const isComplete = !missing && target.entry.shape.objectSchemas.length === 0;
  const given = isComplete
    ? argumentsOf(step)
    : await completeArguments(invocation, step, target, missing ?? []);
  if ('outcome' in given) return given;
  const call = new CommandCall(invocation, target, given, options);
  for (const { message } of deprecationsIn(step)) call.log().warn(message);
  return { outcome: await performTarget(call), call };
}
