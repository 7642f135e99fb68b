/** Lower case that keeps every position: a letter whose lower case is longer stays as it is. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length) return lower.includes('ς') ? lower.replaceAll('ς', 'σ') : lower;
  return text.replace(/./gsu, (char) => (char.toLowerCase().length === char.length ? foldCase(char) : char));
}

const isSmall = (code: number): boolean => code >= 97 && code <= 122;
const isCapital = (code: number): boolean => code >= 65 && code <= 90;

/** Whether a word begins at `at`: after a separator, or at a capital that follows a small letter. */
function startsWord(value: string, at: number): boolean {
  if (at === 0) return true;
  const before = value.charCodeAt(at - 1);
  if (isSmall(before)) return isCapital(value.charCodeAt(at));
  return !(isCapital(before) || before > 127 || (before >= 48 && before <= 57));
}

/** The tiers of a match, best first. A score is its tier plus a penalty that never reaches the next. */
export const tier = { exact: 0, sameLetters: 1e6, prefix: 2e6, fuzzy: 4e6 } as const;

/** The least penalty of a fuzzy match that is not an unbroken run at the start of a word, apart from its size. */
export const brokenRun = 2000;

/**
 * How well a query fits a value: lower is better, and -1 is no match. `lower` and `letters` are their folded forms.
 * `positions` is filled with where the query's characters are.
 */
export function scoreMatch(
  value: string,
  lower: string,
  query: string,
  letters: string,
  positions?: number[],
): number {
  const count = letters.length;
  const size = Math.min(lower.length, 999);
  const run = lower.indexOf(letters);
  if (run >= 0) {
    let at = run;
    // A later run that starts a word is better than the first.
    while (at > 0 && !startsWord(value, at)) at = lower.indexOf(letters, at + 1);
    const start = at < 0 ? run : at;
    if (positions) for (let offset = 0; offset < count; offset++) positions.push(start + offset);
    if (start > 0) return tier.fuzzy + (at < 0 ? brokenRun : 0) + size;
    if (lower.length === count) return value === query ? tier.exact : tier.sameLetters;
    return value.startsWith(query) ? tier.prefix : tier.prefix + 1;
  }
  let [at, breaks] = [-1, 0];
  for (let index = 0; index < count; index++) {
    const code = letters.charCodeAt(index);
    const next = at + 1;
    for (at = next; at < lower.length && lower.charCodeAt(at) !== code; ) at++;
    if (at === lower.length) return -1;
    if (at > next) breaks += startsWord(value, at) ? 1 : 3;
    positions?.push(at);
  }
  return tier.fuzzy + brokenRun + (Math.min(breaks, 900) - 1) * 1000 + size;
}

/** Where a query's characters are in a value, if they all are. */
export function matchPositions(value: string, query: string): number[] | undefined {
  const positions: number[] = [];
  return scoreMatch(value, foldCase(value), query, foldCase(query), positions) < 0 ? undefined : positions;
}
