import { tokenize } from '@virgule/parser';
import { t, type ValueContext } from '@virgule/schema';
import type { Values } from '../declare/context.js';
import type { Declaration } from '../declare/declaration.js';
import { failure } from '../failure.js';
import type { Memory } from '../ports.js';
import type { CommandContext } from '../run/context.js';
import type { Inspection } from '../session/inspection.js';
import type { Session } from '../session/types.js';
import type { View } from '../session/view.js';
import { startPlaces } from '../tree/place.js';
import { builtInCategory } from './help.js';

/** Not a literal, since Unicode classes are slow to build and every start would pay for them. */
const aliasName = '^[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]*$';

/** The two sides of `name = line`. The line loses its prefix, and any quotes round the whole of it. */
export function readDefinition(view: View, { definition = '' }: Values): { name: string; line?: string } {
  const [, name = '', written = ''] = /^([^\s=]*)\s*=?\s*([\s\S]*)$/.exec(String(definition)) ?? [];
  const { prefix } = view.core.store;
  const { tokens, problems } = tokenize(written);
  const line = tokens.length === 1 && problems.length === 0 ? (tokens[0]?.value ?? '') : written;
  const bare = (text: string): string => (text.startsWith(prefix) ? text.slice(prefix.length) : text);
  return { name: bare(name), ...(bare(line) ? { line: bare(line) } : {}) };
}

const inspectLine = (view: View, line: string): Inspection =>
  view.session.inspect(view.core.store.prefix + line);

/** Whether a definition holds a secret, or may. One that defines another alias is not looked into. */
export function aliasHoldsSecret(view: View, values: Values): boolean {
  const { line } = readDefinition(view, values);
  if (!line) return false;
  if (/alias/i.test(line) && view.ownAliases) return true;
  const { words, storable } = inspectLine(view.rehearsal(), line);
  return !storable || words.some(({ secret }) => secret);
}

function memoryOf({ core }: View): Memory | undefined {
  const { userAliases } = core.store.options;
  return typeof userAliases === 'object' ? userAliases : undefined;
}

function define(view: View, name: string, line: string): void {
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
  memoryOf(view)?.set(name, line);
  view.aliases?.set(name, line);
}

function lineOf(view: View, name: string): string {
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
      if (line) define(view, name, line);
      else if (name) return lineOf(view, name);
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
