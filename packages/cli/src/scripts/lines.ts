import { addAbortSignal } from 'node:stream';
import { decodeText } from '@virgule/files';
import { failure } from '@virgule/store';

export const stdinName = 'stdin';

/** All of standard input, as text. */
export async function readStdin(signal: AbortSignal): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of addAbortSignal(signal, process.stdin)) chunks.push(chunk);
  return decodeText(Buffer.concat(chunks), { name: stdinName });
}

const isWide = (start: Buffer): boolean =>
  start.subarray(0, 64).includes(0) || start[0] === 0xff || start[0] === 0xfe;

/** The lines of standard input as soon as they have come, all of one read together. */
export async function* stdinLines(signal: AbortSignal, limit: number): AsyncGenerator<string[]> {
  let pending: Buffer[] = [];
  let [size, count] = [0, 0];
  let isUtf16: boolean | undefined;
  const take = (last: Buffer): string[] => {
    const bytes = pending.length > 0 ? Buffer.concat([...pending, last]) : last;
    [pending, size] = [[], 0];
    const lines = decodeText(bytes, { name: isUtf16 ? stdinName : `${stdinName}:${count + 1}` })
      .replace(/\n$/, '')
      .split('\n');
    count += lines.length;
    return lines;
  };
  for await (const chunk of addAbortSignal(signal, process.stdin) as AsyncIterable<Buffer>) {
    // In UTF-16 a line's end is not a byte of its own, so all of it is read first.
    isUtf16 ??= isWide(chunk);
    let from = 0;
    const lines: string[] = [];
    try {
      for (let end = isUtf16 ? -1 : chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, from)) {
        lines.push(...take(chunk.subarray(from, end + 1)));
        from = end + 1;
      }
    } finally {
      // The lines before one that cannot be decoded still run.
      yield lines;
    }
    if (from < chunk.length) pending.push(chunk.subarray(from));
    size += chunk.length - from;
    if (size > limit * 4) {
      throw failure(`${stdinName}:${count + 1}: The line is past the line limit of ${limit}.`, {
        code: 'limit',
      });
    }
  }
  if (size > 0) yield take(Buffer.alloc(0));
}
