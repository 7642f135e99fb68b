/** A place in a text. Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Why a file could not be read. The message names the file and never quotes its contents. */
export interface FileError extends Error, Partial<Place> {
  /** `encoding`, `binary`, `syntax`, `limit`, or the system's own code, such as `ENOENT`. */
  readonly code: string;
  /** What to do about it. */
  readonly hint: string;
}

export function fileError(
  code: string,
  message: string,
  more: Partial<Place> & { readonly hint: string; readonly cause?: unknown },
): FileError {
  return Object.assign(new Error(message), { code }, more);
}
