import { closeSync, constants, openSync, readSync } from 'node:fs';

/** The milliseconds that a pipe with no writer is given to find one, when there is a timeout. */
const writerGrace = 250;

/** What a pipe holds now, and whether anything has it open for writing. */
function peek(descriptor: number): { bytes: Uint8Array; hasWriter: boolean } {
  const buffer = Buffer.alloc(1);
  try {
    const length = readSync(descriptor, buffer);
    return { bytes: buffer.subarray(0, length), hasWriter: length > 0 };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN')
      return { bytes: new Uint8Array(), hasWriter: true };
    closeSync(descriptor);
    throw error;
  }
}

/**
 * Reads a named pipe to its end, or gives nothing when there is more than `limit`. It blocks no thread, which
 * would keep the process from ever exiting. Past `timeout` it rejects with the code `ETIMEDOUT`.
 */
export async function readPipe(
  path: string,
  limit: number,
  timeout?: number,
): Promise<Uint8Array | undefined> {
  const { Socket } = await import('node:net');
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const first = timeout === undefined ? undefined : peek(descriptor);
  const pipe = new Socket({ fd: descriptor, writable: false });
  const giveUpAfter = (milliseconds: number | undefined) =>
    milliseconds === undefined
      ? undefined
      : setTimeout(
          () => pipe.destroy(Object.assign(new Error('Timed out.'), { code: 'ETIMEDOUT' })),
          milliseconds,
        );
  const deadline = giveUpAfter(timeout);
  const noWriter = giveUpAfter(first?.hasWriter === false ? writerGrace : undefined);
  const pieces = first ? [first.bytes] : [];
  let total = first?.bytes.length ?? 0;
  try {
    for await (const piece of pipe) {
      clearTimeout(noWriter);
      total += piece.length;
      if (total > limit) return undefined;
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } finally {
    clearTimeout(deadline);
    clearTimeout(noWriter);
  }
}
