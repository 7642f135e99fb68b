// Converts the values that `invoke` is given, which come from outside in their JSON form.
import type { Parameter } from '@virgule/parser';
import { didYouMean, type Problem, quoted, settle, suggest } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import { setOwn } from '../base/plain-data.js';
import { type CommandCandidate, slotsOf } from '../line/candidates.js';
import { checkObjects } from '../line/check-objects.js';
import { deprecationOf } from '../line/deprecations.js';
import type { Grammar } from '../line/grammar.js';
import { contextAt } from '../tree/stack.js';
import { argumentFrameOf, parametersOf } from '../tree/target.js';
import type { Arguments } from './command-call.js';

function unknownKey(command: string, key: string, parameters: readonly Parameter[]): CommandError {
  const keys = parameters.filter(({ type }) => !type.info.hidden).map((parameter) => parameter.key);
  const candidates = suggest(key, keys);
  return refusal({
    code: 'unknown-argument',
    message: `"${command}" has no argument ${quoted(key)}.`,
    hint: didYouMean(candidates) ?? (keys.length > 0 ? `It takes: ${keys.join(', ')}.` : 'It takes none.'),
    details: { candidates },
  });
}

/** `source` is where the value came from. */
function invalidValue({ key }: Parameter, problem: Problem, source: string): CommandError {
  const { message, hint, path = [], choices, suggestions = [], limit } = problem;
  return refusal({
    code: limit ? 'limit' : 'invalid-value',
    message: `${[source, ...path].join('.')}: ${message}`,
    ...(hint ? { hint } : {}),
    details: { parameter: key, ...(choices ? { choices, candidates: suggestions } : {}) },
  });
}

function missingValues(first: Parameter, others: readonly Parameter[]): CommandError {
  const { key, type } = first;
  const keys = [first, ...others].map((parameter) => `"${parameter.key}"`);
  return refusal({
    code: 'missing-argument',
    message:
      others.length > 0
        ? `${keys.slice(0, -1).join(', ')} and ${keys.at(-1)} are missing.`
        : `"${key}" is missing.`,
    hint: `Expected: ${type.info.secret ? 'a secret' : type.info.label}.`,
    details: { parameter: key },
  });
}

function conflicting([first, second]: readonly [Parameter, Parameter]): CommandError {
  return refusal({
    code: 'invalid-value',
    message: `"${second.key}" cannot be used with "${first.key}".`,
    hint: 'Give only one of them.',
    details: { parameter: second.key },
  });
}

export async function convertJson(
  { tree, env }: Grammar,
  candidate: CommandCandidate,
  json: unknown,
): Promise<(Arguments & { readonly warnings: readonly string[] }) | { error: CommandError }> {
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    return {
      error: refusal({ code: 'invalid-value', message: 'The values must be an object, by their keys.' }),
    };
  const { target } = candidate;
  const parameters = parametersOf(target);
  const given = new Map(Object.entries(json).filter(([, value]) => value !== undefined));
  const unknown = [...given.keys()].find((key) => !parameters.some((parameter) => parameter.key === key));
  if (unknown !== undefined) return { error: unknownKey(target.name, unknown, parameters) };

  const filledSlots = new Map(slotsOf(candidate)?.filter(([key, word]) => word.value !== `<${key}>`));
  const values = {};
  const flags = {};
  const seen = contextAt(tree, argumentFrameOf(target), target.stack);
  const stated = new Map<Parameter, unknown>();
  const missing: Parameter[] = [];
  for (const parameter of parameters) {
    const { key, type, kind, name, required } = parameter;
    const context = { ...seen, values, name, nesting: tree.nesting };
    const slot = filledSlots.get(key);
    if (slot && given.has(key))
      return { error: refusal({ code: 'duplicate-argument', message: `"${key}" is given twice.` }) };
    const own = given.has(key)
      ? await type.validate(given.get(key), context)
      : slot && type.fromText(slot.value, context);
    const explicit = own ?? parameter.fromEnvironment(env, context);
    const conversion = explicit ?? parameter.fromNothing();
    const result = conversion && (await settle(conversion));
    if (result?.ok) {
      if (explicit) stated.set(parameter, result.value);
      if (explicit || result.value !== undefined)
        setOwn(kind === 'scope-flag' ? flags : values, key, result.value);
    } else if (result && explicit)
      return { error: invalidValue(parameter, result.problem, own ? key : `The variable ${type.info.env}`) };
    else if (result || required) missing.push(parameter);
  }

  const { conflict, implied } = target.entry.shape.signature.relate(stated);
  if (conflict) return { error: conflicting(conflict) };
  for (const [{ key }, value] of implied) setOwn(values, key, value);
  const [absent, ...others] = missing.filter((parameter) => !implied.has(parameter));
  if (absent) return { error: missingValues(absent, others) };
  const warnings = parameters
    .filter(({ key, type }) => given.has(key) && type.info.deprecated !== undefined)
    .map((parameter) => deprecationOf(parameter, `"${parameter.key}"`));
  const checked = await checkObjects(target.entry.shape, values, []);
  return 'error' in checked ? checked : { ...checked, flags, warnings };
}
