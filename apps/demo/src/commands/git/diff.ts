import { t } from '@virgule/schema';
import { appCommand } from '../../workspace.js';
import { askGit, revision } from './repository.js';

export const diff = appCommand({
  name: 'diff',
  summary: 'Show the changes, line by line',
  args: { branch: revision.optional().describe('What to compare the files with') },
  flags: { staged: t.boolean().describe('Show what is staged') },
  async run({ branch, staged }, { state, ui, signal }) {
    // Outside a repository, git diff would take its arguments for two paths to compare.
    await askGit(state, ['rev-parse', '--git-dir'], signal);
    const compared = [...(staged ? ['--staged'] : []), ...(branch ? [branch] : [])];
    const text = await askGit(
      state,
      ['diff', '--no-ext-diff', '--no-textconv', '--no-color', ...compared, '--'],
      signal,
    );
    if (text === '') ui.print('There are no differences.', { tone: 'muted' });
    else ui.show({ type: 'code', language: 'diff', text });
    return text;
  },
});
