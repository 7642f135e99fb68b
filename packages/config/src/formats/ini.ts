import type { LoadContext } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { type Entry, unreadable } from './entry.js';
import { readValue } from './line-value.js';

const comment = /\s[#;]/;
const delimiter = /=|:(?!\/\/)/;

/** The normalized name of the section that a trimmed line opens. */
function sectionOf(line: string): string | undefined {
  const name = /^\[([^\]]*)\]\s*(?:[#;]|$)/.exec(line)?.[1];
  return name === undefined ? undefined : normalizeName(name);
}

export function hasSection(text: string, app: string): boolean {
  const name = normalizeName(app);
  return text.split('\n').some((line) => sectionOf(line.trim()) === name);
}

/**
 * The keys in the app's section and, in a file that is the app's own, those before any section.
 * Other sections are not read at all, so their syntax does not matter.
 */
export function readIni(text: string, name: string, { app, keys }: LoadContext, isOwn: boolean): Entry[] {
  const entries: { key: string; value: string; line(): number }[] = [];
  let reading = isOwn;
  /** The last key's line, which lines that are indented further may continue. */
  let open: { indent: number; wasEmpty: boolean } | undefined;
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim();
    if (line === '' || line[0] === '#' || line[0] === ';') continue;
    const section = sectionOf(line);
    if (section !== undefined) {
      reading = section === normalizeName(app);
      open = undefined;
    }
    if (section !== undefined || !reading) continue;

    const indent = written.length - written.trimStart().length;
    const split = line.search(delimiter);
    const key = split > 0 ? line.slice(0, split).trim() : undefined;
    const isKey = key !== undefined && (!open?.wasEmpty || keys.has(normalizeName(key)));
    const continued = open && indent > open.indent && !isKey ? entries.at(-1) : undefined;
    if (!continued && key === undefined) {
      throw unreadable(name, index + 1, 'this line is not "key = value", a [section] or a comment');
    }
    const read = readValue(line, continued ? 0 : split + 1, comment);
    if ('fault' in read) throw unreadable(name, index + 1, `the value cannot be read: ${read.fault}`);
    if (continued) {
      continued.value += continued.value === '' ? read.value : `\n${read.value}`;
    } else if (key !== undefined) {
      entries.push({ key, value: read.value, line: () => index + 1 });
      open = { indent, wasEmpty: read.value === '' };
    }
  }
  return entries;
}
