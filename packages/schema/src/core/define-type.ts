import { type Json, type JsonSchema, nestsBeyond } from '../json/json.js';
import { withoutUnset } from '../json-schema/draft-2020.js';
import { nestAt } from '../json-schema/references.js';
import type { Candidate, Completer } from './completer.js';
import { defaultNesting, tooDeep } from './read-json.js';
import { accept, type Conversion, type Result, refuse, settle, whenSettled } from './result.js';
import type { ConversionContext, Type, TypeInfo } from './type.js';

/** The part of a type that differs from kind to kind. */
export interface Codec<T> {
  fromText(text: string, context?: ConversionContext): Conversion<T>;
  fromJson(json: unknown, context?: ConversionContext): Conversion<T>;
  fromWords?(words: readonly string[], context?: ConversionContext): Conversion<T>;
  toJson?(value: T, context?: ConversionContext): Json;
  schema(context?: ConversionContext): JsonSchema;
  /** Turns a default as the author wrote it into a value. Without it, defaults are checked by their JSON form. */
  fromDefault?(value: unknown): Conversion<T>;
}

function isClassInstance(value: unknown): boolean {
  const prototype = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype !== undefined && prototype !== null && prototype !== Object.prototype;
}

/** Copies lists, plain objects and bytes; anything else is shared. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (typeof value !== 'object' || value === null || isClassInstance(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copy(child)]));
}

/** Every info has the same keys in the same order, which keeps the code that reads them quick. */
function uniformInfo(info: TypeInfo): TypeInfo {
  return {
    kind: info.kind,
    label: info.label,
    description: info.description,
    short: info.short,
    secret: info.secret,
    optional: info.optional,
    fallback: info.fallback,
    whenLeftOut: info.whenLeftOut,
    compile: info.compile,
    bare: info.bare,
    variadic: info.variadic,
    env: info.env,
    hidden: info.hidden,
    deprecated: info.deprecated,
    ignoreCase: info.ignoreCase,
    completer: info.completer,
    choices: info.choices,
    computed: info.computed,
    item: info.item,
    members: info.members,
    fields: info.fields,
    paths: info.paths,
  } satisfies Record<keyof TypeInfo, unknown>;
}

/** The conversions of a flag that gives `true` when it stands alone. */
function orTrue<T>(codec: Codec<T>): Codec<T | true> {
  const { toJson, fromDefault } = codec;
  return {
    ...codec,
    fromJson: (json, context) => (json === true ? accept<T | true>(true) : codec.fromJson(json, context)),
    toJson: toJson && ((value, context) => (value === true ? true : toJson(value, context))),
    fromDefault: fromDefault && ((value) => (value === true ? accept<T | true>(true) : fromDefault(value))),
    schema: (context) => ({
      anyOf: [nestAt(['anyOf', '0'], withoutUnset(codec.schema(context))), { const: true }],
    }),
  };
}

class CodecType<T> implements Type<T> {
  readonly #codec: Codec<T>;
  readonly info: TypeInfo;

  constructor(info: TypeInfo, codec: Codec<T>) {
    this.info = info;
    this.#codec = codec;
  }

  withInfo(change: Partial<TypeInfo>): this {
    return new CodecType(uniformInfo({ ...this.info, ...change }), this.#codec) as this;
  }

  #hideSecret(conversion: Conversion<T>): Conversion<T> {
    if (conversion.ok || !this.info.secret) return conversion;
    return whenSettled(conversion, (result) =>
      result.ok ? result : refuse(`The secret value is not a valid ${this.info.label}.`),
    );
  }

  fromText(text: string, context?: ConversionContext): Conversion<T> {
    return this.#hideSecret(this.#codec.fromText(text, context));
  }

