#!/usr/bin/env node
import { runCli } from '@virgule/cli';
import { openState } from '@virgule/state';
import { createAppStore } from './store.js';

const argv = process.argv.slice(2);

// With no arguments it shows its help. Leave `argv` out, and it opens a prompt instead.
await runCli(createAppStore(openState({ app: 'my-app' })), { argv: argv.length > 0 ? argv : ['--help'] });
