/** Edits between two words, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      let best = Math.min(replaced, (above[j] as number) + 1, (row[j - 1] as number) + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        best = Math.min(best, (older[j - 2] as number) + 1);
      }
      row.push(best);
    }
    older = above;
    above = row;
  }
  return above[b.length] as number;
}

/** The names that `word` may be a slip for, best first and at most three, for "did you mean". */
export function suggest(word: string, names: Iterable<string>): string[] {
  if (word === '' || word.length > 100) return [];
  const typed = word.toLowerCase();
  const allowed = typed.length < 3 ? typed.length - 1 : typed.length < 6 ? 1 : 2;
  const near: { name: string; cost: number }[] = [];
  for (const name of new Set(names)) {
    const known = name.toLowerCase();
    const cost = Math.abs(known.length - typed.length) > allowed ? Infinity : distance(typed, known);
    if (cost <= allowed && cost < known.length) near.push({ name, cost });
    else if (typed.length > 1 && known.startsWith(typed)) near.push({ name, cost: 1.5 });
  }
  near.sort((a, b) => a.cost - b.cost);
  return near
    .filter(({ cost }) => cost < (near[0]?.cost ?? 0) + 1)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** The question that offers `suggestions`, such as `Did you mean "admin"?`; nothing when there are none. */
export function didYouMean(suggestions: readonly string[]): string | undefined {
  if (suggestions.length === 0) return undefined;
  return `Did you mean ${suggestions.map((name) => `"${name}"`).join(' or ')}?`;
}
