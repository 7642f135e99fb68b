// Finds the secrets in a line, and says whether it is sure to have found them all.
import type { Span } from '../api/errors.js';
import type { Values } from '../api/needs.js';
import { mask } from '../base/hide-text.js';
import type { Declaration } from '../declare/declaration.js';
import { readDefinition } from './alias-definition.js';
import type { Grammar } from './grammar.js';
import { problemsBesideMasks, takesSecret } from './masked-values.js';
import { type Plan, readPlan } from './plan.js';
import type { Step } from './step.js';

/** The line that a built-in command's values are: an alias's definition, or the topic of `help`. */
function innerLineOf({ syntax }: Grammar, { builtIn }: Declaration, values: Values): string | undefined {
  if (builtIn === 'alias') return readDefinition(syntax.prefix, values).line;
  return builtIn === 'help' ? (values.topic as string[] | undefined)?.join(' ') : undefined;
}

/** Whether the step fails for more than the masks that it already has. */
function failsToBind(step: Step): boolean {
  const { binding, masked } = step;
  if (masked.length > 0) return problemsBesideMasks(binding.problems, masked).length > 0;
  return binding.problems.length > 0 || step.problems().length > 0;
}

/** The values of secret parameters. In a line that does not bind, the secret may be any of the words. */
function secretValueSpans(step: Step): Span[] {
  const { binding, candidates, match } = step;
  const isUnsure = candidates.some(takesSecret) && failsToBind(step);
  const uses = binding.uses.filter(({ parameter }) => isUnsure || parameter.type.info.secret);
  const words = [...uses.flatMap(({ value }) => value ?? []), ...(isUnsure ? binding.strays : [])];
  return words.filter(({ start, end }) => end > start && match.line.text.slice(start, end) !== mask);
}

/** Whether a command's values are a line that holds a secret, or may. */
export function holdsSecretLine(grammar: Grammar, declared: Declaration, values: Values): boolean {
  const line = innerLineOf(grammar, declared, values);
  if (!line) return false;
  const plan = readPlan(grammar, grammar.syntax.prefix + line);
  // A line within that line is not looked into, but taken to be secret.
  const holdsSecret = (step: Step): boolean =>
    secretValueSpans(step).length > 0 ||
    Boolean(step.chosen && innerLineOf(grammar, step.chosen.target.entry.declared, step.binding.values));
  return (declared.builtIn === 'alias' && !isStorable(plan)) || plan.steps.some(holdsSecret);
}

/** The stretches of a step that are secret, or may be, in its own line. */
export function secretSpans(step: Step): Span[] {
  const { grammar, chosen, binding } = step;
  const isSecretLine = chosen && holdsSecretLine(grammar, chosen.target.entry.declared, binding.values);
  return isSecretLine ? binding.uses.flatMap(({ value }) => value ?? []) : secretValueSpans(step);
}

function areSecretsKnown(step: Step): boolean {
  const { grammar, chosen, candidates, binding, match } = step;
  const hasStrays = binding.strays.length > 0;
  const { hasSecrets } = grammar.tree;
  if (!chosen) {
    const isOnlyUnfinished = !hasStrays && step.problems().every(({ code }) => code === 'missing-argument');
    return isOnlyUnfinished && !(hasSecrets && match.last.states.some(({ slots }) => slots.length > 0));
  }
  if (!hasSecrets || candidates.some(takesSecret)) return true;
  // Words that went astray may have been meant for some other command, which does take a secret.
  return !hasStrays && step.problems().every(({ code }) => code !== 'syntax');
}

/** Whether every command in the line is known, so that its secrets are too. */
export function isStorable({ steps, fault }: Plan): boolean {
  return fault?.code !== 'limit' && steps.every(areSecretsKnown);
}
