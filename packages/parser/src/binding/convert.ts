import { type Conversion, type ConversionContext, type Problem, splitList } from '@virgule/schema';
import { isGnu, type Line } from '../line/line.js';
import { type LineProblem, type Span, spanOf } from '../words/problem.js';
import type { Word } from '../words/word.js';
import { isPositional, isRepeatable, type Parameter, titleOf } from './parameter.js';
import type { Use } from './use.js';

/** Splits at the commas that were typed bare. */
function splitShielded({ value }: Word, shields: readonly number[]): string[] {
  const items: string[] = [];
  let [from, shield] = [0, 0];
  for (let at = 0; at < value.length; at++) {
    if (at === shields[shield]) {
      at = (shields[shield + 1] as number) - 1;
      shield += 2;
    } else if (value[at] === ',') {
      items.push(value.slice(from, at));
      from = value[at + 1] === ' ' && shields[shield] !== at + 1 ? at + 2 : at + 1;
    }
  }
  return from < value.length || (shields.at(-2) as number) >= from ? [...items, value.slice(from)] : items;
}

/** Whether a list's word has no quotes but those round the whole of its brackets. */
const isPlainList = ({ shields, value }: Word): boolean =>
  !shields || (shields.length === 2 && /^\[[\s\S]*\]$/.test(value));

const isTakenWhole = (line: Line, parameter: Parameter): boolean => isGnu(line) && !isPositional(parameter);

/** The items that one use gives to a list, rest or pairs. */
export function itemsOf(line: Line, { parameter, name, value, implied }: Use): string[] {
  if (implied !== undefined || !value) return implied === undefined ? [] : [implied];
  const { kind } = parameter.type.info;
  if (
    kind === 'rest' ||
    (kind === 'pairs' && !name && isPositional(parameter)) ||
    isTakenWhole(line, parameter)
  )
    return [value.value];
  const items = isPlainList(value) ? splitList(value.value) : splitShielded(value, value.shields ?? []);
  return kind === 'pairs' && !items.every((item) => item.includes('=')) ? [value.value] : items;
}

const itemsFilled = ({ options }: Line, text: string): string | readonly string[] =>
  options.fill?.(text) ?? text;

const filled = (line: Line, text: string): string =>
  line.options.fill ? [itemsFilled(line, text)].flat().join(' ') : text;

function convertItems(
  line: Line,
  parameter: Parameter,
  uses: readonly Use[],
  context: ConversionContext,
): Conversion<unknown> {
  const { type } = parameter;
  const { kind, bare } = type.info;
  if (bare && uses.every(({ value }) => !value)) return { ok: true, value: bare() };
  const only = uses.length === 1 && !isTakenWhole(line, parameter) ? uses[0]?.value : undefined;
  // The type reads one whole list itself, since it may be JSON.
  if (kind === 'list' && only && isPlainList(only) && filled(line, only.value) === only.value)
    return type.fromText(only.value, context);
  // A list is split before it is filled, so that a comma in a value splits nothing.
  const items = uses.flatMap((use) => itemsOf(line, use)).flatMap((item) => itemsFilled(line, item));
  if (kind !== 'pairs' || !isGnu(line)) return type.fromWords(items, context);
  return type.fromWords([...new Map(items.map((item) => [item.split('=', 1)[0], item])).values()], context);
}

/** Each use adds one, but for `--no-name` and `--name=2`, which set the count. */
function convertCount(
  line: Line,
  { type, fallback }: Parameter,
  uses: readonly Use[],
  context: ConversionContext,
): Conversion<unknown> {
  let total = Number(fallback?.() ?? 0);
  for (const { value, implied } of uses) {
    const given = value && type.fromText(filled(line, value.value), context);
    if (given && !given.ok) return given;
    total = given ? Number(given.value) : implied === 'true' ? total + 1 : 0;
  }
  return type.fromJson(total, context);
}

/** Converts what a line gives for one parameter. Of several single values, the last counts. */
export function convert(
  line: Line,
  parameter: Parameter,
  uses: readonly Use[],
  context: ConversionContext,
): Conversion<unknown> {
  const { type } = parameter;
  const { kind, bare } = type.info;
  if (isRepeatable(parameter)) return convertItems(line, parameter, uses, context);
  if (kind === 'count') return convertCount(line, parameter, uses, context);
  const { value, implied } = uses[uses.length - 1] as Use;
  if (bare && !value) return { ok: true, value: bare() };
  const conversion = type.fromText(implied ?? filled(line, value?.value ?? ''), context);
  if (conversion.ok !== false || kind !== 'json' || !value?.shields) return conversion;
  // The quotes of a JSON string were taken for the line's own.
  const asTyped = type.fromText(filled(line, line.text.slice(value.start, value.end)), context);
  return asTyped.ok === false ? conversion : asTyped;
}

/** The use that gave the item that a problem is about. */
function useAt(line: Line, uses: readonly Use[], step: string | number | undefined): Use {
  let before = 0;
  for (const use of uses.length > 1 ? uses : []) {
    const items = itemsOf(line, use);
    before += items.length;
    if (typeof step === 'number' ? step < before : items.some((item) => item.startsWith(`${step}=`)))
      return use;
  }
  return uses.at(-1) as Use;
}

export function invalidValue(
  line: Line,
  parameter: Parameter,
  uses: readonly Use[],
  problem: Problem,
): LineProblem {
  const { message, hint, choices, suggestions, path = [], limit } = problem;
  const { value, name } = useAt(line, uses, isRepeatable(parameter) ? path[0] : undefined);
  const inner = isRepeatable(parameter) ? path.slice(1) : path;
  const isUnclear = value === undefined || value.start === value.end;
  return {
    code: limit ? 'limit' : 'invalid-value',
    message: `${isUnclear ? `${titleOf(parameter)}: ` : ''}${inner.length > 0 ? `At ${inner.join('.')}: ` : ''}${message}`,
    span: spanOf((isUnclear ? (name ?? value) : value) as Span),
    ...(hint === undefined ? {} : { hint }),
    details: { parameter: parameter.key, ...(choices ? { choices, candidates: suggestions ?? [] } : {}) },
  };
}

export function invalidVariable(
  { key, type }: Parameter,
  { message, hint, limit }: Problem,
  span: Span,
): LineProblem {
  return {
    code: limit ? 'limit' : 'invalid-value',
    message: `The variable ${type.info.env}: ${message}`,
    span,
    ...(hint === undefined ? {} : { hint }),
    details: { parameter: key },
  };
}
