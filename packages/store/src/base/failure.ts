import type { CommandError, ErrorCode, Outcome } from '../api/errors.js';

type FailureOptions = Partial<Pick<CommandError, 'code' | 'exitCode' | 'hint' | 'details'>>;

const exitCodeOf = (code: ErrorCode): number =>
  code === 'cancelled' ? 130 : code === 'failed' || code === 'missing-context' ? 1 : 2;

/** An expected error, for a handler to throw. It is shown with its hint and without a trace. */
export function failure(message: string, options: FailureOptions = {}): Error {
  const { code = 'failed', exitCode = exitCodeOf(code), hint, details } = options;
  return Object.assign(new Error(message), { name: 'CommandFailure', code, exitCode, hint, details });
}

/** What was thrown, as data. A failure, or any error with a `hint`, was expected; anything else keeps its cause. */
export function errorOf(thrown: unknown): CommandError {
  const { name, message, code, exitCode, hint, details } = Object(thrown) as Partial<Error & CommandError>;
  const text = typeof message === 'string' && message !== '' ? message : textOf(thrown);
  const hinted = typeof hint === 'string' ? { hint } : undefined;
  if (name !== 'CommandFailure' || !code || exitCode === undefined) {
    return { code: 'failed', message: text, exitCode: 1, ...(hinted ?? { cause: thrown }) };
  }
  // A process keeps eight bits of its exit code, and a failure must not come out as 0.
  const isUsable = Number.isInteger(exitCode) && exitCode > 0 && exitCode < 256;
  return {
    code,
    message: text,
    exitCode: isUsable ? exitCode : 1,
    ...hinted,
    ...(details ? { details } : {}),
  };
}

function textOf(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return 'Something that is not an error was thrown.';
  }
}

/** Gives back what an author's function returned, unless that is an error: it is then thrown, as they meant it to be. */
export function throwIfError<T>(returned: T): T {
  if (typeof returned !== 'object' || returned === null) return returned;
  // The tag also tells an error that was made in another realm.
  if (returned instanceof Error || Object.prototype.toString.call(returned) === '[object Error]')
    throw returned;
  return returned;
}

/** The error for a line that was wrong. */
export function refusal(problem: Omit<CommandError, 'exitCode'>): CommandError {
  return { ...problem, exitCode: 2 };
}

export const cancelled = (message = 'Cancelled.'): CommandError => ({
  code: 'cancelled',
  message,
  exitCode: 130,
});

export const failed = (error: CommandError): Outcome => ({ ok: false, error });
