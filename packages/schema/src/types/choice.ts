import type { ValueContext } from '../core/completer.js';
import { defineType } from '../core/define-type.js';
import { isPromise } from '../core/is-promise.js';
import { accept, type Conversion, type Result, refuse } from '../core/result.js';
import { createSuggester, didYouMean } from '../core/suggest.js';
import type { ConversionContext, Type } from '../core/type.js';
import { describeValue, hasUnclearArticle, reasonOf, withArticle } from '../core/wording.js';
import type { Json } from '../json/json.js';

type Plain = string | number;
type Choices = readonly Plain[] | ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;
type Source = Choices | ((context: ValueContext) => Choices | Promise<Choices>);
/** By the text that is typed: the JSON form, and what the handler receives. */
class Table extends Map<string, { json: Plain; value: unknown }> {
  #texts: readonly string[] | undefined;
  #suggester: ((word: string) => string[]) | undefined;

  /** The keys. They are listed once, since a prompt needs them at every key, and there may be very many. */
  get texts(): readonly string[] {
    this.#texts ??= [...this.keys()];
    return this.#texts;
  }

  suggest(word: string): string[] {
    this.#suggester ??= createSuggester(this.texts);
    return this.#suggester(word);
  }
}

type Chosen<C> = C extends readonly (infer V)[] ? V : C extends ReadonlyMap<string, infer V> ? V : C[keyof C];

/** A choice whose default may be given by its key. */
interface MapChoice<K, V> extends Type<V> {
  default(value: K | Exclude<V, undefined>): Type<Exclude<V, undefined>>;
  bare(): Type<V | true>;
  bare(value: K | Exclude<V, undefined>): this;
}

/** How a choice is matched. */
export interface ChoiceOptions {
  /** Takes a choice in any letter case. The handler receives it as it was declared. */
  readonly ignoreCase?: boolean;
}

const mostListed = 12;

function tableOf(choices: Choices): Table {
  if (Array.isArray(choices))
    return new Table(choices.map((value) => [String(value), { json: value, value }]));
  const entries =
    Symbol.iterator in choices ? [...(choices as Map<string, unknown>)] : Object.entries(choices);
  return new Table(entries.map(([key, value]) => [key, { json: key, value }]));
}

/** Makes tables, and gives the last one again for a list that holds the same values. */
function tableMaker(): (choices: Choices) => Table {
  let last: { readonly list: readonly Plain[]; readonly table: Table } | undefined;
  return (choices) => {
    if (!Array.isArray(choices)) return tableOf(choices);
    if (last?.list.length !== choices.length || !last.list.every((value, at) => value === choices[at]))
      last = { list: choices.slice(), table: tableOf(choices) };
    return last.table;
  };
}

/** The keys that a text stands for, though it is none of them. */
function keysMeantBy(
  text: string,
  table: Table,
  { ignoreCase, abbreviations }: ChoiceOptions & Pick<ConversionContext, 'abbreviations'>,
): string[] {
  if (text === '' || !(ignoreCase || abbreviations)) return [];
  const fold = (one: string): string => (ignoreCase ? one.toLowerCase() : one);
  const keys = table.texts;
  const equal = keys.filter((key) => fold(key) === fold(text));
  if (equal.length > 0 || !abbreviations) return equal;
  // The start of a number is another number.
  return keys.filter((key) => typeof table.get(key)?.json === 'string' && fold(key).startsWith(fold(text)));
}

function listed(keys: readonly string[]): string {
  const more = keys.length > mostListed ? ` and ${keys.length - mostListed} more` : '';
  return `${keys.slice(0, mostListed).join(', ')}${more}`;
}

function notAChoice(given: unknown, table: Table, name: string | undefined): Result<never> {
  const choices = table.texts;
  const suggestions = typeof given === 'string' ? table.suggest(given) : [];
  const offer =
    choices.length === 0 ? 'There is nothing to choose from at the moment.' : `Choices: ${listed(choices)}.`;
  const noun =
    name === undefined || hasUnclearArticle(name) || /s$|^(name|value|key)$/.test(name)
      ? 'one of the choices'
      : withArticle(name);
  const hint = [didYouMean(suggestions), offer].filter(Boolean).join(' ');
  return refuse(`${describeValue(given)} is not ${noun}.`, { hint, choices, suggestions });
}

const unlisted = (error: unknown): Result<never> =>
  refuse(`The choices could not be listed: ${reasonOf(error)}`);

/** One of a list of values. */
export function choice<const V extends Plain>(choices: readonly V[], options?: ChoiceOptions): Type<V>;
/** One of the choices that a function lists, sync or async, each time that the value is used. */
export function choice<C extends Choices, Context extends Partial<ValueContext> = ValueContext>(
  choices: (context: Context) => C | Promise<C>,
  options?: ChoiceOptions,
): Type<Chosen<C>>;
/** One of a map's keys; the handler receives its value. The JSON form is the key. */
export function choice<K extends string, V>(
  choices: ReadonlyMap<K, V> | (Readonly<Record<K, V>> & { readonly [Symbol.hasInstance]?: never }),
  options?: ChoiceOptions,
): MapChoice<K, V>;
export function choice(source: Source, { ignoreCase }: ChoiceOptions = {}): Type<unknown> {
  const fixed = typeof source === 'function' ? undefined : tableOf(source);
  if (fixed?.size === 0) throw new TypeError('A choice needs at least one value.');
  const tableFor = tableMaker();
  const isAsync = Object.prototype.toString.call(source) === '[object AsyncFunction]';
  const list = (context?: ConversionContext): Choices | Promise<Choices> =>
    typeof source === 'function' ? source({ values: {}, ...context } as ValueContext) : source;

  /** The choices, unless they have to be waited for. */
  const tableNow = (context?: ConversionContext): Table | undefined => {
    if (fixed || isAsync) return fixed;
    const answer = list(context);
    if (!isPromise(answer)) return tableFor(answer as Choices);
    // The failure is reported when the choices are asked for again and waited for.
    answer.then(undefined, () => {});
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
      if (found && (isText || found.json === given)) return accept(found.value);
      const abbreviations = isText && context?.abbreviations;
      const near =
        typeof given === 'string' && !found ? keysMeantBy(given, table, { ignoreCase, abbreviations }) : [];
      if (near.length === 1) return accept(table.get(near[0] as string)?.value);
      if (near.length === 0) return notAChoice(given, table, context?.name);
      const message = `${describeValue(given)} could mean any of: ${listed(near)}.`;
      return refuse(message, { choices: table.texts, suggestions: near });
    };
    try {
      const table = tableNow(context);
      if (table) return from(table);
    } catch (error) {
      return unlisted(error);
    }
    return { later: () => (async () => from(tableFor(await list(context))))().catch(unlisted) };
  };

  const entryOf = (value: unknown, table: Table | undefined) =>
    [...(table?.values() ?? [])].find((entry) => entry.value === value);
  const keys = fixed?.texts;
  return defineType(
    {
      kind: 'choice',
      computed: !fixed,
      ignoreCase,
      label: keys && keys.length <= 6 ? keys.join('|') : 'choice',
      choices: (context) => knownTable(context)?.texts,
      completer: async (request) => (fixed ?? tableFor(await list(request))).texts,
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
