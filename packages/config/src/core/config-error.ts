/** An expected error: the message names the source and the cause, and the hint says what to do. */
export function configError(
  code: 'syntax' | 'invalid-value' | 'missing-argument' | 'limit' | 'failed',
  message: string,
  hint: string,
): Error {
  return Object.assign(new Error(message), { code, hint });
}
