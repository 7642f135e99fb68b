// The events that tell of a command, with its secrets masked.
import type { Outcome } from '../api/errors.js';
import { mask } from '../base/hide-text.js';
import { conceal, concealFields } from '../base/secrets.js';
import { holdsSecretLine } from '../line/secret-spans.js';
import { parametersOf } from '../tree/target.js';
import type { CommandCall } from './command-call.js';
import type { Invocation } from './runtime.js';

/** How a command ended. */
export interface Ended {
  readonly outcome: Outcome;
  /** Nothing if it was refused before it could be called. */
  readonly call?: CommandCall;
}

/** Emits `command`. */
export function announceCommand(call: CommandCall): Promise<void> {
  const { target, values } = call;
  const { grammar, reporter } = call.invocation.runtime;
  const isSecretLine = target && holdsSecretLine(grammar, target.entry.declared, values);
  const masks = (target ? parametersOf(target) : [])
    .filter(({ key, type }) => (type.info.secret || isSecretLine) && values[key] !== undefined)
    .map(({ key }) => [key, mask]);
  const shown = { ...concealFields(values, call.secrets()), ...Object.fromEntries(masks) };
  return reporter.events.emit('command', { name: call.name, values: shown });
}

/** Waits for the listeners to a command's output, and then emits `error` and `executed`. */
export function announceEnd(
  invocation: Invocation,
  { outcome, call }: Ended,
  { name, startedAt }: { readonly name: string | undefined; readonly startedAt: number },
): Promise<void> | undefined {
  const { events } = invocation.runtime.reporter;
  const outputListeners = call?.output?.pendingListeners;
  const isHeard =
    events.listens('executed') || (!outcome.ok && events.listens('error')) || outputListeners?.size;
  if (!isHeard) return undefined;
  const duration = Date.now() - startedAt;
  return Promise.all(outputListeners ?? []).then(async () => {
    if (!outcome.ok && outcome.error.code !== 'cancelled')
      await events.emit('error', { error: outcome.error });
    const shown =
      outcome.ok && call ? { ...outcome, value: conceal(outcome.value, call.secrets()) } : outcome;
    await events.emit('executed', { name, line: invocation.line(), outcome: shown, duration });
  });
}
