import type { Completer } from '@virgule/schema';
import type { Expectation } from '@virgule/store';

/** A word that a completer has found in free text, with what completes it. */
export interface OwnWord extends Pick<Expectation, 'from' | 'to' | 'text'> {
  readonly completer: Completer;
  write(value: string): string | undefined;
}

/** The key is shared by all copies of this package. */
export const findWord: unique symbol = Symbol.for('virgule.findWord');

/** A completer whose words in free text are not simply what stands between spaces. */
export interface WordFinder {
  readonly [findWord]?: (line: string, cursor: number) => OwnWord | undefined;
}

/** The word at the cursor, from the first of some completers that finds one of its own. */
export function ownWordOf(completers: readonly unknown[], line: string, cursor: number): OwnWord | undefined {
  for (const completer of completers) {
    const word = (completer as WordFinder | undefined)?.[findWord]?.(line, cursor);
    if (word) return word;
  }
  return undefined;
}

/** In free text, lets the completer say where its word starts and ends. */
export function withOwnWord(expected: Expectation, line: string | readonly string[]): Expectation {
  const { from, text, offers, context } = expected;
  if (typeof line !== 'string' || context.values.text !== line) return expected;
  const word = ownWordOf(
    offers.map(({ completer }) => completer),
    line,
    from + text.length,
  );
  if (!word) return expected;
  const { completer, write, ...place } = word;
  return { ...place, offers: [{ completer, write, name: 'text' }], context };
}
