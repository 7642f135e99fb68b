/** A command, or text of one or more lines. */
export interface Statement {
  readonly text: string;
  /** The number of its first line, from 1. */
  readonly line: number;
}

const isBlankOrComment = (line: string): boolean => /^\s*(#|$)/.test(line);

/**
 * Gathers lines into statements. An open statement takes every line, however that looks. One that is still open at
 * the end is given as it is. `isComplete` is not asked about a line until the statement before it has been dealt with.
 */
export async function* statementsOf(
  batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
  isComplete: (text: string) => boolean | Promise<boolean>,
): AsyncGenerator<Statement> {
  /** The lines of the open statement, each with its line end. */
  let open = '';
  let [linesRead, firstLine] = [0, 0];
  for await (const lines of batches) {
    // A slice is not copied, whereas a statement that grew by `+=` would be copied whole for each of its lines.
    const text = open + lines.map((line) => `${line}\n`).join('');
    let [start, next] = [0, open.length];
    for (const line of lines) {
      const isFirst = start === next;
      linesRead++;
      next += line.length + 1;
      if (isFirst) firstLine = linesRead;
      if (!isFirst || !isBlankOrComment(line)) {
        const statement = text.slice(start, next - 1);
        if (!(await isComplete(statement))) continue;
        yield { text: statement, line: firstLine };
      }
      start = next;
    }
    open = text.slice(start);
  }
  if (open !== '') yield { text: open.slice(0, -1), line: firstLine };
}
