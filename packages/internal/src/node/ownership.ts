import {
  appendFileSync,
  closeSync,
  fchmodSync,
  fchownSync,
  lchownSync,
  lstatSync,
  mkdirSync,
  openSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';

const stickyBit = 0o1000;

/** Says whether the system allowed the change. Only root may give a file away, and some disks have no owners. */
function attempt(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (/^(EPERM|EACCES|EINVAL|ENOTSUP|ENOSYS)$/.test((error as NodeJS.ErrnoException).code ?? ''))
      return false;
    throw error;
  }
}

/** Whose a new `path` should be, if not this process's: what root makes in a user's folder is that user's. */
function ownerOfNew(path: string): { uid: number; gid: number } | undefined {
  if (process.geteuid?.() !== 0) return undefined;
  const folder = statSync(dirname(path));
  // A folder with the sticky bit is everybody's, whoever owns it.
  return folder.uid === 0 || folder.mode & stickyBit ? undefined : folder;
}

/** Makes a folder and any missing above it, each for the owner of the one that holds it. Gives those that it made. */
export function makeOwnedFolder(dir: string, mode?: number): string[] {
  const isThere = (): boolean => statSync(dir, { throwIfNoEntry: false })?.isDirectory() === true;
  if (isThere()) return [];
  // Node's recursive mkdir would report a read-only disk as ENOENT.
  const above = dirname(dir) === dir ? [] : makeOwnedFolder(dirname(dir), mode);
  try {
    mkdirSync(dir, { mode });
  } catch (error) {
    // Another process may have made it meanwhile.
    if (isThere()) return above;
    throw error;
  }
  const owner = ownerOfNew(dir);
  if (owner) attempt(() => lchownSync(dir, owner.uid, owner.gid));
  return [...above, dir];
}

/** Adds text to a file. A new one is readable by its owner alone, who is the owner of its folder. */
export function appendToOwnedFile(path: string, text: string): void {
  const owner = lstatSync(path, { throwIfNoEntry: false }) ? undefined : ownerOfNew(path);
  // With `x` no link is followed, so only a file that was made here and now is given away.
  const descriptor = openSync(path, owner ? 'ax' : 'a', 0o600);
  try {
    if (owner) attempt(() => fchownSync(descriptor, owner.uid, owner.gid));
    appendFileSync(descriptor, text);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives an open file the owner and mode of `target`; if that does not exist yet, the owner of its folder. */
export function copyOwnership(target: string, descriptor: number): void {
  if (process.platform === 'win32') return;
  const existing = statSync(target, { throwIfNoEntry: false });
  const owner = existing ?? ownerOfNew(target);
  if (!owner) return;
  const keepsGroup =
    attempt(() => fchownSync(descriptor, owner.uid, owner.gid)) ||
    attempt(() => fchownSync(descriptor, -1, owner.gid));
  // The rights of one group are not handed to another.
  if (existing) attempt(() => fchmodSync(descriptor, existing.mode & (keepsGroup ? 0o777 : 0o707)));
}
