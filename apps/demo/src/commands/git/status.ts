import { appCommand } from '../../workspace.js';
import { askGit } from './repository.js';

export const status = appCommand({
  name: 'status',
  summary: 'List what has changed',
  async run(_, { state, ui, signal }) {
    const output = await askGit(state, ['status', '--porcelain', '--branch', '--no-renames', '-z'], signal);
    const [head = '', ...lines] = output.split('\0').filter(Boolean);
    const changes = lines.map((line) => ({ status: line.slice(0, 2), path: line.slice(3) }));
    ui.print([
      'On ',
      { text: head.replace(/^## (No commits yet on )?/, ''), tone: 'accent' },
      changes.length === 0 ? ', with no changes.' : '',
    ]);
    for (const { status, path } of changes) ui.print([{ text: status, tone: 'warning' }, ` ${path}`]);
    return changes;
  },
});
