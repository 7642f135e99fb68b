import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { codePage, decodeAs, decodeLeniently } from '../encodings.js';
import { appCommand, locate } from '../workspace.js';
import { fileLimit, lineNumbers } from './settings.js';

async function bytesOf(real: string, file: string, mebibytes: number): Promise<Buffer> {
  const stats = await stat(real);
  if (!stats.isFile())
    throw failure(`${file} is ${stats.isDirectory() ? 'a folder' : 'a device or pipe'}, not a file.`);
  if (stats.size > mebibytes * 2 ** 20) {
    throw failure(`${file} is larger than the file size limit of ${mebibytes} MiB.`, {
      code: 'limit',
      hint: `"set ${fileLimit.name}" allows more.`,
    });
  }
  return readFile(real).catch(({ code }) => Promise.reject(failure(`${file} cannot be read: ${code}`)));
}

export const view = appCommand({
  name: 'view',
  summary: 'Show a text file',
  category: 'Files',
  tool: { readOnly: true },
  args: { file: t.path({ only: 'files' }).describe('The file to show') },
  flags: {
    markdown: t
      .boolean()
      .optional()
      .short('m')
      .describe('Lay it out as Markdown, as a terminal does for .md'),
    encoding: codePage,
  },
  async run({ file, markdown, encoding }, { state, ui, log, setting }) {
    const bytes = await bytesOf(await locate(state, file), file, setting(fileLimit));
    let { text, kind, fault } = decodeLeniently(bytes, file);
    if (encoding && kind !== 'unicode') [text, fault] = [decodeAs(encoding, bytes), undefined];
    else if (kind === 'unknown') {
      throw failure(`${file} ${fault}.`, { hint: 'Name the code page, as in: --encoding windows-1251' });
    }
    const language = extname(file).slice(1);
    if (markdown ?? (ui.size && /^(md|markdown)$/i.test(language))) ui.show({ type: 'markdown', text });
    else ui.show({ type: 'code', text, language, lineNumbers: setting(lineNumbers) });
    if (fault) log.warn(`${file} ${fault}. It is shown as �.`);
    return text;
  },
});
