#!/usr/bin/env node
import { runCli } from '@virgule/cli';
import { openState } from '@virgule/state';
import { createAppStore } from './store.js';

const storage = openState({ app: 'my-app' });

await runCli(createAppStore(storage), {
  history: storage.history(),
  // Ink is loaded only for a prompt, so one command from the system's shell starts quickly.
  renderer: async () =>
    (await import('@virgule/ink')).createRenderer({ banner: 'Type / to see the commands.' }),
});