  fromWords(words: readonly string[], context?: ConversionContext): Conversion<T> {
    const codec = this.#codec;
    return this.#hideSecret(
      codec.fromWords ? codec.fromWords(words, context) : codec.fromText(words.join(' '), context),
    );
  }

  fromJson(json: unknown, context?: ConversionContext): Conversion<T> {
    return this.#hideSecret(this.#codec.fromJson(json, context));
  }

  async validate(json: unknown, context?: ConversionContext): Promise<Result<T>> {
    const nesting = context?.nesting ?? defaultNesting;
    if (nestsBeyond(json, nesting)) return tooDeep(nesting);
    return settle(this.fromJson(json, { ...context, isValidating: true }));
  }

  toJson(value: unknown, context?: ConversionContext): Json {
    return this.#codec.toJson ? this.#codec.toJson(value as T, context) : (value as Json);
  }

  jsonSchema(context?: ConversionContext): JsonSchema {
    const { description, fallback, secret, choices, deprecated } = this.info;
    return withoutUnset({
      ...this.#codec.schema(context),
      ...(description === undefined ? {} : { description }),
      ...(deprecated === undefined
        ? {}
        : {
            deprecated: true,
            description: [description, `Deprecated. ${deprecated}`.trim()].filter(Boolean).join('\n'),
          }),
      default: fallback && !secret ? this.toJson(fallback(), context) : undefined,
      ...(secret ? { writeOnly: true, ...(choices ? { enum: undefined } : {}) } : {}),
    });
  }

  /** Checks a value that the author wrote, and gives the function that makes a fresh copy of it. */
  #supplierOf(value: unknown, role: string): () => unknown {
    const codec = this.#codec;
    const checked = this.#hideSecret(
      codec.fromDefault ? codec.fromDefault(value) : codec.fromJson(this.toJson(value)),
    );
    if (checked.ok === false) {
      throw new TypeError(
        `The ${role} does not fit its type, ${this.info.label}: ${checked.problem.message}`,
      );
    }
    const held = checked.ok ? checked.value : value;
    if (!codec.fromDefault) return () => copy(held);
    // What a choice or a custom type gives is the author's own object, and keeps its identity.
    return () => (this.info.item && Array.isArray(held) ? [...held] : held);
  }

  default(value: Exclude<T, undefined>): Type<Exclude<T, undefined>> {
    const change = { optional: true, fallback: this.#supplierOf(value, 'default'), whenLeftOut: undefined };
    return this.withInfo(change) as unknown as Type<Exclude<T, undefined>>;
  }

  optional(): Type<T | undefined> {
    return this.withInfo({ optional: true }) as Type<T | undefined>;
  }

  describe(description: string): this {
    return this.withInfo({ description });
  }

  short(letter: string): this {
    if (!/^[a-z\d]$/i.test(letter)) {
      throw new TypeError(
        `A short flag is one letter or digit without its dash, not ${JSON.stringify(letter)}.`,
      );
    }
    return this.withInfo({ short: letter });
  }

  bare(): Type<T | true>;
  bare(value: Exclude<T, undefined>): this;
  bare(value?: Exclude<T, undefined>): Type<T | true> {
    const { kind } = this.info;
    if (kind === 'boolean' || kind === 'count')
      throw new TypeError(`A ${kind} flag already stands without a value.`);
    if (value !== undefined)
      return this.withInfo({ bare: this.#supplierOf(value, 'bare value') }) as Type<T | true>;
    return new CodecType(uniformInfo({ ...this.info, bare: () => true }), orTrue(this.#codec));
  }

  variadic(): this {
    const { kind, label } = this.info;
    if (kind !== 'list' && kind !== 'pairs')
      throw new TypeError(`Only a list or pairs can be variadic, not ${label}.`);
    return this.withInfo({ variadic: true });
  }

  env(variable: string): this {
    if (typeof variable !== 'string' || !/^[^\s=$]+$/.test(variable)) {
      throw new TypeError(
        `env takes the name of a variable, such as "APP_TOKEN", not ${JSON.stringify(variable)}.`,
      );
    }
    return this.withInfo({ env: variable });
  }

  hidden(): this {
    return this.withInfo({ hidden: true });
  }

  deprecated(advice = ''): this {
    return this.withInfo({ deprecated: advice });
  }

  secret(): this {
    return this.withInfo({ secret: true });
  }

  complete<Seen>(source: readonly Candidate[] | Completer<Seen>): this {
    return this.withInfo({ completer: typeof source === 'function' ? (source as Completer) : () => source });
  }
}

/** Makes a type. One that is built of others is computed, or has schemas to compile, if any of them does. */
export function defineType<T>(info: TypeInfo, codec: Codec<T>): Type<T> {
  const parts = info.item ? [info.item] : (info.members ?? (info.fields && Object.values(info.fields)));
  if (!parts) return new CodecType(uniformInfo(info), codec);
  const compiles = [info, ...parts.map((part) => part.info)].flatMap(({ compile }) => compile ?? []);
  const computed = info.computed || parts.some((part) => part.info.computed) || undefined;
  const compile = compiles.length > 0 ? () => Promise.all(compiles.map((one) => one())) : undefined;
  return new CodecType(uniformInfo({ ...info, computed, compile }), codec);
}
