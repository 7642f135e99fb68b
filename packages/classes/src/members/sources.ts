import {
  type Candidate,
  didYouMean,
  type Fields,
  type FieldsSource,
  suggest,
  type Type,
  t,
  toFields,
} from '@virgule/schema';

type Listed<Item> = Iterable<Item> | Promise<Iterable<Item>>;
type Values = Readonly<Record<string, unknown>>;

type Lister<This, Item> = unknown extends This
  ? string
  : { [Key in keyof This]: This[Key] extends (values: never) => Listed<Item> ? Key : never }[keyof This];

/** A list, the name of a method, or a function of the instance. The last two are given the values so far. */
export type Source<This, Item> =
  readonly Item[] | NoInfer<Lister<This, Item>> | ((self: This, values: Values) => Listed<Item>);

/** What may be offered as a choice for a value, or for each item of a list. */
export type Choice<Value> = Extract<Value extends readonly (infer Item)[] ? Item : Value, string | number>;

/** Where the arguments and flags of a command find their candidates. */
export interface Sources<This, V> {
  /** The only values that are accepted, by the key of the argument or flag. Asked at each use. */
  readonly choices?: { readonly [Key in keyof V]?: Source<This, Choice<V[Key]>> };
  /** Values that are offered without limiting what is accepted. Asked at each use. */
  readonly completions?: { readonly [Key in keyof V]?: Source<This, Candidate> };
}

function listerOf<Item>(
  instance: object,
  source: Source<unknown, Item>,
): (context: { readonly values: Values }) => Item[] | Promise<Item[]> {
  if (typeof source === 'string' && typeof Reflect.get(instance, source) !== 'function') {
    throw new TypeError(`"${source}" is named for choices or completions, but there is no such method.`);
  }
  return ({ values }) => {
    const listed: Listed<Item> =
      typeof source === 'string'
        ? Reflect.get(instance, source).call(instance, values)
        : typeof source === 'function'
          ? source(instance, values)
          : source;
    return 'then' in listed ? listed.then((items) => [...items]) : [...listed];
  };
}

/** A type like the given one that takes only the choices. */
function limitedTo(type: Type<unknown>, choice: Type<unknown>): Type<unknown> {
  const { kind, description, short, secret, optional, fallback, bare, variadic, env, hidden, deprecated } =
    type.info;
  let made = choice;
  if (kind === 'list' || kind === 'rest') {
    const { minItems: min, maxItems: max } = type.jsonSchema() as { minItems?: number; maxItems?: number };
    made = t[kind](choice, { min, max });
  }
  made = made.withInfo({ description, short, secret, bare, variadic, env, hidden, deprecated });
  return fallback ? made.default(fallback()) : optional ? made.optional() : made;
}

/** A type that takes its candidates from an instance. */
export function typeFor(
  instance: object,
  type: Type<unknown>,
  choices: Source<unknown, string | number> | undefined,
  completions: Source<unknown, Candidate> | undefined,
): Type<unknown> {
  const own = choices === undefined ? type : limitedTo(type, t.choice(listerOf(instance, choices)));
  return completions === undefined ? own : own.complete(listerOf(instance, completions));
}

/** A declaration's arguments and flags, with their candidates taken from an instance. */
export function fieldsFor(
  instance: object,
  declared: { readonly args?: FieldsSource; readonly flags?: FieldsSource },
  sources: Sources<unknown, Record<string, string | number>>,
): { args?: FieldsSource; flags?: FieldsSource } {
  const [choices, completions] = [sources.choices, sources.completions].map(
    (given) => new Map(Object.entries(given ?? {})),
  );
  const unused = new Set([...(choices?.keys() ?? []), ...(completions?.keys() ?? [])]);
  const known: string[] = [];
  const bind = (source: FieldsSource | undefined): FieldsSource | undefined => {
    if (!source || unused.size === 0) return source;
    const { fields, check } = toFields(source);
    known.push(...Object.keys(fields));
    const named = Object.keys(fields).filter((key) => unused.delete(key));
    if (named.length === 0) return source;
    if (check) {
      throw new TypeError(
        `"${named[0]}" cannot have choices or completions, as it is part of one schema for all the values. Give each value a schema of its own.`,
      );
    }
    const bound = named.map((key) => [
      key,
      typeFor(
        instance,
        fields[key] as Type<unknown>,
        choices?.get(key) as never,
        completions?.get(key) as never,
      ),
    ]);
    return { ...fields, ...Object.fromEntries(bound) } as Fields;
  };
  const bound = { args: bind(declared.args), flags: bind(declared.flags) };
  for (const key of unused) {
    const guess = didYouMean(suggest(key, known)) ?? '';
    throw new TypeError(
      `"${key}" has choices or completions, but is not an argument or flag. ${guess}`.trim(),
    );
  }
  return bound;
}
