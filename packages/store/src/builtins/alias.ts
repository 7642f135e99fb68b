import { type Candidate, t, type ValueContext } from '@virgule/schema';
import type { Session } from '../api/session.js';
import type { Declaration } from '../declare/declaration.js';
import { readDefinition } from '../line/alias-definition.js';
import { lineOfAlias } from '../line/check-alias.js';
import { builtInCategory } from './category.js';

const aliasesIn = ({ session }: ValueContext): Candidate[] =>
  [...(session as Session).aliases].map(([value, summary]) => ({ value, summary }));

export const aliasCommands = (): Declaration[] => [
  {
    name: 'alias',
    summary: 'List your aliases, or define one',
    description: 'An alias stands for the start of a line; what you type after it is added.',
    category: builtInCategory,
    builtIn: 'alias',
    args: { definition: t.text().optional().describe('name = line').complete(aliasesIn) },
    async runBuiltIn(values, { session, ui }, internals) {
      const { name, line } = readDefinition(session.store.prefix, values);
      if (line) {
        await internals.defineAlias(name, line);
        return { [name]: line };
      }
      const { aliases } = session;
      if (name) return lineOfAlias(aliases, name);
      if (aliases.size === 0) ui.print('There are no aliases.', { tone: 'muted' });
      return Object.fromEntries(aliases);
    },
  },
  {
    name: 'unalias',
    summary: 'Remove an alias',
    category: builtInCategory,
    builtIn: 'unalias',
    args: { name: t.string().complete(aliasesIn) },
    runBuiltIn: ({ name }, _, internals) => internals.removeAlias(String(name)),
  },
];
