import { defineType } from '../core/define-type.js';
import { accept, type Conversion, combine } from '../core/result.js';
import type { ConversionContext, Type } from '../core/type.js';
import { type Bounds, checkBounds, checkCount, isNot } from '../core/wording.js';
import { nestAt } from '../json-schema/references.js';

function unquote(item: string): string {
  const quote = item[0];
  if (item.length < 2 || item.at(-1) !== quote || (quote !== '"' && quote !== "'")) return item;
  if (quote === "'" || /^"[a-z]:\\(?!\\)/i.test(item)) return item.slice(1, -1);
  try {
    return JSON.parse(item);
  } catch {
    return item.slice(1, -1).replace(/\\(["\\])/g, '$1');
  }
}

/** The items of `[a, b]` or `a,b`. Commas inside brackets, or inside a quoted item, do not separate. */
export function splitList(text: string): string[] {
  const trimmed = text.trim();
  const isBracketed = trimmed[0] === '[' && trimmed.at(-1) === ']';
  const body = isBracketed ? trimmed.slice(1, -1) : trimmed;
  const items: string[] = [];
  let [from, depth, quote, previous] = [0, 0, '', ','];
  for (let at = 0; at < body.length; at++) {
    const char = body[at] as string;
    if (quote) {
      if (char === '\\' && quote === '"') at++;
      else if (char === quote) quote = '';
    } else if ((char === '"' || char === "'") && ',[{:'.includes(previous)) quote = char;
    else if (char === '[' || char === '{') depth++;
    else if ((char === ']' || char === '}') && --depth < 0 && isBracketed) {
      // `[1],[2]` only looked bracketed.
      return splitList(`${trimmed},`);
    } else if (char === ',' && depth <= 0) {
      items.push(body.slice(from, at));
      from = at + 1;
    }
    if (char.trim()) previous = char;
  }
  if (body.slice(from).trim()) items.push(body.slice(from));
  return items.map((item) => unquote(item.trim()));
}

function listType<T>(kind: 'list' | 'rest', item: Type<T>, bounds: Bounds): Type<T[]> {
  checkBounds(bounds);
  const each = <I>(items: readonly I[], convert: (given: I) => Conversion<T>): Conversion<T[]> =>
    checkCount(items.length, bounds, 'items') ?? combine(items.map(convert));
  const fromWords = (words: readonly string[], context?: ConversionContext): Conversion<T[]> =>
    each(words, (word) => item.fromText(word, context));
  const mayBeEmpty = kind === 'rest' && !bounds.min;
  const { label, secret } = item.info;
  return defineType<T[]>(
    {
      kind,
      item,
      secret,
      label: `list of ${label}`,
      ...(mayBeEmpty ? { optional: true, fallback: () => [] } : {}),
    },
    {
      fromText: (text, context) => fromWords(splitList(text), context),
      fromWords,
      fromJson: (json, context) =>
        Array.isArray(json) ? each(json, (given) => item.fromJson(given, context)) : isNot(json, 'a list'),
      toJson: (values, context) => values.map((value) => item.toJson(value, context)),
      fromDefault: (values) =>
        Array.isArray(values)
          ? each(values, (value) => accept(item.default(value).info.fallback?.() as T))
          : isNot(values, 'a list'),
      schema: (context) => ({
        type: 'array',
        items: nestAt(['items'], item.jsonSchema(context)),
        minItems: bounds.min,
        maxItems: bounds.max,
      }),
    },
  );
}

/** Several values: `[1, 2]`, `1,2` or a repeated flag. The bounds are on their number. */
export function list<T>(item: Type<T>, bounds: Bounds = {}): Type<T[]> {
  return listType('list', item, bounds);
}

/** All the remaining words, none included unless `min` says otherwise. */
export function rest<T>(item: Type<T>, bounds: Bounds = {}): Type<T[]> {
  return listType('rest', item, bounds);
}
