import type { Values } from '../api/needs.js';
import type { Call, Middleware } from '../api/session.js';

/** Passes a call through each middleware in order, and then to `handle`. */
export function throughMiddleware(
  middleware: readonly Middleware[],
  firstCall: Call,
  handle: (values: Values) => unknown,
): unknown {
  const continueAt = (index: number, call: Call): unknown => {
    const current = middleware[index];
    if (!current) return handle(call.values);
    return current(call, async (values) => continueAt(index + 1, values ? { ...call, values } : call));
  };
  return continueAt(0, firstCall);
}
