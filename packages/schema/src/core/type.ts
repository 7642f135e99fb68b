import type { Candidate, Completer, ValueContext } from './completer.js';
import type { Json, JsonSchema } from './json.js';
import type { Conversion, Result } from './result.js';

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
  /** The same conversions with other info. A key that is set to `undefined` is removed, as in `{ short: undefined }`. */
  withInfo(change: Partial<TypeInfo>): this;
}

/** Types by name. */
export type Fields = Readonly<Record<string, Type<unknown>>>;

/** The value that a type gives. */
export type Infer<T> = T extends { validate(...args: never[]): Promise<Result<infer V>> } ? V : never;

/** Tells a type by its shape, so that one from another version of this package counts. */
export function isType(value: unknown): value is Type<unknown> {
  return typeof (value as Partial<Type<unknown>> | undefined)?.fromText === 'function';
}
