import { constants, openSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { decodeText } from './decode-text.js';
import { type FileError, fileError } from './file-error.js';

const mebibyte = 1024 * 1024;

const faults: Readonly<Record<string, readonly [fault: string, hint: string]>> = {
  ENOENT: ['does not exist', 'Check the path and its spelling.'],
  ENOTDIR: ['does not exist: a part of its path is a file', 'Check the path and its spelling.'],
  EISDIR: ['is a folder, not a file', 'Name a file inside it.'],
  EACCES: ['cannot be read: permission is denied', 'Check who owns it and who may read it.'],
  EPERM: ['cannot be read: permission is denied', 'Check who owns it and who may read it.'],
};

function explain(cause: NodeJS.ErrnoException, name: string): FileError {
  const code = cause.code ?? 'EIO';
  const [fault, hint] = faults[code] ?? [`cannot be read (${code})`, 'Check the path and the disk.'];
  return fileError(code, `${name} ${fault}.`, { hint, cause });
}

/** A pipe is waited for without blocking a thread, which would keep the process from ever exiting. */
async function readPipe(path: string, limit: number): Promise<Uint8Array | undefined> {
  const { Socket } = await import('node:net');
  const pieces: Uint8Array[] = [];
  let total = 0;
  for await (const piece of new Socket({
    fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    writable: false,
  })) {
    total += piece.length;
    if (total > limit) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** Gives nothing when there is more than `limit`. A device has no size, so it is read until it ends. */
async function readBytes(path: string, limit: number): Promise<Uint8Array | undefined> {
  if ((await stat(path)).isFIFO()) return readPipe(path, limit);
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
  } = {},
): Promise<string> {
  const { limit = 64 * mebibyte, name = path } = options;
  const bytes = await readBytes(path, limit).catch((error) => {
    throw explain(error, name);
  });
  if (bytes) return decodeText(bytes, { name });
  const size = limit % mebibyte === 0 ? `${limit / mebibyte} MiB` : `${limit} bytes`;
  throw fileError('limit', `${name} is larger than the file size limit of ${size}.`, {
    hint: 'Choose a smaller file, or split this one.',
  });
}
