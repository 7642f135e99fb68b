import { fchmodSync, fchownSync, lchownSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from '../errors/state-error.js';

/** Says whether the system allowed the change. Only root may give a file away, and some disks have no owners. */
function attempt(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (/^(EPERM|EACCES|EINVAL|ENOTSUP|ENOSYS)$/.test(codeOf(error) ?? '')) return false;
    throw error;
  }
}

/** Whose a new `path` should be, if not this process's: what root makes in a user's folder is that user's. */
function ownerOfNew(path: string): { uid: number; gid: number } | undefined {
  if (process.geteuid?.() !== 0) return undefined;
  const folder = statSync(dirname(path));
  return folder.uid === 0 ? undefined : folder;
}

/** Gives a folder that was just made to the owner of the folder that holds it. */
export function inheritOwner(dir: string): void {
  const owner = ownerOfNew(dir);
  if (owner) attempt(() => lchownSync(dir, owner.uid, owner.gid));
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
