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
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { codeOf, type StateError, stateError } from '../errors/state-error.js';
import {
  ifPresent,
  makeFolder,
  realTarget,
  removeFile,
  syncFolder,
  withDeferredClose,
  withDiskErrors,
  withFile,
} from './file-system.js';

const hostTag = (): string => hostname().replace(/\W/g, '').slice(-24).toLowerCase();

function isAbandoned(claim: string, timeout: number): boolean {
  const [host, pid] = claim.slice(claim.lastIndexOf('@') + 1).split('-');
  try {
    if (host === hostTag()) process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return true;
  }
  const renewed = statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Math.abs(Date.now() - renewed) > timeout;
}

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

  private constructor(target: string, claim: string, descriptor: number) {
    this.target = target;
    this.#claim = claim;
    this.#descriptor = descriptor;
    this.#leftovers = [claim];
  }

  /** Tries once. Gives the lock, or the claim that stands in its way. */
  static take(path: string, timeout: number): Lock | string {
    return withDiskErrors('write', path, () => {
      const target = realTarget(path);
      const dir = join(dirname(target), '.locks');
      const prefix = `${basename(target)}@`;
      const name = `${prefix}${hostTag()}-${process.pid}-${Math.random().toString(36).slice(2)}`;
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
          if (isAbandoned(join(dir, rival), timeout)) removeFile(join(dir, rival));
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
    withFile(staged, 'w', (descriptor) => {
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
    return this.target + suffix;
  }

  /** Replaces the target, and its copy named with `copySuffix`. That spends the lock. */
  replace(bytes: Uint8Array, copySuffix?: string): void {
    withDiskErrors('write', this.target, () => {
      writeFileSync(this.#descriptor as number, bytes);
      const copy = copySuffix === undefined ? undefined : this.#stage('.copy', bytes, false);
      fsyncSync(this.#descriptor as number);
      this.#close();
      withDeferredClose(copy ? [this.target, this.target + copySuffix] : [this.target], () => {
        this.#move(this.#claim, this.target);
        syncFolder(dirname(this.target));
        try {
          // The staged copy is a claim too, so nobody has written in between unless it is gone.
          if (copy) this.#move(copy, this.target + copySuffix);
        } catch {
          // The write itself is done; the copy stays one behind.
        }
      });
    });
  }

  #move(from: string, to: string): void {
    try {
      renameSync(from, to);
      this.#leftovers = this.#leftovers.filter((path) => path !== from);
    } catch (error) {
      // Windows refuses while a reader or a virus scanner has the target open.
      const isBusy = process.platform === 'win32' && /^(EPERM|EBUSY)$/.test(codeOf(error) ?? '');
      throw codeOf(error) === 'ENOENT' || isBusy ? lockLost(this.target) : error;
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
