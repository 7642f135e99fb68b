import { afterEntering, afterLeaving, visit } from '../tree/entered-scopes.js';
import { isModeOrRoute } from '../tree/node.js';
import { readDefinition } from './alias-definition.js';
import type { Grammar } from './grammar.js';
import type { Step } from './step.js';

export const withAlias = (grammar: Grammar, name: string, line: string): Grammar =>
  grammar.supposing({ aliases: new Map(grammar.aliases).set(name, line) });

function withoutAlias(grammar: Grammar, name: string): Grammar {
  const aliases = new Map(grammar.aliases);
  aliases.delete(name);
  return grammar.supposing({ aliases });
}

/** The grammar as running a step would leave it: in or out of a scope, or with an alias changed. Nothing is run. */
export function simulate(grammar: Grammar, step: Step): Grammar {
  const { chosen, binding } = step;
  if (!chosen || chosen.denial || binding.help) return grammar;
  const { scopes, syntax } = grammar;
  const { target } = chosen;
  const { builtIn } = target.entry.declared;
  if (isModeOrRoute(target.entry))
    return grammar.supposing({ scopes: afterEntering(scopes, visit(target, scopes, binding.values)) });
  if (builtIn === 'exit') return grammar.supposing({ scopes: afterLeaving(scopes) ?? scopes });
  if (step.problems().length > 0) return grammar;
  if (builtIn === 'unalias') return withoutAlias(grammar, String(binding.values.name));
  if (builtIn !== 'alias') return grammar;
  const { name, line } = readDefinition(syntax.prefix, binding.values);
  return line ? withAlias(grammar, name, line) : grammar;
}
