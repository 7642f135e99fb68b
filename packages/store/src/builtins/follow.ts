import type { Step } from '../line/step.js';
import type { View } from '../session/view.js';
import { readDefinition } from './alias.js';

/** Moves a rehearsal on as running a step would: into and out of scopes, and past changes to aliases. */
export function follow(view: View, { reading, binding }: Step): void {
  if (!reading || reading.option.bar || binding.help) return;
  const { target } = reading.option;
  const { kind, declared } = target.entry;
  if (kind === 'mode' || kind === 'route') view.enter(view.prepare(target, binding.values));
  else if (declared.role === 'exit') view.leave();
  else if (declared.role === 'unalias') view.ownAliases?.delete(String(binding.values.name));
  else if (declared.role === 'alias') {
    const { name, line } = readDefinition(view, binding.values);
    if (line) view.ownAliases?.set(name, line);
  }
}
