import {
  close,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
  unlinkSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { makeOwnedFolder } from '@virgule/internal/ownership';
import { codeOf, isStateError, type StateError, stateError, tooLarge } from '../errors/state-error.js';

const noSpace = 'Free some space, then try again.';
const noRight =
  'Check the owner and permissions of the file and its folder, or keep state in another folder.';
const inTheWay = 'Move it out of the way, or keep state in another folder.';

const faults: Readonly<Record<string, readonly [reason: string, hint: string]>> = {
  ENOSPC: ['the disk is full', noSpace],
  EDQUOT: ['the disk quota is used up', noSpace],
  EFBIG: ['the system allows no file that large', 'Raise the limit on file size (ulimit -f), or store less.'],
  EACCES: ['permission is denied', noRight],
  EPERM: ['permission is denied', noRight],
  EROFS: ['the disk is read-only', 'Keep state in a folder that can be written.'],
  EBUSY: [
    'it is a mount point, as a file that is bind-mounted into a container is, so it cannot be replaced safely',
    'Mount the folder that holds it, not the file itself.',
  ],
  ENOTDIR: ['a file stands where a folder should be', inTheWay],
  EEXIST: ['a file stands where a folder should be', inTheWay],
  EISDIR: ['a folder stands in its place', inTheWay],
};

/** Runs file calls, and turns the system's error into one that gives the path and a remedy. */
export function withDiskErrors<R>(verb: 'read' | 'write', file: string, calls: () => R): R {
  try {
    return calls();
  } catch (cause) {
    const code = codeOf(cause);
    if (code === undefined || isStateError(cause)) throw cause;
    const [reason, hint] = faults[code] ?? [`the system reports ${code}`, 'Check the disk and try again.'];
    throw stateError(code, `Cannot ${verb} ${file}: ${reason}.`, { file, hint, cause });
  }
}

/** Gives nothing, in place of an error, when the file that a call needs is not there. */
export function ifPresent<R>(call: () => R): R | undefined {
  try {
    return call();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Blocks this thread. */
export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** How many milliseconds Windows is given to let go of a file. */
const inUseTimeout = 3000;

/**
 * Makes a call that renames over `file` or deletes it. Windows refuses that while any program has the file open,
 * as a reader or a virus scanner does for a moment, so there the call is tried again for a few seconds.
 */
export function retryWhileInUse<R>(file: string, call: () => R): R {
  const start = performance.now();
  for (let pause = 1; ; pause = Math.min(2 * pause, 100)) {
    try {
      return call();
    } catch (cause) {
      if (process.platform !== 'win32' || !/^(EPERM|EACCES|EBUSY)$/.test(codeOf(cause) ?? '')) throw cause;
      if (performance.now() - start > inUseTimeout) {
        const message = `Cannot write ${file}: another program has it open, or it is read-only.`;
        throw stateError('EBUSY', message, {
          file,
          hint: 'Close it in that program, then try again.',
          cause,
        });
      }
    }
    sleepSync(pause);
  }
}

/** What is at a path, through any links. */
export function statOf(path: string): Stats | undefined {
  return withDiskErrors('read', path, () => statSync(path, { throwIfNoEntry: false }));
}

/** Whether it is a device, a pipe or a socket. Those are never replaced or deleted. */
export function isSpecial(stats: Stats | undefined): boolean {
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

export function notAFile(verb: 'read' | 'write', file: string): StateError {
  const message = `Cannot ${verb} ${file}: it is a device or a pipe, not a regular file.`;
  return stateError('not-a-file', message, { file, hint: inTheWay });
}

export function withFile<R>(path: string, flags: string | number, use: (descriptor: number) => R): R {
  const descriptor = openSync(path, flags, 0o600);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes; nothing if there is no such file, or a null device stands for it. One over the limit is refused unread. */
export function readBytes(path: string, limit: number): Buffer | undefined {
  const read = (descriptor: number) => {
    const stats = fstatSync(descriptor);
    if (stats.isCharacterDevice()) return undefined;
    if (isSpecial(stats)) throw notAFile('read', path);
    if (stats.size > limit) throw tooLarge(path, limit);
    return readFileSync(descriptor);
  };
  // Without O_NONBLOCK, opening a pipe would wait for its writer.
  const flags = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
  return withDiskErrors('read', path, () => ifPresent(() => withFile(path, flags, read)));
}

export function namesIn(dir: string): string[] {
  return withDiskErrors('read', dir, () => ifPresent(() => readdirSync(dir))) ?? [];
}

/** Says whether there was a file to remove. */
export function removeFile(path: string): boolean {
  return ifPresent(() => retryWhileInUse(path, () => unlinkSync(path) ?? true)) ?? false;
}

/** Makes a folder's entries outlast a power cut, where the system can: Windows and some mounts cannot. */
export function syncFolder(dir: string): void {
  try {
    withFile(dir, 'r', fsyncSync);
  } catch (error) {
    if (codeOf(error) === 'EIO') throw error;
  }
}

export function makeFolder(dir: string): void {
  for (const made of makeOwnedFolder(dir, 0o700)) syncFolder(dirname(made));
}

/** The file that a path means, through any links, whether or not it exists yet. */
export function realTarget(path: string): string {
  const real = ifPresent(() => realpathSync.native(path));
  if (real !== undefined) return real;
  try {
    return realTarget(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
  } catch {
    return path;
  }
}

/**
 * Runs `replace` with the old files held open, and closes them on another thread. Freeing a file's blocks is
 * the slow part of renaming over it, and nobody need wait for that. Windows cannot replace an open file.
 */
export function withDeferredClose(paths: readonly string[], replace: () => void): void {
  const descriptors: number[] = [];
  try {
    if (process.platform !== 'win32') for (const path of paths) descriptors.push(openSync(path, 'r'));
  } catch {
    // There is no old file to free.
  }
  try {
    replace();
  } finally {
    for (const descriptor of descriptors) close(descriptor, () => {});
  }
}
