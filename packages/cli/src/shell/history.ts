import { searchLines } from '@virgule/internal/search-lines';
import { t } from '@virgule/schema';
import { type Command, command, type History } from '@virgule/store';
import { category } from '../commands.js';

/** A history that lasts as long as the process. */
export function historyInMemory(): History {
  const lines: string[] = [];
  return { load: async () => lines.slice(), add: async (line) => lines.push(line) };
}

export function historyCommand(history: History): Command {
  return command({
    name: 'history',
    summary: 'List earlier lines, or search them',
    category,
    examples: ['history', 'history deploy --count 5'],
    args: {
      words: t.rest(t.string()).describe('The text to look for. Case counts only if it has a capital'),
    },
    flags: { count: t.int({ min: 1 }).default(50).short('n').describe('How many of the latest to list') },
    async run({ words, count }, { ui, call }) {
      const stored = await history.load();
      // The line that is running may have been stored already.
      const earlier = stored.at(-1) === call.line ? stored.slice(0, -1) : stored;
      const found = searchLines(earlier.toReversed(), words.join(' '), { limit: count });
      const lines = found.map(({ line }) => line).reverse();
      for (const line of lines) ui.print(line);
      if (lines.length === 0) ui.print('There is no such line.', { tone: 'muted' });
      return lines;
    },
  });
}
