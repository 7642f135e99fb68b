import { didYouMean, nestsBeyond, suggest } from '@virgule/schema';
import { configError } from '../core/config-error.js';
import { isTable } from '../core/data.js';
import type { LoadContext } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import type { ConfigFile, Entry } from './entry.js';
import type { KeyLines } from './key-lines.js';

const maxNesting = 64;

export function tooDeep(name: string): Error {
  return configError('limit', `${name} nests deeper than the nesting limit of ${maxNesting}.`, 'Flatten it.');
}

export function checkNesting(document: unknown, name: string): void {
  if (nestsBeyond(document, maxNesting)) throw tooDeep(name);
}

/** The fields that a table or a section can set. */
export function tableFields({ fields }: Pick<LoadContext, 'fields'>): string[] {
  return Object.keys(fields).filter((key) => /^(object|pairs|json)$/.test(fields[key]?.info.kind ?? ''));
}

/** Warns of a table or section that is taken for another program's, if its name is close to one that is read. */
export function warnIfMisspelt(name: string, line: number, file: ConfigFile, context: LoadContext): void {
  const near = didYouMean(suggest(name, [context.app, ...tableFields(context)]));
  if (near) file.warn(line, `${JSON.stringify(name)} is not a known section. ${near}`);
}

/** The keys at the top of a parsed file, then those in a table that is named after the app. A null sets nothing. */
export function entriesOf(
  document: Readonly<Record<string, unknown>>,
  lines: KeyLines,
  file: ConfigFile,
  context: LoadContext,
): Entry[] {
  const { app, keys } = context;
  const within = (table: object, path: string[]): Entry[] =>
    Object.entries(table)
      .filter(([key, value]) => value !== null && key !== '$schema')
      .map(([key, value]) => ({
        key,
        value,
        isData: true,
        line: (inside = []) => lines.get([...path, key, ...inside]),
      }));
  const top = within(document, []);
  const isAppTable = ({ key, value }: Entry): boolean =>
    normalizeName(key) === normalizeName(app) && isTable(value) && !keys.has(normalizeName(app));
  if (!top.some(isAppTable)) return top;

  const shared: Entry[] = [];
  for (const entry of top.filter((each) => !isAppTable(each))) {
    // Beside the app's table, other tables belong to other programs.
    if (!isTable(entry.value) || keys.has(normalizeName(entry.key))) shared.push(entry);
    else warnIfMisspelt(entry.key, entry.line(), file, context);
  }
  return shared.concat(top.filter(isAppTable).flatMap(({ key, value }) => within(value as object, [key])));
}
