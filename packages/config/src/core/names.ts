import { dashed, didYouMean, suggest } from '@virgule/schema';

/** A name without what spellings differ in: case, and `-`, `_` or space. */
export function normalizeName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

function wordsOf(name: string): string[] {
  // In a name that is all capitals, such as K8S, none of them starts a word.
  return (/[a-z]/.test(name) ? dashed(name) : name).split(/[^\w\u0080-\uffff]|_/).filter(Boolean);
}

export function flagName(field: string): string {
  return `--${dashed(field)}`;
}

export function variableName(prefix: string, field: string): string {
  return [...wordsOf(prefix), ...wordsOf(field)].join('_').toUpperCase();
}

/** The warning for a key that is none of `known`. */
export function unknownKey(key: string, known: Iterable<string>): string {
  return `${JSON.stringify(key)} is not a known key. ${didYouMean(suggest(key, known)) ?? ''}`.trimEnd();
}
