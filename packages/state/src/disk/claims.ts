import { readlinkSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from '../errors/state-error.js';

const randomTag = (): string => Math.random().toString(36).slice(2);

/** Names the processes that this one can see. Containers may share a host name and still number theirs apart. */
function processSpace(): string {
  const host = hostname().replace(/\W/g, '').slice(-24).toLowerCase();
  if (process.platform !== 'linux') return host;
  try {
    return `${host}_${readlinkSync('/proc/self/ns/pid').replace(/\D/g, '')}`;
  } catch {
    // The namespace is unknown, so the tag must match no other.
    return `${host}_${randomTag()}`;
  }
}

/** What follows the `@` in the name of a new claim by this process. */
export function newClaimId(): string {
  return `${processSpace()}-${process.pid}-${randomTag()}`;
}

function isHolderDead(claim: string): boolean {
  const [space, pid] = claim.slice(claim.lastIndexOf('@') + 1).split('-');
  try {
    if (space === processSpace()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * One waiter's view of other writers' claims. A living holder keeps changing its claim's time. That time is only
 * compared with its own earlier value, since the holder, the waiter and the disk may each have their own clock.
 */
export class ClaimWatch {
  readonly #timeout: number;
  readonly #seen = new Map<string, { readonly fileTime: number | undefined; readonly at: number }>();

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  isAbandoned(claim: string): boolean {
    if (isHolderDead(claim)) return true;
    const fileTime = statSync(claim, { throwIfNoEntry: false })?.mtimeMs;
    const seen = this.#seen.get(claim);
    if (seen && seen.fileTime === fileTime) return performance.now() - seen.at > this.#timeout;
    this.#seen.set(claim, { fileTime, at: performance.now() });
    return false;
  }
}
