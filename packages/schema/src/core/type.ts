import type { Json, JsonSchema } from '../json/json.js';
import type { Candidate, Completer, ValueContext } from './completer.js';
import type { Conversion, Result } from './result.js';

/** Which `t` function made a type. The list may grow. */
export type Kind =
  | 'string'
  | 'int'
  | 'count'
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
  /** The one-character flag, without its dash. */
  readonly short?: string;
  readonly secret?: boolean;
  /** Whether the value may be left out: it is optional or has a default. */
  readonly optional?: boolean;
  /** Gives the default, a fresh copy each time. */
  readonly fallback?: () => unknown;
  /** Asks another library's schema what a value that is left out becomes. Where it is set, `fallback` is only for show. */
  readonly whenLeftOut?: () => Conversion<unknown>;
  /** Compiles the plain JSON Schemas in it, and rejects if one cannot be. Unset if it has none. */
  readonly compile?: () => Promise<unknown>;
  /** Gives the value of a flag that stands without one. */
  readonly bare?: () => unknown;
  /** Whether a list flag takes all the words that follow it. */
  readonly variadic?: boolean;
  /** The environment variable that stands in when it is left out. */
  readonly env?: string;
  /** Whether help, completion and tool schemas leave it out. */
  readonly hidden?: boolean;
  /** Set if it should not be used: what to do instead, which may be empty. */
  readonly deprecated?: string;
  /** Whether a choice is taken in any letter case. */
  readonly ignoreCase?: boolean;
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
  /** Lets text be the start of a choice, where only one starts that way. */
  readonly abbreviations?: boolean;
  /** @internal Set by `validate`, whose caller can wait for ajv. */
  readonly isValidating?: boolean;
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
  /** Checks and converts JSON from outside: `fromJson`, waited for, within the nesting limit. */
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
  /** Gives it a flag of one letter or digit. */
  short(letter: string): this;
  /** Lets the flag stand without a value, as `--color` beside `--color=never`. It then gives `true`. */
  bare(): Type<T | true>;
  /** Lets the flag stand without a value, and mean `value`. Throws if the type would refuse it. */
  bare(value: Exclude<T, undefined>): this;
  /** Makes a list flag take all the words that follow it, up to the next flag: `--ports 80 443`. */
  variadic(): this;
  /** Reads an environment variable when no value is given. It comes before the default. */
  env(variable: string): this;
  /** Leaves it out of help, completion and tool schemas. It is still accepted. */
  hidden(): this;
  /** Warns when it is used. `advice` says what to do instead. */
  deprecated(advice?: string): this;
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
