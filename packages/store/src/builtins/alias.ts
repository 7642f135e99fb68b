import { t, type ValueContext } from '@virgule/schema';
import type { Inspection } from '../api/inspection.js';
import type { Memory } from '../api/ports.js';
import type { Session } from '../api/session.js';
import { failure } from '../base/failure.js';
import type { Declaration } from '../declare/declaration.js';
import { readDefinition } from '../line/alias-definition.js';
import type { CommandContext } from '../run/context.js';
import type { View } from '../session/view.js';
import { startPlaces } from '../tree/walk.js';
import { builtInCategory } from './help.js';

/** Not a literal, since Unicode classes are slow to build and every start would pay for them. */
const aliasName = '^[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]*$';

const inspectLine = (view: View, line: string): Inspection =>
  view.session.inspect(view.core.store.prefix + line);

function memoryOf({ core }: View): Memory | undefined {
  const { userAliases } = core.store.options;
  return typeof userAliases === 'object' ? userAliases : undefined;
}

/** Throws a failure unless an alias may be defined. */
export function checkAlias(view: View, name: string, line: string): void {
  const refuse = (message: string, hint?: string): Error => failure(message, { code: 'invalid-value', hint });
  if (!new RegExp(aliasName, 'u').test(name)) {
    throw refuse(
      `${JSON.stringify(name)} cannot name an alias.`,
      'Use letters, digits, _ and -, as in: ll = ls --all',
    );
  }
  const keywords = [view.stack, []]
    .flatMap((stack) => startPlaces(view, stack))
    .flatMap(({ node }) => [...(node.keywords?.keys() ?? [])]);
  const shadowed = keywords.find((keyword) => keyword.toLowerCase() === name.toLowerCase());
  if (shadowed)
    throw refuse(`The alias "${name}" would shadow the command "${shadowed}".`, 'Give it another name.');
  const trial = view.rehearsal();
  trial.ownAliases?.set(name, line);
  const { problems, words } = inspectLine(trial, line);
  if (problems.some(({ code }) => code === 'limit'))
    throw refuse(`The alias "${name}" would lead back to itself.`);
  if (words.some(({ secret }) => secret)) {
    throw refuse(
      'An alias is stored as plain text, so it cannot hold a secret.',
      'Leave the secret out, and give it after the alias.',
    );
  }
  const unknown = problems.find(({ code }) => code === 'unknown-command' || code === 'syntax');
  if (unknown) throw failure(unknown.message, unknown);
}

export function lineOf(view: View, name: string): string {
  const line = view.aliases?.get(name);
  if (line !== undefined) return line;
  const choices = [...(view.aliases?.keys() ?? [])];
  const hint = choices.length > 0 ? `Aliases: ${choices.join(', ')}.` : 'Define one with: alias name = line';
  throw failure(`There is no alias ${JSON.stringify(name)}.`, {
    code: 'invalid-value',
    hint,
    details: { choices },
  });
}

const aliasesIn = ({ session }: ValueContext): { value: string; summary: string }[] =>
  [...(session as Session).aliases].map(([value, summary]) => ({ value, summary }));

export const aliasCommands = (): Declaration[] => [
  {
    name: 'alias',
    summary: 'List your aliases, or define one',
    description: 'An alias stands for the start of a line; what you type after it is added.',
    category: builtInCategory,
    role: 'alias',
    args: { definition: t.text().optional().describe('name = line').complete(aliasesIn) },
    run(values, context) {
      const { view } = context as CommandContext;
      const { name, line } = readDefinition(view, values);
      if (line) {
        checkAlias(view, name, line);
        memoryOf(view)?.set(name, line);
        view.aliases?.set(name, line);
      } else if (name) return lineOf(view, name);
      else if (view.aliases?.size === 0) context.ui.print('There are no aliases.', { tone: 'muted' });
      return Object.fromEntries(line ? [[name, line]] : (view.aliases ?? []));
    },
  },
  {
    name: 'unalias',
    summary: 'Remove an alias',
    category: builtInCategory,
    role: 'unalias',
    args: { name: t.string().complete(aliasesIn) },
    run({ name }, context) {
      const { view } = context as CommandContext;
      lineOf(view, String(name));
      memoryOf(view)?.delete(String(name));
      view.aliases?.delete(String(name));
    },
  },
];
