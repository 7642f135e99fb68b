import { t } from '@virgule/schema';
import { appCommand } from '../../workspace.js';
import { askGit, recordsOf, revision } from './repository.js';

export const log = appCommand({
  name: 'log',
  summary: 'List the latest commits',
  args: { branch: revision.optional().describe('Where to start') },
  flags: { count: t.int({ min: 1 }).default(10).short('n').describe('How many to list') },
  async run({ branch, count }, { state, signal }) {
    const args = [
      'log',
      `-${count}`,
      '--no-show-signature',
      '--format=%h%x09%as%x09%s',
      ...(branch ? [branch] : []),
      '--',
    ];
    const records = recordsOf(await askGit(state, args, signal));
    return records.map(([commit, date, ...subject]) => ({ commit, date, subject: subject.join(' ') }));
  },
});
