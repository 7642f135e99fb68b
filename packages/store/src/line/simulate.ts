import { errorOf } from '../base/failure.js';
import { checkAlias, lineOf } from '../builtins/alias.js';
import type { View } from '../session/view.js';
import { readDefinition } from './alias-definition.js';
import type { Step } from './step.js';

function followAlias(view: View, { reading, binding: { values } }: Step, isChecked: boolean): void {
  if (reading?.option.target.entry.declared.role === 'unalias') {
    if (isChecked) lineOf(view, String(values.name));
    view.ownAliases?.delete(String(values.name));
    return;
  }
  const { name, line } = readDefinition(view, values);
  if (line && isChecked) checkAlias(view, name, line);
  if (line) view.ownAliases?.set(name, line);
}

/**
 * Moves a rehearsal on as running a step would: into and out of scopes, and past changes to aliases. If
 * `isChecked`, a change that would be refused becomes the step's problem.
 */
export function follow(view: View, step: Step, isChecked: boolean): Step {
  const { reading, binding, problems } = step;
  if (!reading || reading.option.bar || binding.help) return step;
  const { target } = reading.option;
  const { kind, declared } = target.entry;
  try {
    if (kind === 'mode' || kind === 'route') view.enter(view.prepare(target, binding.values));
    else if (declared.role === 'exit') view.leave();
    else if (declared.role?.endsWith('alias') && problems.length === 0) followAlias(view, step, isChecked);
    return step;
  } catch (thrown) {
    const value = binding.uses[0]?.value;
    return { ...step, problems: [{ ...errorOf(thrown), ...(value ? { span: value } : {}) }] };
  }
}
