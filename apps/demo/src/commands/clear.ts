import { command } from '@virgule/store';

export const clear = command({
  name: 'clear',
  summary: 'Clear the screen',
  category: 'Console',
  always: true,
  run: (_, { ui }) => ui.clear(),
});
