import type { Candidate, Completer, ValueContext } from './completer.js';
import { type Json, type JsonSchema, keywords } from './json.js';
import { type Conversion, follow, type Result, refuse } from './result.js';
import { validatorOf } from './validate.js';

/** Which `t` function made a type. The list may grow. */
export type Kind =
  | 'string'
  | 'int'
  | 'bigint'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'list'
  | 'rest'
  | 'pairs'
  | 'text'
  | 'path'
  | 'bytes'
  | 'json'
  | 'union'
  | 'object'
  | 'custom';

/** What a type says about itself, for help, hints and completion. */
export interface TypeInfo {
  readonly kind: Kind;
  /** A short name for the values it takes, such as `integer` or `low|high`. */
  readonly label: string;
  readonly description?: string;
  /** The one-letter flag, without its dash. */
  readonly short?: string;
  readonly secret?: boolean;
  /** Whether the value may be left out: it is optional or has a default. */
  readonly optional?: boolean;
  /** Gives the default, a fresh copy each time. */
  readonly fallback?: () => unknown;
  readonly completer?: Completer;
  /** The keys of a choice, as they are now; nothing while they cannot be known at once. */
  readonly choices?: (context?: ConversionContext) => readonly string[] | undefined;
  /** Whether what it accepts can depend on the session or on other values. */
  readonly computed?: boolean;
  /** The type of each item of a list or rest, or each value of pairs. */
  readonly item?: Type<unknown>;
  /** The members of a union. */
  readonly members?: readonly Type<unknown>[];
  /** The fields of an object. */
  readonly fields?: Fields;
  /** What a path should complete to. */
  readonly paths?: { readonly only?: 'files' | 'folders'; readonly extensions?: readonly string[] };
}

/** What a conversion is told. */
export interface ConversionContext extends Partial<ValueContext> {
  /** What messages call the value, such as `role`. */
  readonly name?: string;
  /** How deep JSON may nest. Default 64. */
  readonly nesting?: number;
}

/** A type of value: it converts text and JSON, describes itself and gives its JSON Schema. Immutable. */
export interface Type<T> {
  readonly info: TypeInfo;
  /** Converts what a person typed. */
  fromText(text: string, context?: ConversionContext): Conversion<T>;
  /** Converts words that are already apart: a list's items, or pairs. Any other type reads them as one text. */
  fromWords(words: readonly string[], context?: ConversionContext): Conversion<T>;
  /** Converts the type's JSON form, filling in the defaults of an object's fields. */
  fromJson(json: unknown, context?: ConversionContext): Conversion<T>;
  /** Checks JSON from outside with ajv, which loads at first use, and converts it. */
  validate(json: unknown, context?: ConversionContext): Promise<Result<T>>;
  /** The JSON form of a value of this type. */
  toJson(value: unknown, context?: ConversionContext): Json;
  /** The JSON Schema of the JSON form. */
  jsonSchema(context?: ConversionContext): JsonSchema;
  /** Uses `value` when none is given. Throws if the type would refuse it. */
  default(value: Exclude<T, undefined>): Type<Exclude<T, undefined>>;
  /** Lets the value be left out. */
  optional(): Type<T | undefined>;
  /** Says what the value is for, in help and hints. */
  describe(description: string): this;
  /** Gives it a one-letter flag. */
  short(letter: string): this;
  /** Keeps the value out of history, logs, events, errors and help. */
  secret(): this;
  /** Offers candidates while the value is typed. They do not limit what is accepted. `Seen` types its request. */
  complete<Seen = unknown>(source: readonly Candidate[] | Completer<Seen>): this;
}

/** Types by name. */
export type Fields = Readonly<Record<string, Type<unknown>>>;

/** The value that a type gives. */
export type Infer<T> = T extends { validate(...args: never[]): Promise<Result<infer V>> } ? V : never;

/** The part of a type that differs from kind to kind. */
export interface Codec<T> {
  fromText(text: string, context?: ConversionContext): Conversion<T>;
  fromJson(json: unknown, context?: ConversionContext): Conversion<T>;
  fromWords?(words: readonly string[], context?: ConversionContext): Conversion<T>;
  toJson?(value: T, context?: ConversionContext): Json;
  schema(context?: ConversionContext): JsonSchema;
  /** Turns a default as the author wrote it into a value. Without it, defaults are checked by their JSON form. */
  adopt?(value: unknown): Conversion<T>;
}

function isMade(value: unknown): boolean {
  const prototype = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype !== undefined && prototype !== null && prototype !== Object.prototype;
}

