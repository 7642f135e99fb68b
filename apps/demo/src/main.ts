#!/usr/bin/env node
import { join } from 'node:path';
import { runCli } from '@virgule/cli';
import { openState } from '@virgule/state';
import { createStore } from '@virgule/store';
import manifest from '../package.json' with { type: 'json' };
import { bench } from './commands/bench.js';
import { calc } from './commands/calc.js';
import { clear } from './commands/clear.js';
import { count } from './commands/count.js';
import { edit } from './commands/edit.js';
import { find } from './commands/find.js';
import { git } from './commands/git/index.js';
import { ls } from './commands/ls.js';
import { mcp } from './commands/mcp.js';
import { run } from './commands/run.js';
import { search } from './commands/search.js';
import { settings, settingsMode } from './commands/settings.js';
import { todo } from './commands/todo/index.js';
import { view } from './commands/view.js';
import { where } from './commands/where.js';
import { addUserCommands } from './user-commands.js';
import type { Workspace } from './workspace.js';

const dir = process.env.VIRGULE_STATE_DIR;
const storage = openState({ app: 'virgule', dir });
const workspace: Workspace = { folder: process.cwd(), isConfined: false, storage };

const store = createStore({
  name: 'virgule',
  version: manifest.version,
  summary: 'A console for this folder',
  state: () => workspace,
  commands: [
    todo,
    ls,
    view,
    find,
    edit,
    search,
    run,
    bench,
    git,
    where,
    count,
    calc,
    settings,
    settingsMode,
    clear,
    mcp,
  ],
  chaining: true,
  expressions: true,
  askForMissing: true,
  userAliases: storage.namespace('aliases'),
  savedSettings: storage.namespace('settings'),
});
await addUserCommands(store);

// Saving is tried again after every command, but a fault that lasts is reported once.
let lastFault: string | undefined;
store.on('executed', async () => {
  const reported = lastFault;
  lastFault = undefined;
  await storage.flush().catch((error: Error) => {
    lastFault = error.message;
    if (lastFault !== reported) throw error;
  });
});

await runCli(store, {
  history: storage.history(),
  shell: true,
  logFolder: dir ? join(dir, 'logs') : undefined,
  // A one-shot run never calls this, and so loads no React.
  renderer: async () => (await import('./ui/renderer.js')).renderer,
});
