import type { Parameter } from '@virgule/parser';
import { didYouMean, type Result, settle, suggest } from '@virgule/schema';
import { type CommandError, failed, type Outcome, refusal } from '../api/errors.js';
import type { Values } from '../api/needs.js';
import type { RunOptions } from '../api/session.js';
import { setOwn } from '../base/plain-data.js';
import { commandNamed } from '../line/by-name.js';
import { checkWholes } from '../line/check-objects.js';
import { type Option, slotsOf } from '../line/choose.js';
import type { View } from '../session/view.js';
import { argumentFrameOf } from '../tree/walk.js';
import { call } from './call.js';
import { type CommandContext, contextFor, type Occasion, parametersOf } from './context.js';
import { announce, asRun, isHeard } from './supervise.js';

type Converted = { values: Values; flags: Values } | { error: CommandError };

function invalid({ key }: Parameter, { problem }: Extract<Result<unknown>, { ok: false }>): CommandError {
  const { message, hint, path = [], choices, suggestions = [], limit } = problem;
  return refusal({
    code: limit ? 'limit' : 'invalid-value',
    message: `${[key, ...path].join('.')}: ${message}`,
    ...(hint ? { hint } : {}),
    details: { parameter: key, ...(choices ? { choices, candidates: suggestions } : {}) },
  });
}

async function convert(view: View, option: Option, json: unknown): Promise<Converted> {
  const { target } = option;
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    return {
      error: refusal({ code: 'invalid-value', message: 'The values must be an object, by their keys.' }),
    };
  }
  const parameters = parametersOf(target);
  const keys = parameters.map(({ key }) => key);
  const given = new Map(Object.entries(json).filter(([, value]) => value !== undefined));
  const stranger = [...given.keys()].find((key) => !keys.includes(key));
  if (stranger !== undefined) {
    const candidates = suggest(stranger, keys);
    const message = `"${target.name}" has no argument ${JSON.stringify(stranger.slice(0, 60))}.`;
    const hint =
      didYouMean(candidates) ?? (keys.length > 0 ? `It takes: ${keys.join(', ')}.` : 'It takes none.');
    return { error: refusal({ code: 'unknown-argument', message, hint, details: { candidates } }) };
  }
  const slots = new Map(slotsOf(option));
  const [values, flags] = [{}, {}];
  const context = view.contextAt(argumentFrameOf(target), target.stack);
  let missing: Parameter | undefined;
  for (const parameter of parameters) {
    const { key, type, kind, required, fallback } = parameter;
    const use = { ...context, values, name: parameter.name, nesting: view.nesting };
    const slot = slots.get(key)?.value;
    let result: Result<unknown> | undefined;
    if (slot !== undefined && slot !== `<${key}>`) {
      if (given.has(key))
        return { error: refusal({ code: 'duplicate-argument', message: `"${key}" is given twice.` }) };
      result = await settle(type.fromText(slot, use));
    } else if (given.has(key)) result = await type.validate(given.get(key), use);
    else if (fallback) result = { ok: true, value: fallback() };
    else if (required) missing ??= parameter;
    if (result?.ok === false) return { error: invalid(parameter, result) };
    if (result) setOwn(kind === 'scope-flag' ? flags : values, key, result.value);
  }
  if (missing) {
    const { key, type } = missing;
    const hint = `Expected: ${type.info.secret ? 'a secret' : type.info.label}.`;
    return {
      error: refusal({
        code: 'missing-argument',
        message: `"${key}" is missing.`,
        hint,
        details: { parameter: key },
      }),
    };
  }
  const checked = await checkWholes(target.entry.shape, values, []);
  return 'error' in checked ? checked : { values: checked.values, flags };
}

/** Runs a command by name, with values from outside in their JSON form. */
export function invoke(view: View, name: string, json: unknown, options: RunOptions): Promise<Outcome> {
  return asRun(view, options, async (run) => {
    const startedAt = Date.now();
    const occasion: Occasion = { view, run, ui: options.ui, isArgv: false, line: () => undefined };
    const option = commandNamed(view, name);
    const found = 'target' in option ? option.target : undefined;
    const converted = 'target' in option ? await run.wait(convert(view, option, json)) : { error: option };
    const context =
      found && 'values' in converted
        ? contextFor(occasion, found, converted.values, converted.flags)
        : undefined;
    const outcome = 'error' in converted ? failed(converted.error) : await call(context as CommandContext);
    if (isHeard(view, outcome, context)) await announce(occasion, found?.name, outcome, context, startedAt);
    return outcome;
  });
}
