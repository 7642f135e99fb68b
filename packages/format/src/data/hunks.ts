import { structuredPatch } from 'diff/lib/patch/create.js';

/** A run of changed lines, with three unchanged ones round it. */
export interface Hunk {
  /** Such as `@@ -1,2 +1,3 @@`. */
  readonly header: string;
  /** A line is unchanged (a space), added, removed, or a note such as "No newline at end of file" (a backslash). */
  readonly lines: readonly { readonly mark: ' ' | '+' | '-' | '\\'; readonly text: string }[];
}

/** The search costs the square of the changed lines. Past this many, the whole text is shown as replaced. */
const maxEditLength = 1500;

function replacement(before: string, after: string) {
  const marked = (text: string, mark: string): string[] =>
    text === ''
      ? []
      : text
          .replace(/\n$/, '')
          .split('\n')
          .map((line) => mark + line);
  const removed = marked(before, '-');
  const added = marked(after, '+');
  return {
    oldStart: 1,
    oldLines: removed.length,
    newStart: 1,
    newLines: added.length,
    lines: removed.concat(added),
  };
}

const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;

/** What changed between two texts. There are no hunks when they are the same. */
export function diffHunks(before: string, after: string): Hunk[] {
  // A CR is kept only when it may be the difference.
  const bothCrlf = before.includes('\r\n') && after.includes('\r\n');
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength });
  return (patch?.hunks ?? [replacement(before, after)]).map(
    ({ oldStart, oldLines, newStart, newLines, lines }) => ({
      header: `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      lines: lines.map((line) => ({
        mark: line.charAt(0) as Hunk['lines'][number]['mark'],
        text: line.endsWith('\r') && bothCrlf ? line.slice(1, -1) : line.slice(1),
      })),
    }),
  );
}
