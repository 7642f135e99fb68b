import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { readText } from '@virgule/files';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { appCommand, locate } from '../workspace.js';
import { lineNumbers } from './settings.js';

export const view = appCommand({
  name: 'view',
  summary: 'Show a text file',
  category: 'Files',
  tool: { readOnly: true },
  args: { file: t.path({ only: 'files' }).describe('The file to show') },
  flags: { markdown: t.boolean().short('m').describe('Lay it out as Markdown') },
  async run({ file, markdown }, { state, ui, setting }) {
    const real = await locate(state, file);
    const stats = await stat(real);
    if (!stats.isFile())
      throw failure(`${file} is ${stats.isDirectory() ? 'a folder' : 'a device or pipe'}, not a file.`);
    const text = await readText(real, { name: file });
    if (markdown) ui.show({ type: 'markdown', text });
    else ui.show({ type: 'code', text, language: extname(file).slice(1), lineNumbers: setting(lineNumbers) });
    return text;
  },
});
