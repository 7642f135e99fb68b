import type { ErrorCode } from '@virgule/store';

/** An expected error, with the store's code for its sort and a hint of what to do. */
export function componentError(code: ErrorCode, message: string, hint: string): Error {
  return Object.assign(new Error(message), { code, hint });
}
