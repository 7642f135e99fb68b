import { type Document, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from 'yaml';
import { configError } from '../core/config-error.js';
import { isTable, numberAsWritten } from '../core/data.js';
import type { KeyPath, LoadContext } from '../core/load-context.js';
import { type ConfigFile, type Entry, replaces, unreadable } from './entry.js';
import { KeyLines } from './key-lines.js';
import { checkNesting, entriesOf } from './tables.js';

/** The library's own messages may quote the file, and so a secret. These go by its codes instead. */
const reasons: Readonly<Record<string, string>> = {
  BAD_INDENT: 'the indentation or a bracket is wrong',
  BAD_DQ_ESCAPE: 'a backslash in double quotes must be doubled',
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is wrong, or a value with ": " in it needs quotes',
  MISSING_CHAR: 'a quote, comma, colon or space is missing',
  MULTIPLE_DOCS: 'a second document starts here, and only one can be read',
  TAB_AS_INDENT: 'tabs cannot indent',
  TAG_RESOLVE_FAILED: 'the tag is not known (a value that starts with ! needs quotes)',
};

/** Notes each key's line, warns of repeated keys, and keeps numbers as they are written. */
function annotate(document: Document, counter: LineCounter, file: ConfigFile): KeyLines {
  const lines = new KeyLines();
  const lineOf = (node: unknown): number => counter.linePos((node as Node | null)?.range?.[0] ?? 0).line;
  const walk = (node: unknown, path: KeyPath): void => {
    if (isScalar(node) && typeof node.value === 'number') node.value = numberAsWritten(node.source ?? '');
    if (isSeq(node)) for (const [index, item] of node.items.entries()) walk(item, [...path, index]);
    if (!isMap(node)) return;
    const seen = new Map<string, number>();
    for (const { key, value } of node.items) {
      if (!isScalar(key)) throw unreadable(file.name, lineOf(key), 'a key must be plain text');
      if (typeof key.value !== 'symbol') key.value = key.source;
      const [name, line] = [key.source ?? '', lineOf(key)];
      const earlier = seen.get(name);
      if (earlier !== undefined) file.warn(line, replaces(name, earlier));
      seen.set(name, line);
      lines.set([...path, name], line);
      walk(value, [...path, name]);
    }
  };
  walk(document.contents, []);
  return lines;
}

/** Reads YAML 1.2, with aliases and `<<` merges. An empty file sets nothing. */
export function readYaml(file: ConfigFile, context: LoadContext): Entry[] {
  const lineCounter = new LineCounter();
  const options = {
    schema: 'core',
    merge: true,
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
  };
  const document = parseDocument(file.text, { ...options, lineCounter });
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    const reason = reasons[fault.code] ?? fault.code.toLowerCase().replaceAll('_', ' ');
    throw unreadable(file.name, line, `this is not valid YAML at column ${col}: ${reason}`);
  }
  const lines = annotate(document, lineCounter, file);
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch {
    const message = `${file.name} has an alias that leads nowhere, cannot be merged, or is used too often.`;
    throw configError('syntax', message, 'Check each * in it. A value that starts with * needs quotes.');
  }
  if (!isTable(data)) {
    throw configError(
      'syntax',
      `${file.name} does not hold a YAML mapping.`,
      'Write each line as "key: value".',
    );
  }
  checkNesting(data, file.name);
  return entriesOf(data, lines, file, context);
}
