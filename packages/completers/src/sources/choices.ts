import type { Candidate, Completer } from '@virgule/schema';

/** Offers fixed values: a list, or each value with its description. */
export function choices(values: readonly Candidate[] | Readonly<Record<string, string>>): Completer {
  const candidates = Array.isArray(values)
    ? values
    : Object.entries(values).map(([value, summary]) => ({ value, summary }));
  return () => candidates;
}
