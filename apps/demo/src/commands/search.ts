import { realpath } from 'node:fs/promises';
import { relative } from 'node:path';
import { t } from '@virgule/schema';
import type { RichText } from '@virgule/store';
import { codePage } from '../encodings.js';
import type { Hit } from '../search/pattern.js';
import { appCommand, locate } from '../workspace.js';
import { fileLimit, searchLimit } from './settings.js';

interface Match {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** The code page that was guessed for the file. */
  readonly encoding?: string;
  /** Set on the last match when there are more than the limit. */
  truncated?: true;
}

interface Skipped {
  readonly file: string;
  readonly reason: string;
}

/** A long line is cut down to the stretch around its match. */
function excerpt({ text, start, end }: Hit): RichText {
  const before = start > 60 ? `…${text.slice(start - 40, start)}` : text.slice(0, start).trimStart();
  const shorten = (part: string): string => (part.length > 120 ? `${part.slice(0, 100)}…` : part);
  return [before, { text: shorten(text.slice(start, end)), tone: 'warning' }, shorten(text.slice(end))];
}

/** A line for each reason, with its first few files. */
function summarize(skipped: readonly Skipped[]): string[] {
  return [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const files = skipped.filter((one) => one.reason === reason).map(({ file }) => file);
    const more = files.length > 3 ? ` and ${files.length - 3} more` : '';
    return `Skipped as ${reason}: ${files.slice(0, 3).join(', ')}${more}`;
  });
}

export const search = appCommand({
  name: 'search',
  summary: 'Find text in the files',
  description: 'Binary files are skipped. Links, and whatever .gitignore names, are left out.',
  category: 'Files',
  tool: { readOnly: true },
  args: {
    pattern: t.string({ min: 1 }).describe('The text to find'),
    path: t.path().default('.').describe('Where to look'),
  },
  flags: {
    ignoreCase: t.boolean().short('i').describe('Take capitals and small letters alike'),
    regex: t.boolean().short('e').describe('Take the pattern as a regular expression'),
    encoding: codePage,
    report: t.boolean().describe('Return { matches, skipped, truncated } in place of the matches'),
  },
  async run({ pattern, path, ignoreCase, regex, encoding, report }, { state, ui, log, signal, setting }) {
    const [{ walkFiles }, { plainPattern, regexPattern }, { FileSearch }] = await Promise.all([
      import('@virgule/files/walk'),
      import('../search/pattern.js'),
      import('../search/file-search.js'),
    ]);
    const wanted = (regex ? regexPattern : plainPattern)(pattern, ignoreCase);
    const files = new FileSearch(wanted, { mebibytes: setting(fileLimit), encoding });
    const [top, limit] = [await realpath(state.folder), setting(searchLimit)];
    const matches: Match[] = [];
    const skipped: Skipped[] = [];
    const skip = (real: string, reason: string): void =>
      void skipped.push({ file: relative(top, real), reason });
    let truncated = false;

    const progress = ui.progress('Searching', { unit: 'files' });
    const start = await locate(state, path);
    const walk = walkFiles(start, {
      top,
      signal,
      onUnreadable: (at, { code }) => skip(at, `unreadable (${code})`),
    });
    for await (const real of walk) {
      const room = limit - matches.length;
      const finding = files.find(real, room + 1);
      progress.advance();
      if ('skipped' in finding) skip(real, finding.skipped);
      if ('skipped' in finding || finding.hits.length === 0) continue;
      const { hits, ...guess } = finding;
      const file = relative(top, real);
      for (const hit of hits.slice(0, room)) {
        matches.push({ file, line: hit.line, text: hit.text, ...guess });
        const note = guess.encoding ? [{ text: ` (read as ${guess.encoding})`, tone: 'muted' as const }] : [];
        ui.print([{ text: `${file}:${hit.line}: `, tone: 'accent' }, ...excerpt(hit), ...note]);
      }
      truncated = hits.length > room;
      if (truncated) break;
    }

    if (matches.length === 0) ui.print(`No file has ${pattern}`, { tone: 'muted' });
    for (const line of summarize(skipped)) log.warn(line);
    if (truncated) {
      (matches.at(-1) as Match).truncated = true;
      log.warn(`Stopped at ${limit} matches. "set ${searchLimit.name}" allows more.`);
    }
    return report ? { matches, skipped, truncated } : matches;
  },
});
