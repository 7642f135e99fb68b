import { parseJson, walkJson } from '@virgule/files';
import { configError } from '../core/config-error.js';
import { isTable, mapLeaves, numberAsWritten } from '../core/data.js';
import type { LoadContext } from '../core/load-context.js';
import { type ConfigFile, type Entry, replaces } from './entry.js';
import { KeyLines } from './key-lines.js';
import { checkNesting, entriesOf } from './tables.js';

/** An empty file sets nothing. */
export function readJson(file: ConfigFile, context: LoadContext): Entry[] {
  const { name, text } = file;
  if (text.trim() === '') return [];
  const document = parseJson(text, { name });
  if (!isTable(document)) {
    throw configError('syntax', `${name} does not hold a JSON object.`, 'Write it as { "key": "value" }.');
  }
  checkNesting(document, name);

  const lines = new KeyLines();
  const numbers = new Map<string, string>();
  /** For each depth, the lines of the keys so far in the object that is open there. */
  const openObjects: Map<string | number, number>[] = [];
  walkJson(text, ({ path, line, numberText }) => {
    const [key, siblings] = [path.at(-1) ?? '', openObjects[path.length - 1]];
    const earlier = siblings?.get(key);
    if (earlier !== undefined) file.warn(line, replaces(String(key), earlier));
    siblings?.set(key, line);
    openObjects[path.length] = new Map();
    lines.set(path, line);
    if (numberText !== undefined) numbers.set(JSON.stringify(path), numberText);
  });
  const written = mapLeaves(document, (leaf, path) =>
    typeof leaf === 'number' ? numberAsWritten(numbers.get(JSON.stringify(path)) ?? String(leaf)) : leaf,
  );
  return entriesOf(written as typeof document, lines, file, context);
}
