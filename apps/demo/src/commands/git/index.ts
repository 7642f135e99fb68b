import { route } from '@virgule/store';
import { branch } from './branch.js';
import { diff } from './diff.js';
import { log } from './log.js';
import { status } from './status.js';

export const git = route({
  name: 'git',
  summary: 'Look at the repository, changing nothing',
  category: 'Files',
  commands: [status, log, diff, branch],
  allow: ['status', 'log', 'diff', 'branch', 'where', 'count', 'clear'],
});
