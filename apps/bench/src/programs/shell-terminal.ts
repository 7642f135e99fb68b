import { runCli } from '@virgule/cli';
import { store } from './shell-store.js';

await runCli(store, { renderer: async () => (await import('@virgule/terminal')).createRenderer() });
