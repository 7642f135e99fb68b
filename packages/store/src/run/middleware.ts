import type { Context, Values } from '../api/needs.js';
import type { Session } from '../api/session.js';

/** A command that is about to run. */
export interface Call<State = unknown, Config = unknown> {
  /** The command's whole name; empty for the text handler. */
  readonly name: string;
  /** The line, with its secrets masked; nothing for `invoke`. */
  readonly line: string | undefined;
  readonly values: Values;
  readonly session: Session<State, Config>;
  readonly context: Context<{ state: State; config: Config }>;
}

/**
 * Wraps calls. `next` runs the rest, with other values if it is given some, and gives the handler's value or
 * throws its error. What the middleware returns is the command's value. To stop a call, leave `next` uncalled.
 */
export type Middleware<State = unknown, Config = unknown> = (
  call: Call<State, Config>,
  next: (values?: Values) => Promise<unknown>,
) => unknown;

export function through(
  middleware: readonly Middleware[],
  first: Call,
  handle: (values: Values) => unknown,
): unknown {
  const from = (at: number, call: Call): unknown => {
    const layer = middleware[at];
    return layer
      ? layer(call, async (values) => from(at + 1, values ? { ...call, values } : call))
      : handle(call.values);
  };
  return from(0, first);
}
