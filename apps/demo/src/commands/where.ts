import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { itemsOf } from '../piped.js';

const textsOf = (item: unknown): string[] =>
  typeof item === 'object' && item !== null
    ? Object.values(item).filter((value) => typeof value === 'string')
    : [String(item)];

export const where = command({
  name: 'where',
  summary: 'Keep the piped items that have a word',
  category: 'Tools',
  args: { word: t.string().describe('In any letter case') },
  run: ({ word }, { input }) =>
    itemsOf(input, `ls | where ${word}`).filter((item) =>
      textsOf(item).some((text) => text.toLowerCase().includes(word.toLowerCase())),
    ),
});
