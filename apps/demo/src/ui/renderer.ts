import { createRenderer } from '@virgule/ink';
import { viKeys } from '../commands/settings.js';

// Ink's layout engine tries `fetch` where it exists, which loads Node's whole HTTP client. The demo fetches nothing.
Reflect.deleteProperty(globalThis, 'fetch');

export const renderer = createRenderer({
  loadApp: async () => (await import('./app.js')).App,
  input: { border: 'round', placeholder: 'Try /find, /todo add or /help' },
  editing: (session) => (session.setting(viKeys) ? 'vi' : 'emacs'),
  keys: {
    escape: ['cancel', 'cancel-command'],
    'ctrl+o': { run: '/find' },
    // The usual key for switching changes the setting here, so that the choice is saved.
    'ctrl+x ctrl+v': ({ session }) => session.setSetting(viKeys, !session.setting(viKeys)),
  },
});
