import { open, stat } from 'node:fs/promises';
import { decodeText } from './decode-text.js';
import { type FileError, fileError } from './file-error.js';
import { readPipe } from './read-pipe.js';

const mebibyte = 1024 * 1024;

const faults: Readonly<Record<string, readonly [fault: string, hint: string]>> = {
  ENOENT: ['does not exist', 'Check the path and its spelling.'],
  ENOTDIR: ['does not exist: a part of its path is a file', 'Check the path and its spelling.'],
  EISDIR: ['is a folder, not a file', 'Name a file inside it.'],
  ETIMEDOUT: ['is a pipe that nothing has finished writing to', 'Start the program that writes to it first.'],
  EACCES: ['cannot be read: permission is denied', 'Check who owns it and who may read it.'],
  EPERM: ['cannot be read: permission is denied', 'Check who owns it and who may read it.'],
};

function explain(cause: NodeJS.ErrnoException, name: string): FileError {
  const code = cause.code ?? 'EIO';
  const [fault, hint] = faults[code] ?? [`cannot be read (${code})`, 'Check the path and the disk.'];
  return fileError(code, `${name} ${fault}.`, { hint, cause });
}

/** Gives nothing when there is more than `limit`. A device has no size, so it is read until it ends. */
async function readBytes(path: string, limit: number, pipeTimeout?: number): Promise<Uint8Array | undefined> {
  if ((await stat(path)).isFIFO()) return readPipe(path, limit, pipeTimeout);
  const file = await open(path);
  try {
    const { size } = await file.stat();
    if (size > limit) return undefined;
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= limit; ) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(Math.max(size - total, 16_384)));
      if (bytesRead === 0) return Buffer.concat(pieces);
      pieces.push(buffer.subarray(0, bytesRead));
      total += bytesRead;
    }
    return undefined;
  } finally {
    await file.close();
  }
}

/** Reads a file or a pipe as `decodeText` does. Rejects with a `FileError` that keeps the system's `code`. */
export async function readText(
  path: string,
  options: {
    /** The most bytes to accept. Default 64 MiB. */
    readonly limit?: number;
    /** What messages call the file. Default: its path. */
    readonly name?: string;
    /** How many milliseconds a pipe's writer has to finish. With it, a pipe that has no writer is soon given up. */
    readonly pipeTimeout?: number;
  } = {},
): Promise<string> {
  const { limit = 64 * mebibyte, name = path, pipeTimeout } = options;
  const bytes = await readBytes(path, limit, pipeTimeout).catch((error) => {
    throw explain(error, name);
  });
  if (bytes) return decodeText(bytes, { name });
  const size = limit % mebibyte === 0 ? `${limit / mebibyte} MiB` : `${limit} bytes`;
  throw fileError('limit', `${name} is larger than the file size limit of ${size}.`, {
    hint: 'Choose a smaller file, or split this one.',
  });
}
