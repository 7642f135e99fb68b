import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { copyOwnership } from '@virgule/internal/ownership';
import { codeOf, type StateError, stateError } from '../errors/state-error.js';
import { type ClaimWatch, newClaimId } from './claims.js';
import {
  ifPresent,
  isSpecial,
  makeFolder,
  notAFile,
  realTarget,
  removeFile,
  retryWhileInUse,
  statOf,
  syncFolder,
  withDeferredClose,
  withDiskErrors,
  withFile,
} from './file-system.js';

/** Tells `withLock` to start again from what is now on disk. */
export function lockLost(file: string): StateError {
  return stateError('lock-lost', `Cannot write ${file}: other processes keep taking its lock.`, {
    file,
    hint: 'Try again. If one update takes seconds of processor time, raise lockTimeout.',
  });
}

/**
 * The right to write one file. A writer puts a claim in the `.locks` folder beside the file, and holds the
 * lock if no other claim is there. The claim is also its temporary file: writing ends by renaming it over
 * the target. To break a lock is to delete the claim, so a holder that was only paused has nothing left to
 * rename, wherever it paused, and a lock broken by mistake costs a retry but never data.
 */
export class Lock {
  /** The real file, through any links. */
  readonly target: string;
  readonly #claim: string;
  #descriptor: number | undefined;
  #leftovers: string[];
  /** The copies that `writeBeside` made, which are not needed if the target turns out to stay as it is. */
  readonly #copies: string[] = [];

  private constructor(target: string, claim: string, descriptor: number) {
    this.target = target;
    this.#claim = claim;
    this.#descriptor = descriptor;
    this.#leftovers = [claim];
  }

  /** Tries once. Gives the lock, or the claim that stands in its way. */
  static take(path: string, watch: ClaimWatch): Lock | string {
    return withDiskErrors('write', path, () => {
      const target = realTarget(path);
      if (isSpecial(statSync(target, { throwIfNoEntry: false }))) throw notAFile('write', path);
      const dir = join(dirname(target), '.locks');
      const prefix = `${basename(target)}@`;
      const name = prefix + newClaimId();
      const create = () => openSync(join(dir, name), 'wx', 0o600);
      let descriptor = ifPresent(create);
      if (descriptor === undefined) makeFolder(dir);
      descriptor ??= create();
      const lock = new Lock(target, join(dir, name), descriptor);
      try {
        const rivals = readdirSync(dir).filter((other) => other !== name && other.startsWith(prefix));
        if (rivals.length === 0) return lock;
        // A waiter withdraws even after clearing the way: a holder that it has missed will show next time.
        lock.release();
        for (const rival of rivals) {
          if (watch.isAbandoned(join(dir, rival))) removeFile(join(dir, rival));
        }
        return rivals[0] as string;
      } catch (error) {
        lock.release();
        throw error;
      }
    });
  }

  /** Shows that the holder is alive. */
  renew(): void {
    try {
      utimesSync(this.#claim, new Date(), new Date());
    } catch {
      // A lost lock comes to light when it is used.
    }
  }

  /** Throws `lockLost` if the lock has been broken. */
  confirm(): void {
    if (!existsSync(this.#claim)) throw lockLost(this.target);
  }

  #stage(suffix: string, bytes: Uint8Array, sync: boolean): string {
    const staged = this.#claim + suffix;
    this.#leftovers.push(staged);
    withFile(staged, 'wx', (descriptor) => {
      copyOwnership(this.target, descriptor);
      writeFileSync(descriptor, bytes);
      if (sync) fsyncSync(descriptor);
    });
    return staged;
  }

  /** Writes a whole file beside the target, named with `suffix`. The lock is still held afterwards. */
  writeBeside(suffix: string, bytes: Uint8Array): string {
    withDiskErrors('write', this.target + suffix, () => {
      const staged = this.#stage('.keep', bytes, true);
      this.confirm();
      this.#move(staged, this.target + suffix);
    });
    this.#copies.push(this.target + suffix);
    return this.target + suffix;
  }

  /** Replaces the target, and its copy named with `copySuffix`. That spends the lock. */
  replace(bytes: Uint8Array, copySuffix?: string): void {
    withDiskErrors('write', this.target, () => {
      copyOwnership(this.target, this.#descriptor as number);
      writeFileSync(this.#descriptor as number, bytes);
      const copy = this.target + copySuffix;
      const isCopied = copySuffix !== undefined && !isSpecial(statOf(copy));
      const stagedCopy = isCopied ? this.#stage('.copy', bytes, false) : undefined;
      fsyncSync(this.#descriptor as number);
      this.#close();
      withDeferredClose(stagedCopy ? [this.target, copy] : [this.target], () => {
        this.#commit();
        syncFolder(dirname(this.target));
        try {
          // The staged copy is a claim too, so nobody has written in between unless it is gone.
          if (stagedCopy) this.#move(stagedCopy, copy);
        } catch {
          // The write itself is done; the copy stays one behind.
        }
      });
    });
  }

  #commit(): void {
    try {
      this.#move(this.#claim, this.target);
    } catch (error) {
      // A target that can never be replaced would otherwise gain a copy at every try.
      if (codeOf(error) === 'EBUSY') this.#leftovers.push(...this.#copies);
      throw error;
    }
  }

  #move(from: string, to: string): void {
    try {
      retryWhileInUse(to, () => renameSync(from, to));
      this.#leftovers = this.#leftovers.filter((path) => path !== from);
    } catch (error) {
      throw codeOf(error) === 'ENOENT' ? lockLost(this.target) : error;
    }
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  /** Never throws: a claim that cannot be removed expires. */
  release(): void {
    try {
      this.#close();
      for (const path of this.#leftovers.splice(0).reverse()) removeFile(path);
    } catch {}
  }
}
