import { createRenderer } from '@virgule/ink';
import { App } from './app.js';

export const renderer = createRenderer({
  app: App,
  input: { border: 'round', placeholder: 'Try /find, /todo add or /help' },
  keys: { escape: ['cancel', 'cancel-command'], 'ctrl+o': { run: '/find' } },
});
