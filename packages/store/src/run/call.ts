import { cancelled, failed, type Outcome } from '../api/errors.js';
import { isPromise } from '../api/events.js';
import type { Context, Values } from '../api/needs.js';
import { errorOf, failure } from '../base/failure.js';
import { conceal, concealError, mask } from '../base/secrets.js';
import type { Validator } from '../declare/command.js';
import type { Declaration } from '../declare/declaration.js';
import type { Entry } from '../tree/node.js';
import type { Target } from '../tree/walk.js';
import { CommandContext, parametersOf } from './context.js';
import { through } from './middleware.js';

type Handler = NonNullable<Declaration['run']>;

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

async function validate(validators: readonly Validator[], values: Values, context: Context): Promise<void> {
  for (const { name, description, check } of validators) {
    const verdict = await check(values, context);
    if (verdict === undefined || verdict === true) continue;
    const message = verdict || description;
    throw failure(message, { code: 'invalid-value', details: { validator: name ?? description } });
  }
}

/** A failed import is tried again at the next run. */
function load(entry: Entry): Promise<Handler> {
  entry.loaded ??= (async () => {
    const loaded = await entry.declared.load?.();
    const handler = typeof loaded === 'function' ? loaded : loaded?.default;
    if (typeof handler === 'function') return handler as Handler;
    throw new TypeError(`The module that "${entry.name}" loads has no function as its default export.`);
  })().catch((thrown) => {
    entry.loaded = undefined;
    throw thrown;
  });
  return entry.loaded;
}

async function checkThenRun(context: CommandContext, target: Target, values: Values): Promise<unknown> {
  const { entry, frame } = target;
  for (const scope of frame.chain.toReversed()) {
    const { validators } = scope.entry?.declared ?? {};
    if (!validators) continue;
    await validate(
      validators,
      values,
      new CommandContext(context.occasion, target, values, context.flags, scope),
    );
  }
  if (entry.kind === 'command') await validate(entry.declared.validators ?? [], values, context);
  const run = entry.declared.load ? await load(entry) : entry.declared.run;
  context.signal.throwIfAborted();
  return run?.(values, context);
}

function handle(context: CommandContext, target: Target, values: Values): unknown {
  const { declared } = target.entry;
  const isChecked = declared.validators || target.frame.chain.some(({ entry }) => entry?.declared.validators);
  return isChecked || declared.load ? checkThenRun(context, target, values) : declared.run?.(values, context);
}

function maskedValues(context: CommandContext): Values {
  const secret = (context.target ? parametersOf(context.target) : []).filter(
    ({ type }) => type.info.secret || context.holdsSecretLine,
  );
  const masks = secret.filter(({ key }) => context.values[key] !== undefined).map(({ key }) => [key, mask]);
  return { ...conceal(context.values, context.secrets()), ...Object.fromEntries(masks) };
}

/** Runs a command whose values are known to be sound. Without a target, `handler` is what runs. */
export async function call(context: CommandContext, handler?: Handler): Promise<Outcome> {
  const { occasion, target, values } = context;
  const { view, run } = occasion;
  const { core } = view;
  let outcome: Outcome;
  try {
    if (target?.entry.declared.needs) checkContexts(target, core.contexts);
    const name = target?.name ?? '';
    if (core.hasSecrets) core.remember(context.ownSecrets());
    if (core.listens('command'))
      await run.wait(core.emit('command', { name, values: maskedValues(context) }));
    if (run.isCancelled) return failed(cancelled());
    const { middleware } = core.store;
    let isReached = false;
    const inner = (given: Values): unknown => {
      isReached = true;
      return handler ? handler(given, context) : handle(context, target as Target, given);
    };
    const result =
      middleware.length === 0
        ? inner(values)
        : through(
            middleware,
            { name, line: occasion.line(), values, session: context.session, context },
            inner,
          );
    const value = isPromise(result) ? await run.wait(result) : result;
    outcome = run.isCancelled ? failed(cancelled()) : { ok: true, value };
    if (outcome.ok && isReached && !handler && /mode|route/.test(target?.entry.kind ?? ''))
      view.enter(target as Target);
  } catch (thrown) {
    outcome = failed(run.isCancelled ? cancelled() : concealError(errorOf(thrown), context.secrets()));
  }
  core.frame.tick();
  context.usedSpeaker?.finish(outcome.ok && outcome.value !== undefined);
  context.isPiped = false;
  return outcome;
}
