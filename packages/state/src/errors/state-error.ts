/** Why something could not be read or stored. What was on disk is as it was. */
export interface StateError extends Error {
  /**
   * `damaged`, `invalid-value`, `newer-version`, `migration`, `limit`, `locked`, `conflict`, `not-a-file`, or the
   * system's own code, such as `ENOSPC`. The list may grow.
   */
  readonly code: string;
  /** What to do about it. */
  readonly hint: string;
  /** The path of the file concerned. */
  readonly file: string;
}

export function stateError(
  code: string,
  message: string,
  more: { readonly file: string; readonly hint: string; readonly cause?: unknown },
): StateError {
  return Object.assign(new Error(message), { code }, more);
}

export function codeOf(error: unknown): string | undefined {
  return (error as Partial<StateError> | undefined)?.code;
}

export function isStateError(error: unknown): error is StateError {
  return typeof (error as Partial<StateError> | undefined)?.file === 'string';
}

export function tooLarge(file: string, limit: number): StateError {
  const size = limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : `${limit} bytes`;
  return stateError('limit', `The data for ${file} is over the document size limit of ${size}.`, {
    file,
    hint: 'Store less in one place, or raise limits.documentSize.',
  });
}

export function tooDeep(file: string, limit: number): StateError {
  return stateError('limit', `The data for ${file} is over the nesting limit of ${limit}.`, {
    file,
    hint: 'Flatten it, or raise limits.nesting.',
  });
}

/** The way to a value inside another. */
export type Path = readonly (string | number)[];

/** A path as JavaScript would write it, such as `data.items[2]["a b"]`. */
export function pathText(path: Path): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** Throws for an author's number that is not a whole number of at least `min`. */
export function checkInteger(name: string, value: number, min: number): number {
  if (Number.isSafeInteger(value) && value >= min) return value;
  throw new RangeError(`${name} must be a whole number of at least ${min}, not ${String(value)}.`);
}
