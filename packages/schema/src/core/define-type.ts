import type { Candidate, Completer } from './completer.js';
import { type Json, type JsonSchema, withoutUnset } from './json.js';
import { type Conversion, type Result, refuse, whenSettled } from './result.js';
import type { ConversionContext, Type, TypeInfo } from './type.js';
import { validatorOf } from './validate.js';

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
    completer: info.completer,
    choices: info.choices,
    computed: info.computed,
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

  validate(json: unknown, context?: ConversionContext): Promise<Result<T>> {
    this.#validator ??= validatorOf<T>(this);
    return this.#validator(json, context);
  }

  toJson(value: unknown, context?: ConversionContext): Json {
    return this.#codec.toJson ? this.#codec.toJson(value as T, context) : (value as Json);
  }

  jsonSchema(context?: ConversionContext): JsonSchema {
    const { description, fallback, secret, choices } = this.info;
    return withoutUnset({
      ...this.#codec.schema(context),
      ...(description === undefined ? {} : { description }),
      default: fallback && !secret ? this.toJson(fallback(), context) : undefined,
      ...(secret ? { writeOnly: true, ...(choices ? { enum: undefined } : {}) } : {}),
    });
  }

  default(value: Exclude<T, undefined>): Type<Exclude<T, undefined>> {
    const codec = this.#codec;
    const checked = this.#hideSecret(
      codec.fromDefault ? codec.fromDefault(value) : codec.fromJson(this.toJson(value)),
    );
    if (checked.ok === false) {
      throw new TypeError(
        `The default does not fit its type, ${this.info.label}: ${checked.problem.message}`,
      );
    }
    const held = checked.ok ? checked.value : value;
    // What a choice or a custom type gives is the author's own object, and keeps its identity.
    const fallback = !codec.fromDefault
      ? () => copy(held)
      : () => (this.info.item ? [...(held as unknown[])] : held);
    return this.withInfo({ optional: true, fallback }) as unknown as Type<Exclude<T, undefined>>;
  }

  optional(): Type<T | undefined> {
    return this.withInfo({ optional: true }) as Type<T | undefined>;
  }

  describe(description: string): this {
    return this.withInfo({ description });
  }

  short(letter: string): this {
    if (!/^[a-z]$/i.test(letter)) {
      throw new TypeError(`A short flag is one letter without its dash, not ${JSON.stringify(letter)}.`);
    }
    return this.withInfo({ short: letter });
  }

  secret(): this {
    return this.withInfo({ secret: true });
  }

  complete<Seen>(source: readonly Candidate[] | Completer<Seen>): this {
    return this.withInfo({ completer: typeof source === 'function' ? (source as Completer) : () => source });
  }
}

export function defineType<T>(info: TypeInfo, codec: Codec<T>): Type<T> {
  const parts = info.item ? [info.item] : (info.members ?? (info.fields && Object.values(info.fields)));
  return new CodecType(
    uniformInfo(parts?.some((part) => part.info.computed) ? { ...info, computed: true } : info),
    codec,
  );
}
