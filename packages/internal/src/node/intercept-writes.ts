/** Writes to a stream, and calls `done` once the chunk has gone. It gives false when the writer should wait. */
export type Write = (chunk: string | Uint8Array, done?: (error?: Error | null) => void) => boolean;

/** Sends whatever is written to a stream, by `console.log` for one, to `write` instead, until the result is called. */
export function interceptWrites(stream: Pick<NodeJS.WriteStream, 'write'>, write: Write): () => void {
  const original = stream.write;
  let isActive = true;
  const intercepted = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    // Someone may have wrapped this function in turn, and still call it.
    if (!isActive) return Reflect.apply(original, stream, [chunk, ...rest]);
    const [encoding] = rest;
    const done = rest.find((argument) => typeof argument === 'function') as Parameters<Write>[1];
    const isEncoded =
      typeof chunk === 'string' && typeof encoding === 'string' && !/^utf-?8$/i.test(encoding);
    return write(isEncoded ? Buffer.from(chunk, encoding as BufferEncoding) : chunk, done);
  };
  stream.write = intercepted;
  return () => {
    isActive = false;
    if (stream.write === intercepted) stream.write = original;
  };
}
