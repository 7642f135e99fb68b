import { appCommand } from '../../workspace.js';
import { branchesOf } from './repository.js';

export const branch = appCommand({
  name: 'branch',
  summary: 'List the branches',
  async run(_, { state, ui, signal }) {
    const branches = await branchesOf(state, signal);
    const rows = branches.map(({ name, current, subject }) => [`${current ? '*' : ' '} ${name}`, subject]);
    if (rows.length === 0) ui.print('There are no branches yet.', { tone: 'muted' });
    else ui.show({ type: 'table', rows });
    return branches;
  },
});
