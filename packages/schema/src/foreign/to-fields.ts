import { ajvChecker } from '../core/ajv.js';
import { accept, andThen, type Result } from '../core/result.js';
import { type Fields, isType, type Type, type TypeInfo } from '../core/type.js';
import { isRecord, type JsonSchema } from '../json/json.js';
import { toDraft2020 } from '../json-schema/draft-2020.js';
import { propertiesOf } from '../json-schema/properties.js';
import { foreignType, type Judge } from './foreign-type.js';
import {
  checkStandard,
  checkStandardLater,
  isStandard,
  jsonSchemaOf,
  type StandardSchema,
} from './standard-schema.js';
import { type InferSchema, type Schema, toType } from './to-type.js';

/** Named values: a schema for each name, or one schema of any kind for an object. */
export type FieldsSource =
  | Readonly<Record<string, Schema>>
  | Type<object>
  | StandardSchema
  | (JsonSchema & { readonly type: 'object' })
  | (JsonSchema & { readonly $ref: string });

/** The values that a {@link FieldsSource} gives. */
export type InferValues<S> = S extends StandardSchema | { readonly type: 'object' } | Type<unknown>
  ? InferSchema<S>
  : S extends { readonly $ref: string }
    ? Record<string, unknown>
    : { -readonly [K in keyof S]: InferSchema<S[K]> };

/** A type for each name and, where one schema covers them all, its check of the whole object. */
export interface FieldSet {
  readonly fields: Fields;
  readonly check?: (values: unknown) => Promise<Result<unknown>>;
}

/** The fields only read their text. The schema judges and converts them together, once all are known. */
function fieldsOf(
  schema: JsonSchema,
  judgeOf: (key: string) => Judge,
  infoOf: (required: boolean) => Partial<TypeInfo>,
): Fields {
  const properties = propertiesOf(schema);
  if (!properties) throw new TypeError('A schema for several named values must describe an object.');
  return Object.fromEntries(
    properties.map(({ key, schema: own, required }) => [
      key,
      foreignType(own, judgeOf(key), infoOf(required)),
    ]),
  );
}

function fromJsonSchema(source: JsonSchema): FieldSet {
  const { check, compile } = ajvChecker(source);
  const infoOf = (required: boolean): Partial<TypeInfo> => ({ optional: !required, compile });
  return { fields: fieldsOf(toDraft2020(source), () => ({ check: accept }), infoOf), check };
}

function fromStandardSchema(source: StandardSchema): FieldSet {
  const judgeOf = (key: string): Judge => ({
    check: accept,
    checkNow: (json) => andThen(checkStandard(source, { [key]: json }, key), () => accept(json)),
  });
  // A key that is left out stays out, so that the schema fills in its own default.
  const infoOf = (required: boolean): Partial<TypeInfo> =>
    required ? {} : { optional: true, whenLeftOut: () => accept(undefined) };
  return {
    fields: fieldsOf(jsonSchemaOf(source), judgeOf, infoOf),
    check: (values) => checkStandardLater(source, values),
  };
}

/** Reads named values as they were declared, in any of the accepted forms. Nothing is compiled yet. */
export function toFields(source: FieldsSource): FieldSet {
  if (isType(source)) {
    if (source.info.fields) return { fields: source.info.fields };
    throw new TypeError(`Named values need a name for each type, as in { value: t.${source.info.kind}() }.`);
  }
  if (isStandard(source)) return fromStandardSchema(source);
  const { type, $ref, allOf } = source as JsonSchema;
  if (type === 'object' || typeof $ref === 'string' || Array.isArray(allOf)) return fromJsonSchema(source);
  if (Object.values(source).every(isType)) return { fields: source as Fields };
  const fields = Object.entries(source).map(([key, schema]) => {
    // An ArkType schema is a function.
    if (isRecord(schema) || (typeof schema === 'function' && isStandard(schema)))
      return [key, toType(schema)];
    const hint = typeof schema === 'function' ? ' Call it, as in t.string().' : '';
    throw new TypeError(`"${key}" is not a type or a schema.${hint}`);
  });
  return { fields: Object.fromEntries(fields) };
}
