import { command } from '@virgule/store';
import { itemsOf } from '../piped.js';

export const count = command({
  name: 'count',
  summary: 'Count the piped items',
  category: 'Tools',
  run: (_, { input }) => itemsOf(input, 'ls | count').length,
});
