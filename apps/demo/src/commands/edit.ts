import { resolve } from 'node:path';
import { expandHome } from '@virgule/files';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { appCommand } from '../workspace.js';

export const edit = appCommand({
  name: 'edit',
  summary: 'Open a file in your editor',
  category: 'Files',
  args: { file: t.path({ only: 'files' }).describe('The file to open or make') },
  async run({ file }, { state, ui, signal }) {
    if (!ui.size) throw failure('edit needs a terminal, and there is none here.');
    const { openEditor } = await import('@virgule/terminal');
    await ui.handOver(() => openEditor(resolve(state.folder, expandHome(file)), { signal }));
  },
});
