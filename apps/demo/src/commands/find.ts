import { t } from '@virgule/schema';
import { appCommand } from '../workspace.js';

export const find = appCommand({
  name: 'find',
  summary: 'Pick a file by a few of its letters, and view it',
  category: 'Files',
  args: { letters: t.string().default('').describe('Some letters of its path, to start with') },
  async run({ letters }, ctx) {
    const { pickFile } = await import('../ui/pick-file.js');
    const file = await pickFile(ctx, ctx.state.folder, letters);
    ctx.ui.print(file, { tone: 'strong' });
    const viewed = await ctx.session.invoke('view', { file });
    if (!viewed.ok) ctx.log.warn(viewed.error.message);
    return file;
  },
});
