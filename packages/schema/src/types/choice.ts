import type { ValueContext } from '../core/completer.js';
import { defineType } from '../core/define-type.js';
import { isPromise } from '../core/is-promise.js';
import type { Json } from '../core/json.js';
import { accept, type Conversion, type Result, refuse } from '../core/result.js';
import { didYouMean, suggest } from '../core/suggest.js';
import type { ConversionContext, Type } from '../core/type.js';
import { describeValue, reasonOf, withArticle } from '../core/wording.js';

type Plain = string | number;
type Choices = readonly Plain[] | ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;
type Source = Choices | ((context: ValueContext) => Choices | Promise<Choices>);
/** By the text that is typed: the JSON form, and what the handler receives. */
type Table = Map<string, { json: Plain; value: unknown }>;

type Chosen<C> = C extends readonly (infer V)[] ? V : C extends ReadonlyMap<string, infer V> ? V : C[keyof C];

/** A choice whose default may be given by its key. */
interface MapChoice<K, V> extends Type<V> {
  default(value: K | Exclude<V, undefined>): Type<Exclude<V, undefined>>;
}

const mostListed = 12;

function tableOf(choices: Choices): Table {
  if (Array.isArray(choices)) return new Map(choices.map((value) => [String(value), { json: value, value }]));
  const entries =
    Symbol.iterator in choices ? [...(choices as Map<string, unknown>)] : Object.entries(choices);
  return new Map(entries.map(([key, value]) => [key, { json: key, value }]));
}

function notAChoice(given: unknown, table: Table, name: string | undefined): Result<never> {
  const choices = [...table.keys()];
  const suggestions = typeof given === 'string' ? suggest(given, choices) : [];
  const more = choices.length > mostListed ? ` and ${choices.length - mostListed} more` : '';
  const listed =
    choices.length === 0
      ? 'There is nothing to choose from at the moment.'
      : `Choices: ${choices.slice(0, mostListed).join(', ')}${more}.`;
  const noun =
    name === undefined || /s$|^(name|value|key|id)$/.test(name) ? 'one of the choices' : withArticle(name);
  const hint = [didYouMean(suggestions), listed].filter(Boolean).join(' ');
  return refuse(`${describeValue(given)} is not ${noun}.`, { hint, choices, suggestions });
}

const unlisted = (error: unknown): Result<never> =>
  refuse(`The choices could not be listed: ${reasonOf(error)}`);

/** One of a list of values. */
export function choice<const V extends Plain>(choices: readonly V[]): Type<V>;
/** One of the choices that a function lists, sync or async, each time that the value is used. */
export function choice<C extends Choices, Context extends Partial<ValueContext> = ValueContext>(
  choices: (context: Context) => C | Promise<C>,
): Type<Chosen<C>>;
/** One of a map's keys; the handler receives its value. The JSON form is the key. */
export function choice<K extends string, V>(
  choices: ReadonlyMap<K, V> | (Readonly<Record<K, V>> & { readonly [Symbol.hasInstance]?: never }),
): MapChoice<K, V>;
export function choice(source: Source): Type<unknown> {
  const fixed = typeof source === 'function' ? undefined : tableOf(source);
  if (fixed?.size === 0) throw new TypeError('A choice needs at least one value.');
  const isAsync = Object.prototype.toString.call(source) === '[object AsyncFunction]';
  const list = (context?: ConversionContext): Choices | Promise<Choices> =>
    typeof source === 'function' ? source({ values: {}, ...context } as ValueContext) : source;

  /** The choices, unless they have to be waited for. */
  const tableNow = (context?: ConversionContext): Table | undefined => {
    if (fixed || isAsync) return fixed;
    const listed = list(context);
    if (!isPromise(listed)) return tableOf(listed as Choices);
    // The failure is reported when the choices are asked for again and waited for.
    listed.then(undefined, () => {});
    return undefined;
  };
  const knownTable = (context?: ConversionContext): Table | undefined => {
    try {
      return context ? tableNow(context) : fixed;
    } catch {
      return undefined;
    }
  };

  const pick = (given: unknown, isText: boolean, context?: ConversionContext): Conversion<unknown> => {
    const from = (table: Table): Result<unknown> => {
      const found = typeof given === 'object' ? undefined : table.get(String(given));
      return found && (isText || found.json === given)
        ? accept(found.value)
        : notAChoice(given, table, context?.name);
    };
    try {
      const table = tableNow(context);
      if (table) return from(table);
    } catch (error) {
      return unlisted(error);
    }
    return { later: () => (async () => from(tableOf(await list(context))))().catch(unlisted) };
  };

  const entryOf = (value: unknown, table: Table | undefined) =>
    [...(table?.values() ?? [])].find((entry) => entry.value === value);
  const keys = fixed && [...fixed.keys()];
  return defineType(
    {
      kind: 'choice',
      computed: !fixed,
      label: keys && keys.length <= 6 ? keys.join('|') : 'choice',
      choices: (context) => {
        const table = knownTable(context);
        return table && [...table.keys()];
      },
      completer: async (request) => (fixed ?? tableOf(await list(request))).keys(),
    },
    {
      fromText: (text, context) => pick(text, true, context),
      fromJson: (json, context) => pick(json, false, context),
      toJson: (value, context) => entryOf(value, knownTable(context))?.json ?? (value as Json),
      fromDefault: (value) => (!fixed || entryOf(value, fixed) ? accept(value) : pick(value, false)),
      schema(context) {
        const values = [...(knownTable(context)?.values() ?? [])].map(({ json }) => json);
        const types = new Set(values.map((value) => typeof value));
        if (values.length === 0) return { anyOf: [{ type: 'string' }, { type: 'number' }] };
        return { type: types.size === 1 ? [...types][0] : undefined, enum: values };
      },
    },
  );
}
