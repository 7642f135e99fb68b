/** A line that holds the text that was searched for, and where that text starts in it. */
export interface FoundLine {
  readonly line: string;
  readonly start: number;
}

/** The first lines that hold `text`, or start with it. Case counts only if the text has a capital. */
export function searchLines(
  lines: Iterable<string>,
  text: string,
  { match = 'substring', limit = Infinity }: { match?: 'substring' | 'prefix'; limit?: number } = {},
): FoundLine[] {
  const ignoresCase = text === text.toLowerCase();
  const found: FoundLine[] = [];
  for (const line of lines) {
    if (found.length >= limit) break;
    const start = (ignoresCase ? line.toLowerCase() : line).indexOf(text);
    if (match === 'prefix' ? start === 0 : start !== -1) found.push({ line, start });
  }
  return found;
}
