import { parseJson, readJson } from '../core/read-json.js';
import { accept, type Result } from '../core/result.js';
import type { ConversionContext } from '../core/type.js';
import type { JsonSchema } from '../json/json.js';
import { alternativesOf, hasFormOf } from '../json-schema/alternatives.js';
import { boolean } from '../types/boolean.js';
import { choice } from '../types/choice.js';
import { splitList } from '../types/list.js';
import { number } from '../types/number.js';

/** What a schema suggests about a value. Without alternatives, it may be anything. */
export interface Outline {
  readonly alternatives: readonly JsonSchema[] | undefined;
  readonly root: JsonSchema;
}

const deepestList = 8;

/** The list that some words give, each in its likeliest reading. */
export function readItems(
  words: readonly string[],
  list: JsonSchema,
  root: JsonSchema,
  context?: ConversionContext,
  depth = 0,
): Result<unknown[]> {
  const items: unknown[] = [];
  for (const [index, word] of words.entries()) {
    const schema = (list.prefixItems as unknown[] | undefined)?.[index] ?? list.items;
    const readings = readingsOf(
      word,
      { alternatives: alternativesOf(schema, root), root },
      context,
      depth + 1,
    );
    if (!readings.ok) return readings;
    items.push(readings.value[0]);
  }
  return accept(items);
}

/** What the built-in type for one alternative makes of a text that is not JSON: `0x1f`, `yes` or `a,b`. */
function readLoosely(
  text: string,
  one: JsonSchema,
  root: JsonSchema,
  context: ConversionContext | undefined,
  depth: number,
): unknown[] {
  const read = () => {
    if (one.type === 'array')
      return depth < deepestList ? readItems(splitList(text), one, root, context, depth) : undefined;
    if (one.type === 'number' || one.type === 'integer') return number().fromText(text);
    if (one.type === 'string' && one.enum) return choice(one.enum as string[]).fromText(text, context);
    return one.type === 'boolean' ? boolean().fromText(text) : undefined;
  };
  const result = read();
  return result?.ok ? [result.value] : [];
}

/**
 * The JSON values that a text may stand for, likeliest first: the text as JSON, as a string, and as a built-in type
 * would read it. Those that the outline does not foresee come last, since the schema may accept more than it says.
 */
export function readingsOf(
  text: string,
  { alternatives, root }: Outline,
  context?: ConversionContext,
  depth = 0,
): Result<unknown[]> {
  // Quotes that reach a plain string are part of it.
  const isPlainString = alternatives?.every(({ type }) => type === 'string');
  const json = readJson(text, context);
  if (!json.ok && !isPlainString && /^\s*[[{]/.test(text) && parseJson(text) !== undefined) return json;
  const asJson = json.ok && !(isPlainString && typeof json.value === 'string') ? [json.value] : [];
  const isForeseen = (value: unknown): boolean => hasFormOf(value, alternatives);
  // A list or object that is refused was not meant as a string.
  if (alternatives && asJson.some((value) => typeof value === 'object' && isForeseen(value)))
    return accept(asJson);
  const exact = [...asJson, text];
  const loose = alternatives?.flatMap((one) => readLoosely(text, one, root, context, depth)) ?? [];
  return accept([...new Set([...exact.filter(isForeseen), ...loose, ...exact])]);
}
