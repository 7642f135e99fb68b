import { type JsonPart, walkJson } from '@virgule/files';
import { pathText } from '../errors/state-error.js';

/** The values of a JSON text that reading passes over, because a later one in the same object has the same key. */
export function overriddenParts(text: string): JsonPart[] {
  // A text that nobody has edited is spared the walk, which is slow and loads a parser.
  if (text === `${JSON.stringify(JSON.parse(text), null, 2)}\n`) return [];
  const overridden: JsonPart[] = [];
  /** For each depth, the values so far in the object or list that is open there. */
  const open: Map<string | number | undefined, JsonPart>[] = [];
  walkJson(text, (part) => {
    const { path } = part;
    const siblings = open[path.length - 1];
    const earlier = siblings?.get(path.at(-1));
    if (earlier) overridden.push(earlier);
    siblings?.set(path.at(-1), part);
    open[path.length] = new Map();
  });
  return overridden;
}

const mostNamed = 5;

/** Tells of the values that a write left out, and of the copy that still has them. It quotes none, for any may be secret. */
export function repeatedKeysNotice(file: string, overridden: readonly JsonPart[], copy: string): string {
  const named = overridden.slice(0, mostNamed).map(({ path, line }) => `${pathText(path)} at line ${line}`);
  if (overridden.length > mostNamed) named.push(`and ${overridden.length - mostNamed} more`);
  return `${file} had a key more than once, and its last value was used. Left out: ${named.join(', ')}. The old file was kept as ${copy}.`;
}
