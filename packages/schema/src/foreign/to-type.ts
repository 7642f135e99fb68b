import { type Check, compile } from '../core/ajv.js';
import { defineType } from '../core/define-type.js';
import type { Json, JsonSchema } from '../core/json.js';
import { accept, andThen, type Conversion, type Result } from '../core/result.js';
import { type Infer, isType, type Type } from '../core/type.js';
import { readerOf } from './reader.js';
import { checkStandard, isStandard, jsonSchemaOf, type StandardSchema } from './standard-schema.js';

/** A `t` type, a Standard Schema that gives JSON Schema, or a plain JSON Schema. */
export type Schema = Type<unknown> | StandardSchema | JsonSchema;

type Present<S, P> =
  | (S extends { required: readonly (infer K)[] } ? K : never)
  | { [K in keyof P]: P[K] extends { default: unknown } ? K : never }[keyof P];

type FromProperties<S, P> = {
  -readonly [K in keyof P]: FromJsonSchema<P[K]> | (K extends Present<S, P> ? never : undefined);
} & {};

type Primitives = { string: string; integer: number; number: number; boolean: boolean; null: null };

type FromJsonSchema<S> = S extends { enum: readonly (infer V)[] }
  ? V
  : S extends { type: infer Name extends keyof Primitives }
    ? Primitives[Name]
    : S extends { type: 'array'; items: infer Item }
      ? FromJsonSchema<Item>[]
      : S extends { properties: infer P }
        ? FromProperties<S, P>
        : Json;

/** The value that any kind of schema gives. */
export type InferSchema<S> =
  S extends StandardSchema<infer Output>
    ? Output
    : S extends { readonly info: unknown; fromText: unknown }
      ? Infer<S>
      : FromJsonSchema<S>;

/** Checks a value with the schema's own validator, or with ajv. */
export function checkerOf(source: StandardSchema | JsonSchema): (json: unknown) => Promise<Result<unknown>> {
  if (isStandard(source)) return (json) => checkStandard(source, json);
  let compiled: Promise<Check> | undefined;
  return async (json) => {
    compiled ??= compile(source);
    const problem = (await compiled)(json);
    return problem ? { ok: false, problem } : accept(json);
  };
}

/** A type that reads text as `schema` suggests and hands what it read to `check`. */
export function foreignType(
  schema: JsonSchema,
  options: { optional: boolean; check?: (json: unknown) => Promise<Result<unknown>> },
): Type<unknown> {
  const { $schema: _, ...embedded } = schema;
  const { check } = options;
  const reader = readerOf(schema, schema);
  const checked = (read: Conversion<unknown>): Conversion<unknown> =>
    check ? andThen(read, (json) => ({ later: () => check(json) })) : read;
  const hasDefault = 'default' in schema;
  return defineType(
    {
      ...reader.info,
      description: typeof schema.description === 'string' ? schema.description : undefined,
      secret: schema.writeOnly === true,
      optional: options.optional || hasDefault,
      fallback: hasDefault ? () => structuredClone(schema.default) : undefined,
    },
    {
      fromText: (text, context) => checked(reader.fromText(text, context)),
      fromWords: (words, context) => checked(reader.fromWords(words, context)),
      fromJson: (json, context) => checked(reader.fromJson(json, context)),
      schema: () => embedded,
    },
  );
}

export function toType(source: Schema): Type<unknown> {
  if (isType(source)) return source;
  if (!isStandard(source)) return foreignType(source, { optional: false, check: checkerOf(source) });
  // A Standard Schema says that it is optional only by accepting nothing.
  const verdict = source['~standard'].validate(undefined);
  const optional = !('then' in verdict) && !verdict.issues;
  return foreignType(jsonSchemaOf(source), { optional, check: checkerOf(source) });
}
