import { isRecord, type JsonSchema } from '../core/json.js';
import type { Result } from '../core/result.js';
import { type Fields, isType, type Type } from '../core/type.js';
import { dereference } from './reader.js';
import { isStandard, jsonSchemaOf, type StandardSchema } from './standard-schema.js';
import { checkerOf, foreignType, type InferSchema, type Schema, toType } from './to-type.js';

/** Named values: a schema for each name, or one schema of any kind for an object. */
export type FieldsSource =
  | Readonly<Record<string, Schema>>
  | Type<object>
  | StandardSchema
  | (JsonSchema & { readonly type: 'object' });

/** The values that a {@link FieldsSource} gives. */
export type InferValues<S> = S extends StandardSchema | { readonly type: 'object' } | Type<unknown>
  ? InferSchema<S>
  : { -readonly [K in keyof S]: InferSchema<S[K]> };

/** A type for each name and, where one schema covers them all, its check of the whole object. */
export interface FieldSet {
  readonly fields: Fields;
  readonly check?: (values: unknown) => Promise<Result<unknown>>;
}

function fromObjectSchema(source: StandardSchema | JsonSchema): FieldSet {
  const given = isStandard(source) ? jsonSchemaOf(source) : source;
  const root = dereference(given, given);
  if (root.type !== 'object')
    throw new TypeError('A schema for several named values must describe an object.');
  const required: unknown[] = Array.isArray(root.required) ? root.required : [];
  const { $defs, definitions } = given;
  const fields = Object.entries(isRecord(root.properties) ? root.properties : {}).map(([key, property]) => {
    const own = isRecord(property) ? dereference(property, given) : {};
    const schema = JSON.stringify(own).includes('"$ref"') ? { ...own, $defs, definitions } : own;
    return [key, foreignType(schema, { optional: !required.includes(key) })];
  });
  return { fields: Object.fromEntries(fields), check: checkerOf(source) };
}

/** Reads named values as they were declared, in any of the accepted forms. Nothing is compiled yet. */
export function toFields(source: FieldsSource): FieldSet {
  if (isType(source)) {
    if (source.info.fields) return { fields: source.info.fields };
    throw new TypeError(`Named values need a name for each type, as in { value: t.${source.info.kind}() }.`);
  }
  if (isStandard(source) || source.type === 'object') return fromObjectSchema(source);
  if (Object.values(source).every(isType)) return { fields: source as Fields };
  const fields = Object.entries(source).map(([key, schema]) => {
    if (isRecord(schema)) return [key, toType(schema)];
    const hint = typeof schema === 'function' ? ' Call it, as in t.string().' : '';
    throw new TypeError(`"${key}" is not a type or a schema.${hint}`);
  });
  return { fields: Object.fromEntries(fields) };
}
