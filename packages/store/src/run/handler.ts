// The innermost part of a call: validators, then the handler.
import { isPromise } from '@virgule/schema';
import type { Validator } from '../api/command-options.js';
import type { Values } from '../api/needs.js';
import type { Context } from '../api/session.js';
import { failure, throwIfError } from '../base/failure.js';
import type { Handler } from '../declare/declaration.js';
import type { Entry } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import type { CommandCall } from './command-call.js';
import { CommandContext } from './context.js';

async function validate(validators: readonly Validator[], values: Values, context: Context): Promise<void> {
  for (const { name, description, check } of validators) {
    const verdict = throwIfError(await check(values, context));
    if (verdict === undefined || verdict === true) continue;
    const message = verdict || description;
    throw failure(message, { code: 'invalid-value', details: { validator: name ?? description } });
  }
}

async function importHandler({ declared, name }: Entry): Promise<Handler> {
  const loaded = await declared.load?.();
  const handler = typeof loaded === 'function' ? loaded : loaded?.default;
  if (typeof handler === 'function') return handler as Handler;
  throw new TypeError(`The module that "${name}" loads has no function as its default export.`);
}

/** A lazy command's handler is imported once. A failed import is tried again at the next run. */
function loadHandler(entry: Entry): Promise<Handler> {
  entry.loaded ??= importHandler(entry).catch((thrown) => {
    entry.loaded = undefined;
    throw thrown;
  });
  return entry.loaded;
}

function runDeclared(call: CommandCall, target: Target, values: Values): unknown {
  const { context, invocation } = call;
  const { declared } = target.entry;
  if (!declared.runBuiltIn) return declared.run?.(values, context);
  const { isArgv, isQuiet, runtime } = invocation;
  const internals = runtime.internalsFor({
    target,
    values,
    context,
    isArgv,
    isQuiet,
    grammar: call.runtime.grammar,
  });
  return declared.runBuiltIn(values, context, internals);
}

/** The outermost scope's validators come first. */
async function validateThenRun(call: CommandCall, target: Target, values: Values): Promise<unknown> {
  const { entry, frame } = target;
  const { context } = call;
  for (const scope of frame.chain.toReversed()) {
    const { validators } = scope.entry.declared;
    if (validators) await validate(validators, values, new CommandContext(call, () => call.data(scope)));
  }
  // A scope is in its own chain, so its validators have been asked.
  if (entry.kind === 'command') await validate(entry.declared.validators ?? [], values, context);
  const loaded = entry.declared.load && (await loadHandler(entry));
  context.signal.throwIfAborted();
  return loaded ? loaded(values, context) : runDeclared(call, target, values);
}

/** Runs a target's validators and handler. It gives a promise only if something has to be waited for. */
export function runTarget(call: CommandCall, target: Target, values: Values): unknown {
  const { declared } = target.entry;
  const hasValidators =
    declared.validators || target.frame.chain.some(({ entry }) => entry.declared.validators);
  return hasValidators || declared.load
    ? validateThenRun(call, target, values)
    : runDeclared(call, target, values);
}

/** What a handler or middleware gave, at once or later. An error that it returned is thrown. */
export function resultOf(returned: unknown): unknown {
  return isPromise(returned) ? Promise.resolve(returned).then(throwIfError) : throwIfError(returned);
}
