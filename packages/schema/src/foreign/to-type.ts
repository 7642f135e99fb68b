import { ajvChecker } from '../core/ajv.js';
import type { Conversion } from '../core/result.js';
import { type Infer, isType, type Type, type TypeInfo } from '../core/type.js';
import type { Json, JsonSchema } from '../json/json.js';
import { toDraft2020 } from '../json-schema/draft-2020.js';
import { foreignType } from './foreign-type.js';
import {
  checkStandard,
  checkStandardLater,
  isMarkedOptional,
  isStandard,
  jsonSchemaOf,
  type StandardSchema,
} from './standard-schema.js';

/** A `t` type, a Standard Schema, or a plain JSON Schema. */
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

function fromJsonSchema(source: JsonSchema): Type<unknown> {
  const { check, compile } = ajvChecker(source);
  return foreignType(toDraft2020(source), { check: (json) => ({ later: () => check(json) }) }, { compile });
}

/** One value can do without a JSON Schema: it has only a plainer help. */
function describedBy(source: StandardSchema): JsonSchema {
  try {
    return jsonSchemaOf(source);
  } catch {
    return {};
  }
}

function fromStandardSchema(source: StandardSchema): Type<unknown> {
  const checkNow = (json: unknown): Conversion<unknown> => checkStandard(source, json);
  const check = (json: unknown): Conversion<unknown> => ({ later: () => checkStandardLater(source, json) });
  // A Standard Schema says that it is optional, and gives its default, only by accepting nothing.
  const { ok } = checkNow(undefined);
  const info: Partial<TypeInfo> =
    ok === undefined
      ? { optional: isMarkedOptional(source), whenLeftOut: () => check(undefined) }
      : { optional: ok, whenLeftOut: ok ? () => checkNow(undefined) : undefined };
  return foreignType(describedBy(source), { check, checkNow }, info);
}

export function toType(source: Schema): Type<unknown> {
  if (isType(source)) return source;
  return isStandard(source) ? fromStandardSchema(source) : fromJsonSchema(source);
}
