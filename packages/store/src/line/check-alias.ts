import { failure } from '../base/failure.js';
import { startStates } from '../tree/walk.js';
import type { Grammar } from './grammar.js';
import { allKeywordsAt } from './keywords.js';
import { readPlan } from './plan.js';
import { problemsOf } from './plan-problems.js';
import { secretSpans } from './secret-spans.js';
import { withAlias } from './simulate.js';

/** Not a literal, since Unicode classes are slow to build and every start would pay for them. */
const aliasName = '^[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]*$';

const refuse = (message: string, hint?: string): Error => failure(message, { code: 'invalid-value', hint });

/** Throws a failure unless the user may define this alias. */
export function checkAlias(grammar: Grammar, name: string, line: string): void {
  if (!new RegExp(aliasName, 'u').test(name)) {
    throw refuse(
      `${JSON.stringify(name)} cannot name an alias.`,
      'Use letters, digits, _ and -, as in: ll = ls --all',
    );
  }
  const { tree, scopes, syntax } = grammar;
  const keywords = allKeywordsAt([...startStates(tree, scopes.stack), ...startStates(tree, [])]);
  const shadowed = keywords.find((keyword) => keyword.toLowerCase() === name.toLowerCase());
  if (shadowed)
    throw refuse(`The alias "${name}" would shadow the command "${shadowed}".`, 'Give it another name.');

  const plan = readPlan(withAlias(grammar, name, line), syntax.prefix + line);
  const problems = problemsOf(plan).sure;
  if (problems.some(({ code }) => code === 'limit'))
    throw refuse(`The alias "${name}" would lead back to itself.`);
  if (plan.steps.some((step) => secretSpans(step).length > 0)) {
    throw refuse(
      'An alias is stored as plain text, so it cannot hold a secret.',
      'Leave the secret out, and give it after the alias.',
    );
  }
  const unknown = problems.find(({ code }) => code === 'unknown-command' || code === 'syntax');
  if (unknown) throw failure(unknown.message, unknown);
}

/** The line that an alias stands for. Throws a failure if there is no such alias. */
export function lineOfAlias(aliases: ReadonlyMap<string, string>, name: string): string {
  const line = aliases.get(name);
  if (line !== undefined) return line;
  const choices = [...aliases.keys()];
  const hint = choices.length > 0 ? `Aliases: ${choices.join(', ')}.` : 'Define one with: alias name = line';
  throw failure(`There is no alias ${JSON.stringify(name)}.`, {
    code: 'invalid-value',
    hint,
    details: { choices },
  });
}
