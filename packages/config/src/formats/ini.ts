import type { LoadContext } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { type ConfigFile, type Entry, replaces, unreadable } from './entry.js';
import { KeyLines } from './key-lines.js';
import { commentWarning, readValue } from './line-value.js';
import { tableFields, tooDeep, warnIfMisspelt } from './tables.js';

const comment = /\s[#;]/;
const delimiter = /=|:(?!\/\/)/;
const maxSectionParts = 32;

/** Where the keys of a section go. */
interface Section {
  /** Empty for the app's own keys; `['db']` for those of the field `db`. */
  readonly path: readonly string[];
  /** Set for `[DEFAULT]`, whose keys count unless the app's section has them too. */
  readonly isFallback?: boolean;
}

interface Assignment extends Section {
  readonly key: string;
  readonly line: number;
  value: string;
}

/** The name of the section that a trimmed line opens. */
function sectionName(line: string): string | undefined {
  return /^\[([^\]]*)\]\s*(?:[#;]|$)/.exec(line)?.[1]?.trim();
}

/** What follows the app's name in `[app]`, `[app.db]`, `[app:db]` or `[app "db"]`. Nothing for another's section. */
function pathUnder(app: string, section: string): string[] | undefined {
  const name = normalizeName(app);
  if (normalizeName(section) === name) return [];
  const marks = [...section.matchAll(/[.:]|\s"/g)].slice(0, maxSectionParts);
  const mark = marks.find(({ index }) => normalizeName(section.slice(0, index)) === name);
  const rest = mark && section.slice(mark.index + 1);
  return rest?.split(/[.:]/).map((part) => part.replaceAll('"', '').trim());
}

export function hasSection(text: string, app: string): boolean {
  return text.split('\n').some((line) => pathUnder(app, sectionName(line.trim()) ?? '') !== undefined);
}

/** Nothing for a section that belongs to another program. */
function openSection(
  name: string,
  line: number,
  file: ConfigFile,
  context: LoadContext,
): Section | undefined {
  const own = pathUnder(context.app, name);
  if (own) return { path: own };
  if (normalizeName(name) === 'default') return { path: [], isFallback: true };
  const path = name.split('.').map((part) => part.trim());
  const [first = ''] = path;
  if (!tableFields(context).includes(context.keys.get(normalizeName(first)) ?? '')) {
    warnIfMisspelt(first, line, file, context);
  } else if (file.isOwn) {
    return { path };
  } else {
    file.warn(
      line,
      `[${name}] is not read in a file that other programs share. Call it [${context.app}.${name}].`,
    );
  }
  return undefined;
}

/** Other programs' sections are not read at all, so their syntax does not matter. */
function assignmentsIn(file: ConfigFile, context: LoadContext): Assignment[] {
  const assignments: Assignment[] = [];
  let section: Section | undefined = file.isOwn ? { path: [] } : undefined;
  /** The last key, which lines that are indented further may continue. */
  let open: { indent: number; wasEmpty: boolean; assignment?: Assignment } | undefined;
  for (const [index, written] of file.text.split('\n').entries()) {
    const [text, line] = [written.trim(), index + 1];
    if (text === '' || text[0] === '#' || text[0] === ';') continue;
    const name = sectionName(text);
    if (name !== undefined) [section, open] = [openSection(name, line, file, context), undefined];
    if (name !== undefined || !section) continue;

    const indent = written.length - written.trimStart().length;
    const split = text.search(delimiter);
    const key = split > 0 ? text.slice(0, split).trim() : undefined;
    const isKnown = key !== undefined && context.keys.has(normalizeName(key));
    const isKey = key !== undefined && (!open?.wasEmpty || isKnown);
    const continued = open && indent > open.indent && !isKey ? open : undefined;
    // The defaults of a shared file are other programs' too.
    const isForeign = section.isFallback && !file.isOwn && (continued ? !continued.assignment : !isKnown);
    if (isForeign) {
      open = continued ?? { indent, wasEmpty: false };
      continue;
    }
    if (!continued && key === undefined) {
      throw unreadable(file.name, line, 'this line is not "key = value", a [section] or a comment');
    }
    const read = readValue(text, continued ? 0 : split + 1, comment);
    if ('fault' in read) throw unreadable(file.name, line, `the value cannot be read: ${read.fault}`);
    if (continued?.assignment) {
      continued.assignment.value += continued.assignment.value === '' ? read.value : `\n${read.value}`;
    } else if (key !== undefined) {
      // Nobody writes a colour as a comment, and INI files seldom quote one.
      const colour = /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(read.commentWord ?? '')?.[0];
      if (read.commentWord && !colour) file.warn(line, commentWarning(key));
      const assignment = { ...section, key, line, value: colour ?? read.value };
      assignments.push(assignment);
      open = { indent, wasEmpty: assignment.value === '', assignment };
    }
  }
  return assignments;
}

/** Gathers the keys of `[app.db]` and its like into one table for each field. */
function tablesOf(assignments: readonly Assignment[], file: ConfigFile): Entry[] {
  type Table = Record<string, unknown>;
  const root: Table = Object.create(null);
  const lines = new KeyLines();
  for (const { path: parents, key, value, line } of assignments) {
    if (parents.length > maxSectionParts) throw tooDeep(file.name);
    let table = root;
    const path: string[] = [];
    for (const name of [...parents, key]) {
      const isLast = path.push(name) > parents.length;
      if (isLast || typeof table[name] !== 'object') {
        if (name in table) file.warn(line, replaces(name, lines.get(path)));
        table[name] = isLast ? value : Object.create(null);
        lines.set(path, line);
      }
      table = table[name] as Table;
    }
  }
  return Object.entries(root).map(([key, value]) => ({
    key,
    value,
    line: (inside = []) => lines.get([key, ...inside]),
  }));
}

/** The keys in the app's sections and in `[DEFAULT]`; in the app's own file, also those before any section. */
export function readIni(file: ConfigFile, context: LoadContext): Entry[] {
  const assignments = assignmentsIn(file, context);
  const flat = assignments
    .filter(({ path }) => path.length === 0)
    .map(({ key, value, line, isFallback }): Entry => ({ key, value, isFallback, line: () => line }));
  return [
    ...flat.filter(({ isFallback }) => isFallback),
    ...flat.filter(({ isFallback }) => !isFallback),
    ...tablesOf(
      assignments.filter(({ path }) => path.length > 0),
      file,
    ),
  ];
}
