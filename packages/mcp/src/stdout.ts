import { Writable } from 'node:stream';
import { interceptWrites } from '@virgule/internal/node';

/** Standard output, set aside for the protocol. */
export interface Channel {
  /** The one way to standard output. It fails when the reader has gone. */
  readonly stream: Writable;
  /** Waits until all has been written, then gives standard output back. */
  release(): Promise<void>;
}

/** Sends whatever else the process writes to stdout, `console.log` included, to stderr. */
export function reserveStdout(): Channel {
  const { stdout, stderr } = process;
  // The stream's own method, since the app may have diverted `write` already.
  const write: Writable['write'] = Object.getPrototypeOf(stdout).write.bind(stdout);
  const stream = new Writable({ write: (chunk, _, done) => void write(chunk, done) });
  // Every message that waits for a slow reader listens for `drain`.
  stream.setMaxListeners(0);
  const onError = (error: Error): void => void stream.destroy(error);
  stdout.on('error', onError);
  const restore = interceptWrites(stdout, (chunk, done) => {
    stderr.write(chunk, done);
    // A writer that was told to wait would wait for stdout to drain, which says nothing about stderr.
    return true;
  });
  return {
    stream,
    async release() {
      await new Promise((resolve) => stream.end(resolve));
      // A failed write's event comes after its callback.
      await new Promise(setImmediate);
      stdout.off('error', onError);
      restore();
    },
  };
}
