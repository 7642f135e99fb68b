import type { KeyPath } from './load-context.js';

/** A number whose value does not say all that its file did: `3.0`, `0x1F`, or an integer with too many digits. */
export class WrittenNumber {
  /** Its value, or the digits of an integer that a number cannot hold. */
  readonly json: number | string;

  constructor(json: number | string) {
    this.json = json;
  }
}

/** What a number in a file stands for. One that is not finite, such as `inf`, stays its text. */
export function numberAsWritten(text: string): number | string | WrittenNumber {
  const digits = text.replaceAll('_', '');
  const value = Number(digits);
  const isInteger = /^([+-]?\d+|0[xob][\da-f]+)$/i.test(digits);
  if (isInteger && !Number.isSafeInteger(value)) return new WrittenNumber(digits);
  if (!Number.isFinite(value)) return text;
  return String(value) === text ? value : new WrittenNumber(value);
}

export function isTable(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof WrittenNumber)
  );
}

/** A copy of lists and tables, with what `change` makes of everything else. */
export function mapLeaves(
  value: unknown,
  change: (leaf: unknown, path: KeyPath) => unknown,
  path: KeyPath = [],
): unknown {
  if (Array.isArray(value)) return value.map((item, index) => mapLeaves(item, change, [...path, index]));
  if (!isTable(value)) return change(value, path);
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key, mapLeaves(child, change, [...path, key])]),
  );
}
