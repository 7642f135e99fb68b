/** Whether the ends of two words are within `edits` of each other, a swap of neighbours counting as one. */
function isWithin(a: string, fromA: number, b: string, fromB: number, edits: number): boolean {
  let i = fromA;
  let j = fromB;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0 || Math.abs(a.length - i - (b.length - j)) > edits) return false;
  return (
    isWithin(a, i + 1, b, j + 1, edits - 1) ||
    isWithin(a, i + 1, b, j, edits - 1) ||
    isWithin(a, i, b, j + 1, edits - 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(a, i + 2, b, j + 2, edits - 1))
  );
}

/** The edits between two words, or Infinity if there are more than `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most || !isWithin(a, 0, b, 0, most)) return Infinity;
  return most === 0 ? 0 : Math.min(most, distance(a, b, most - 1));
}

const mostSuggested = 3;
const mostEdits = 2;

/** The names that `word` may be a slip for, best first and at most three, for "did you mean". */
export function suggest(word: string, names: Iterable<string>): string[] {
  if (word === '' || word.length > 100) return [];
  const typed = word.toLowerCase();
  const allowed = typed.length < 3 ? typed.length - 1 : typed.length < 6 ? 1 : mostEdits;
  const near: { name: string; cost: number }[] = [];
  const seen = new Set<string>();
  let longerNames = 0;
  for (const name of names) {
    // A name that is too long to be a slip can only be one that the word begins.
    if (longerNames >= mostSuggested && name.length > typed.length + allowed) continue;
    const known = name.toLowerCase();
    const cost = distance(typed, known, allowed);
    const isSlip = cost <= allowed && cost < known.length;
    if (!(isSlip || (typed.length > 1 && known.startsWith(typed))) || seen.has(name)) continue;
    seen.add(name);
    near.push({ name, cost: isSlip ? cost : 1.5 });
    if (!isSlip) longerNames++;
  }
  near.sort((a, b) => a.cost - b.cost);
  return near
    .filter(({ cost }) => cost < (near[0]?.cost ?? 0) + 1)
    .slice(0, mostSuggested)
    .map(({ name }) => name);
}

/** The first two characters, as one number. */
const startOf = (word: string): number => (word.charCodeAt(0) << 16) | word.charCodeAt(1);

/** `suggest` for names that are asked about at every key. It reads only those that are short enough, or start alike. */
export function createSuggester(names: readonly string[]): (word: string) => string[] {
  const lengths = new Uint32Array(names.map((name) => name.length));
  const starts = new Int32Array(names.map((name) => startOf(name.toLowerCase())));
  let last = { word: '', near: [] as string[] };
  return (word) => {
    if (word !== last.word) {
      const typed = word.toLowerCase();
      const longest = typed.length + mostEdits;
      const start = startOf(typed);
      const likely: string[] = [];
      for (let at = 0; at < names.length; at++)
        if ((lengths[at] as number) <= longest || starts[at] === start) likely.push(names[at] as string);
      last = { word, near: suggest(word, likely) };
    }
    return [...last.near];
  };
}

/** The question that offers `suggestions`, such as `Did you mean "admin"?`; nothing when there are none. */
export function didYouMean(suggestions: readonly string[]): string | undefined {
  if (suggestions.length === 0) return undefined;
  return `Did you mean ${suggestions.map((name) => `"${name}"`).join(' or ')}?`;
}