/** Copies lists, plain objects and bytes; anything else is shared. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (typeof value !== 'object' || value === null || isMade(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copy(child)]));
}

/** Every info has the same keys in the same order, which keeps the code that reads them quick. */
function infoOf(info: TypeInfo, change: Partial<TypeInfo>): TypeInfo {
  return {
    kind: info.kind,
    label: info.label,
    description: change.description ?? info.description,
    short: change.short ?? info.short,
    secret: change.secret ?? info.secret,
    optional: change.optional ?? info.optional,
    fallback: change.fallback ?? info.fallback,
    completer: change.completer ?? info.completer,
    choices: info.choices,
    computed: change.computed ?? info.computed,
    item: info.item,
    members: info.members,
    fields: info.fields,
    paths: info.paths,
  } satisfies Record<keyof TypeInfo, unknown>;
}

class CodecType<T> implements Type<T> {
  #validator: Type<T>['validate'] | undefined;
  readonly #codec: Codec<T>;
  readonly info: TypeInfo;

  constructor(info: TypeInfo, codec: Codec<T>) {
    this.info = info;
    this.#codec = codec;
  }

  #with(change: Partial<TypeInfo>): this {
    return new CodecType(infoOf(this.info, change), this.#codec) as this;
  }

  #guard(conversion: Conversion<T>): Conversion<T> {
    if (conversion.ok || !this.info.secret) return conversion;
    return follow(conversion, (result) =>
      result.ok ? result : refuse(`The secret value is not a valid ${this.info.label}.`),
    );
  }

  fromText(text: string, context?: ConversionContext): Conversion<T> {
    return this.#guard(this.#codec.fromText(text, context));
  }

  fromWords(words: readonly string[], context?: ConversionContext): Conversion<T> {
    const codec = this.#codec;
    return this.#guard(
      codec.fromWords ? codec.fromWords(words, context) : codec.fromText(words.join(' '), context),
    );
  }

  fromJson(json: unknown, context?: ConversionContext): Conversion<T> {
    return this.#guard(this.#codec.fromJson(json, context));
  }

  validate(json: unknown, context?: ConversionContext): Promise<Result<T>> {
    this.#validator ??= validatorOf<T>(this);
    return this.#validator(json, context);
  }

  toJson(value: unknown, context?: ConversionContext): Json {
    return this.#codec.toJson ? this.#codec.toJson(value as T, context) : (value as Json);
  }

  jsonSchema(context?: ConversionContext): JsonSchema {
    const { description, fallback, secret, choices } = this.info;
    return keywords({
      ...this.#codec.schema(context),
      ...(description === undefined ? {} : { description }),
      default: fallback && !secret ? this.toJson(fallback(), context) : undefined,
      ...(secret ? { writeOnly: true, ...(choices ? { enum: undefined } : {}) } : {}),
    });
  }

  default(value: Exclude<T, undefined>): Type<Exclude<T, undefined>> {
    const codec = this.#codec;
    const checked = this.#guard(codec.adopt ? codec.adopt(value) : codec.fromJson(this.toJson(value)));
    if (checked.ok === false) {
      throw new TypeError(
        `The default does not fit its type, ${this.info.label}: ${checked.problem.message}`,
      );
    }
    const adopted = checked.ok ? checked.value : value;
    // What a choice or a custom type gives is the author's own object, and keeps its identity.
    const fallback = !codec.adopt
      ? () => copy(adopted)
      : () => (this.info.item ? [...(adopted as unknown[])] : adopted);
    return this.#with({ optional: true, fallback }) as unknown as Type<Exclude<T, undefined>>;
  }

  optional(): Type<T | undefined> {
    return this.#with({ optional: true }) as Type<T | undefined>;
  }

  describe(description: string): this {
    return this.#with({ description });
  }

  short(letter: string): this {
    if (!/^[a-z]$/i.test(letter)) {
      throw new TypeError(`A short flag is one letter without its dash, not ${JSON.stringify(letter)}.`);
    }
    return this.#with({ short: letter });
  }

  secret(): this {
    return this.#with({ secret: true });
  }

  complete<Seen>(source: readonly Candidate[] | Completer<Seen>): this {
    return this.#with({ completer: typeof source === 'function' ? (source as Completer) : () => source });
  }
}

export function defineType<T>(info: TypeInfo, codec: Codec<T>): Type<T> {
  const parts = info.item ? [info.item] : (info.members ?? (info.fields && Object.values(info.fields)));
  return new CodecType(
    infoOf(info, parts?.some((part) => part.info.computed) ? { computed: true } : info),
    codec,
  );
}

/** Tells a type by its shape, so that one from another version of this package counts. */
export function isType(value: unknown): value is Type<unknown> {
  return typeof (value as Partial<Type<unknown>> | undefined)?.fromText === 'function';
}
