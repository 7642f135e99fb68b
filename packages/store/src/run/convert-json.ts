// Converts the values that `invoke` is given, which come from outside in their JSON form.
import type { Parameter } from '@virgule/parser';
import { didYouMean, type Problem, quoted, type Result, settle, suggest } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import { setOwn } from '../base/plain-data.js';
import { type CommandCandidate, slotsOf } from '../line/candidates.js';
import { checkObjects } from '../line/check-objects.js';
import { contextAt } from '../tree/stack.js';
import { argumentFrameOf, parametersOf } from '../tree/target.js';
import type { Tree } from '../tree/walk.js';
import type { Arguments } from './command-call.js';

function unknownKey(command: string, key: string, keys: readonly string[]): CommandError {
  const candidates = suggest(key, keys);
  return refusal({
    code: 'unknown-argument',
    message: `"${command}" has no argument ${quoted(key)}.`,
    hint: didYouMean(candidates) ?? (keys.length > 0 ? `It takes: ${keys.join(', ')}.` : 'It takes none.'),
    details: { candidates },
  });
}

function invalidValue({ key }: Parameter, problem: Problem): CommandError {
  const { message, hint, path = [], choices, suggestions = [], limit } = problem;
  return refusal({
    code: limit ? 'limit' : 'invalid-value',
    message: `${[key, ...path].join('.')}: ${message}`,
    ...(hint ? { hint } : {}),
    details: { parameter: key, ...(choices ? { choices, candidates: suggestions } : {}) },
  });
}

function missingValue({ key, type: { info } }: Parameter): CommandError {
  return refusal({
    code: 'missing-argument',
    message: `"${key}" is missing.`,
    hint: `Expected: ${info.secret ? 'a secret' : info.label}.`,
    details: { parameter: key },
  });
}

export async function convertJson(
  tree: Tree,
  candidate: CommandCandidate,
  json: unknown,
): Promise<Arguments | { error: CommandError }> {
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    return {
      error: refusal({ code: 'invalid-value', message: 'The values must be an object, by their keys.' }),
    };
  const { target } = candidate;
  const parameters = parametersOf(target);
  const keys = parameters.map(({ key }) => key);
  const given = new Map(Object.entries(json).filter(([, value]) => value !== undefined));
  const unknown = [...given.keys()].find((key) => !keys.includes(key));
  if (unknown !== undefined) return { error: unknownKey(target.name, unknown, keys) };

  const filledSlots = new Map(slotsOf(candidate)?.filter(([key, word]) => word.value !== `<${key}>`));
  const values = {};
  const flags = {};
  const seen = contextAt(tree, argumentFrameOf(target), target.stack);
  let missing: Parameter | undefined;
  for (const parameter of parameters) {
    const { key, type, kind, name, required, fallback } = parameter;
    const context = { ...seen, values, name, nesting: tree.nesting };
    const slot = filledSlots.get(key);
    if (slot && given.has(key))
      return { error: refusal({ code: 'duplicate-argument', message: `"${key}" is given twice.` }) };
    let result: Result<unknown> | undefined;
    if (slot) result = await settle(type.fromText(slot.value, context));
    else if (given.has(key)) result = await type.validate(given.get(key), context);
    else if (fallback) result = { ok: true, value: fallback() };
    else if (required) missing ??= parameter;
    if (result?.ok === false) return { error: invalidValue(parameter, result.problem) };
    if (result) setOwn(kind === 'scope-flag' ? flags : values, key, result.value);
  }
  if (missing) return { error: missingValue(missing) };
  const checked = await checkObjects(target.entry.shape, values, []);
  return 'error' in checked ? checked : { values: checked.values, flags };
}
