import { type Conversion, type ConversionContext, type Problem, splitList } from '@virgule/schema';
import type { Line } from '../line/line.js';
import { type LineProblem, type Span, spanOf } from '../words/problem.js';
import type { Word } from '../words/word.js';
import { isRepeatable, type Parameter, titleOf } from './parameter.js';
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

export function itemsOf({ parameter, name, value, implied }: Use): string[] {
  if (implied !== undefined || !value) return implied === undefined ? [] : [implied];
  const { kind } = parameter.type.info;
  if (kind === 'rest' || (kind === 'pairs' && !name)) return [value.value];
  const { shields } = value;
  const isList = !shields || (shields.length === 2 && /^\[[\s\S]*\]$/.test(value.value));
  const items = isList ? splitList(value.value) : splitShielded(value, shields);
  return kind === 'pairs' && !items.every((item) => item.includes('=')) ? [value.value] : items;
}

/** Converts what a line gives for one parameter. */
export function convert(
  line: Line,
  parameter: Parameter,
  uses: readonly Use[],
  context: ConversionContext,
): Conversion<unknown> {
  const { type } = parameter;
  if (isRepeatable(parameter)) return type.fromWords(uses.flatMap(itemsOf), context);
  const { value, implied } = uses[0] as Use;
  const conversion = type.fromText(implied ?? value?.value ?? '', context);
  if (conversion.ok !== false || type.info.kind !== 'json' || !value?.shields) return conversion;
  // The quotes of a JSON string were taken for the line's own.
  const asTyped = type.fromText(line.text.slice(value.start, value.end), context);
  return asTyped.ok === false ? conversion : asTyped;
}

/** The use that gave the item that a problem is about. */
function useAt(uses: readonly Use[], step: string | number | undefined): Use {
  let before = 0;
  for (const use of uses.length > 1 ? uses : []) {
    const items = itemsOf(use);
    before += items.length;
    if (typeof step === 'number' ? step < before : items.some((item) => item.startsWith(`${step}=`)))
      return use;
  }
  return uses.at(-1) as Use;
}

export function invalidValue(parameter: Parameter, uses: readonly Use[], problem: Problem): LineProblem {
  const { message, hint, choices, suggestions, path = [], limit } = problem;
  const { value, name } = useAt(uses, path[0]);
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
