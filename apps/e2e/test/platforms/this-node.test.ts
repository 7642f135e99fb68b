import { fixture } from '../ui-shell.js';
import { shortRun } from './short-run.js';

shortRun(() => ({ command: process.execPath, args: [fixture('short-run')] }));
