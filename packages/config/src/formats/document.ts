import { locateJson, parseJson } from '@virgule/files';
import { configError } from '../core/config-error.js';
import type { LoadContext } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { type Entry, isTable } from './entry.js';

const deepestNesting = 64;

/** The keys at the top of a parsed file, then those in a table that is named after the app. */
export function entriesOf(
  document: Readonly<Record<string, unknown>>,
  locate: (path: string[]) => number,
  { app, keys }: LoadContext,
): Entry[] {
  const within = (table: object, path: string[]): Entry[] =>
    Object.entries(table).map(([key, value]) => ({
      key,
      value,
      isData: true,
      line: () => locate([...path, key]),
    }));
  const top = within(document, []);
  const section = keys.has(normalizeName(app))
    ? undefined
    : top.find(({ key, value }) => normalizeName(key) === normalizeName(app) && isTable(value));
  if (!section) return top;
  // Beside the app's table, other tables belong to other programs.
  const shared = top.filter(({ key, value }) => !isTable(value) || keys.has(normalizeName(key)));
  return shared.concat(within(section.value as object, [section.key]));
}

function nestsWithin(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((child) => nestsWithin(child, levels - 1));
}

export function checkNesting(document: unknown, name: string): void {
  if (nestsWithin(document, deepestNesting)) return;
  throw configError(
    'limit',
    `${name} nests deeper than the nesting limit of ${deepestNesting}.`,
    'Flatten it.',
  );
}

/** An empty file, a `null` and the `$schema` that editors use all set nothing. */
export function readJson(text: string, name: string, context: LoadContext): Entry[] {
  if (text.trim() === '') return [];
  const document = parseJson(text, { name });
  if (!isTable(document)) {
    throw configError('syntax', `${name} does not hold a JSON object.`, 'Write it as { "key": "value" }.');
  }
  checkNesting(document, name);
  const entries = entriesOf(document, (path) => locateJson(text, path).line, context);
  return entries.filter(({ key, value }) => value !== null && key !== '$schema');
}
