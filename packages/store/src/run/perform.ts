import { isPromise } from '@virgule/schema';
import type { Outcome } from '../api/errors.js';
import type { Values } from '../api/needs.js';
import { cancelled, errorOf, failed, failure } from '../base/failure.js';
import { concealError } from '../base/secrets.js';
import { visit } from '../tree/entered-scopes.js';
import { isModeOrRoute } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import { announceCommand } from './announce.js';
import type { CommandCall } from './command-call.js';
import { resultOf, runTarget } from './handler.js';
import { throughMiddleware } from './middleware.js';

function checkContexts({ entry, name }: Target, contexts: Values): void {
  const key = entry.declared.needs?.find(
    (needed) => !Object.hasOwn(contexts, needed) || contexts[needed] === undefined,
  );
  if (key === undefined) return;
  throw failure(`"${name}" needs the context "${key}", which this session does not have.`, {
    code: 'missing-context',
    details: { context: key },
  });
}

/** Sends a call through the middleware to `handle`, and gives how that ended. Then `onSuccess` follows at once. */
export async function perform(
  call: CommandCall,
  handle: (values: Values) => unknown,
  onSuccess?: () => void,
): Promise<Outcome> {
  const { invocation, target, values, context } = call;
  const { runtime, run } = invocation;
  const { reporter, middleware } = runtime;
  const { tree } = runtime.grammar;
  let outcome: Outcome;
  try {
    if (target) checkContexts(target, runtime.contexts);
    if (tree.hasSecrets) reporter.rememberSecrets(call.ownSecrets());
    if (reporter.events.listens('command')) await run.wait(announceCommand(call));
    if (run.isCancelled) return failed(cancelled());
    const returned =
      middleware.length === 0
        ? handle(values)
        : throughMiddleware(
            middleware,
            { name: call.name, line: invocation.line(), values, session: call.session(), context },
            (given) => resultOf(handle(given)),
          );
    const result = resultOf(returned);
    const value = isPromise(result) ? await run.wait(result) : result;
    outcome = run.isCancelled ? failed(cancelled()) : { ok: true, value };
    if (outcome.ok) onSuccess?.();
  } catch (thrown) {
    outcome = failed(run.isCancelled ? cancelled() : concealError(errorOf(thrown), call.secrets()));
  }
  tree.rootFrame.endTurn();
  call.output?.finish(outcome);
  call.isPiped = false;
  return outcome;
}

/** A scope's arguments: its handler's values, less the flags that are among them. */
function argumentsOf({ frame }: Target, values: Values): Values {
  const flags = frame.flags.flatMap(({ parameters }) => parameters.map(({ key }) => key));
  const own = frame.entry.shape.signature.parameters.map(({ key }) => key);
  return Object.fromEntries(
    Object.entries(values).filter(([key]) => own.includes(key) || !flags.includes(key)),
  );
}

function areSame(a: Values, b: Values): boolean {
  return Object.keys({ ...a, ...b }).every((key) => Object.is(a[key], b[key]));
}

/** Runs a scope's own handler. A mode or route is then entered, unless that failed or middleware stopped it. */
function performScope(call: CommandCall, first: Target): Promise<Outcome> {
  const { runtime } = call.invocation;
  const original = argumentsOf(first, call.values);
  let reached: Target | undefined;
  const handle = (values: Values): unknown => {
    // The scope's data is made from its arguments, so if middleware has changed them it is another visit.
    const given = argumentsOf(first, values);
    reached = areSame(given, original) ? first : visit(first, runtime.grammar.scopes, given);
    call.target = reached;
    return runTarget(call, reached, values);
  };
  return perform(call, handle, () => {
    if (reached && isModeOrRoute(reached.entry)) runtime.enter(reached);
  });
}

/** Runs a command or scope whose values are known to be sound. */
export function performTarget(call: CommandCall<Target>): Promise<Outcome> {
  const { target } = call;
  if (target.entry.kind !== 'command') return performScope(call, target);
  return perform(call, (values) => runTarget(call, target, values));
}
