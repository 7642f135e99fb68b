import { setImmediate, setTimeout } from 'node:timers/promises';
import { codeOf, isStateError } from '../errors/state-error.js';
import { ClaimWatch } from './claims.js';
import { sleepSync } from './file-system.js';
import { Lock } from './lock.js';
import type { StateFolder } from './state-folder.js';
import { lockedTooLong } from './write-queue.js';

const maxRestarts = 12;

/** Yields the lock each time that work should start, and between those, the milliseconds to wait. */
function* attempts(folder: StateFolder, path: string): Generator<Lock | number, never> {
  const watch = new ClaimWatch(folder.lockTimeout);
  let holder = '';
  let since = 0;
  for (let tries = 1; ; tries++) {
    const taken = Lock.take(path, watch);
    if (typeof taken !== 'string') {
      yield taken;
    } else if (taken !== holder) {
      [holder, since] = [taken, performance.now()];
    } else if (performance.now() - since > folder.queue.maxWait) {
      throw lockedTooLong(path);
    }
    yield 1 + Math.random() * Math.min(2 * tries, 25);
  }
}

function throwUnlessLockLost(error: unknown, starts: number): void {
  if (!isStateError(error) || codeOf(error) !== 'lock-lost') throw error;
  if (starts >= maxRestarts) throw Object.assign(error, { code: 'locked' });
}

/** Runs `work` under a file's lock, and again from the start if the lock was broken before it wrote. */
export function withLock<R>(
  folder: StateFolder,
  path: string,
  work: (lock: Lock) => R | Promise<R>,
): Promise<R> {
  return folder.queue.take(path, async () => {
    // File calls are synchronous, so a loop of writes would otherwise shut out keys and signals.
    await setImmediate();
    const steps = attempts(folder, path);
    for (let starts = 0; ; ) {
      const step = steps.next().value;
      if (typeof step === 'number') {
        await setTimeout(step);
        continue;
      }
      const heartbeat = setInterval(() => step.renew(), folder.lockTimeout / 4).unref();
      try {
        return await work(step);
      } catch (error) {
        throwUnlessLockLost(error, ++starts);
      } finally {
        clearInterval(heartbeat);
        step.release();
      }
    }
  });
}

/** Takes a file's lock only if that needs no waiting. */
export function tryLock(folder: StateFolder, path: string): Lock | undefined {
  const watch = new ClaimWatch(folder.lockTimeout);
  // The first try may only clear a dead holder's claim.
  for (let tries = 0; tries < 2; tries++) {
    const taken = Lock.take(path, watch);
    if (typeof taken !== 'string') return taken;
  }
  return undefined;
}

/** `withLock` for while the process is exiting, when nothing can be awaited. */
export function withLockSync<R>(folder: StateFolder, path: string, work: (lock: Lock) => R): R {
  const steps = attempts(folder, path);
  for (let starts = 0; ; ) {
    const step = steps.next().value;
    if (typeof step === 'number') {
      sleepSync(step);
      continue;
    }
    try {
      return work(step);
    } catch (error) {
      throwUnlessLockLost(error, ++starts);
    } finally {
      step.release();
    }
  }
}
