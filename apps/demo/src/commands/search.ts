import { relative } from 'node:path';
import { readText } from '@virgule/files';
import { t } from '@virgule/schema';
import type { RichText } from '@virgule/store';
import { appCommand, locate } from '../workspace.js';
import { searchLimit } from './settings.js';

/** A long line is cut down to the stretch around its match. */
function excerpt(line: string, at: number, length: number): RichText {
  const before = at > 60 ? `…${line.slice(at - 40, at)}` : line.slice(0, at).trimStart();
  const after = line.slice(at + length);
  return [
    before,
    { text: line.slice(at, at + length), tone: 'warning' },
    after.length > 120 ? `${after.slice(0, 100)}…` : after,
  ];
}

export const search = appCommand({
  name: 'search',
  summary: 'Find text in the files',
  description: 'The pattern is plain text. Binary files, and whatever .gitignore names, are passed over.',
  category: 'Files',
  tool: { readOnly: true },
  args: {
    pattern: t.string({ min: 1 }).describe('The text to find'),
    path: t.path().default('.').describe('Where to look'),
  },
  flags: { ignoreCase: t.boolean().short('i').describe('Take capitals and small letters alike') },
  async run({ pattern, path, ignoreCase }, { state, ui, log, signal, setting }) {
    const { walk } = await import('../walk.js');
    const wanted = new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), ignoreCase ? 'iu' : 'u');
    const progress = ui.progress('Searching', { unit: 'files' });
    const matches: { file: string; line: number; text: string }[] = [];
    for await (const real of walk(await locate(state, path), state.folder, signal)) {
      const file = relative(state.folder, real);
      const content = await readText(real, { name: file }).catch(({ code, message }) => {
        log[code === 'binary' || code === 'encoding' ? 'debug' : 'warn'](message);
        return '';
      });
      progress.advance();
      for (const [index, text] of wanted.test(content) ? content.split('\n').entries() : []) {
        const found = wanted.exec(text);
        if (!found) continue;
        if (matches.length === setting(searchLimit)) {
          log.warn(`Stopped at ${matches.length} matches. "set ${searchLimit.name}" allows more.`);
          return matches;
        }
        matches.push({ file, line: index + 1, text });
        ui.print([
          { text: `${file}:${index + 1}: `, tone: 'accent' },
          ...excerpt(text, found.index, found[0].length),
        ]);
      }
    }
    if (matches.length === 0) ui.print(`No file has ${pattern}`, { tone: 'muted' });
    return matches;
  },
});
