import { createRenderer } from '@virgule/ink';

// Ink's layout engine tries `fetch` where it exists, which loads Node's whole HTTP client. The demo fetches nothing.
Reflect.deleteProperty(globalThis, 'fetch');

export const renderer = createRenderer({
  loadApp: async () => (await import('./app.js')).App,
  input: { border: 'round', placeholder: 'Try /find, /todo add or /help' },
  keys: { escape: ['cancel', 'cancel-command'], 'ctrl+o': { run: '/find' } },
});
