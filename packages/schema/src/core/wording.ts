import type { Conversion, Result } from './result.js';
import { refuse } from './result.js';

/** A text as an error message quotes it: short, on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}

/** Any value as the subject of an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'A list';
  if (typeof value === 'function') return 'A function';
  return typeof value === 'object' && value !== null ? 'An object' : String(value);
}

/** Whether spelling does not tell a noun's first sound, as in `x`, `mp3`, `SQL` or `hour`. */
export function hasUnclearArticle(noun: string): boolean {
  return /^([a-z]{1,2}\b|[^a-z]|[^aeiouy\s-]+(\s|-|$)|x|hour|hono|one|eu)/.test(noun);
}

/** The noun with "a" or "an" before it; "a valid" where it is unclear which. */
export function withArticle(noun: string): string {
  if (hasUnclearArticle(noun)) return `a valid ${noun}`;
  return `${/^([aeio]|u(?!s[ae]|ni|rl|ri|uid|ti))/.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function isNot(value: unknown, noun: string, hint?: string): Result<never> {
  return refuse(`${describeValue(value)} is not ${noun}.`, hint === undefined ? undefined : { hint });
}

/** A range in words, such as "from 1 to 5" or "at least 1"; nothing when it has no bounds. */
export function range(min?: number | bigint, max?: number | bigint): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `from ${min} to ${max}`;
}

/** Inclusive bounds on a number, or on a length. */
export interface Bounds<N = number> {
  readonly min?: N;
  readonly max?: N;
}

export function isOutside(size: number | bigint, { min, max }: Bounds<number | bigint>): boolean {
  return (min !== undefined && size < min) || (max !== undefined && size > max);
}

/** Refuses a count of `units` that is out of bounds. */
export function checkCount(count: number, bounds: Bounds, units: string): Conversion<never> | undefined {
  if (!isOutside(count, bounds)) return undefined;
  return refuse(`The number of ${units} must be ${range(bounds.min, bounds.max)}, not ${count}.`);
}

export function checkBounds({ min, max }: Bounds<number | bigint>): void {
  if (min !== undefined && max !== undefined && min > max) {
    throw new RangeError(`The minimum ${min} is greater than the maximum ${max}.`);
  }
}

export function reasonOf(error: unknown): string {
  return String((error as { message?: unknown } | undefined)?.message ?? error);
}
