import { isRecord, type JsonSchema } from '../json/json.js';
import { dereference } from './references.js';

const deepest = 8;

const valuesOf = (schema: JsonSchema): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined;

/** The JSON Schema name for a value's type. An integer is a `number`. */
export const typeOf = (json: unknown): string =>
  json === null ? 'null' : Array.isArray(json) ? 'array' : typeof json;

/**
 * The forms that a value may take: schemas that each have one `type`, and an `enum` if their values are listed.
 * Together they accept all that the schema does, and often more. Gives nothing if the value may be anything.
 */
export function alternativesOf(given: unknown, root: JsonSchema, depth = 0): JsonSchema[] | undefined {
  if (!isRecord(given) || depth > deepest || (given !== root && '$id' in given && depth > 0))
    return undefined;
  const { nullable, ...schema } = dereference(given, root) as Record<string, unknown>;
  const inner = (member: unknown): JsonSchema[] | undefined => alternativesOf(member, root, depth + 1);
  const values = valuesOf(schema);
  if (values?.length) {
    return [...new Set(values.map(typeOf))].map((type) => ({
      type,
      enum: values.filter((value) => typeOf(value) === type),
    }));
  }
  if (schema.type !== undefined) {
    return [schema.type, ...(nullable === true ? ['null'] : [])].flat().map((type) => ({ ...schema, type }));
  }
  const members = schema.anyOf ?? schema.oneOf;
  if (Array.isArray(members) && members.length > 0) {
    const each = members.map(inner);
    return each.includes(undefined) ? undefined : (each as JsonSchema[][]).flat();
  }
  const parts = Array.isArray(schema.allOf)
    ? schema.allOf.map(inner).filter((part) => part !== undefined)
    : [];
  return parts.find((part) => part.some((one) => one.enum)) ?? parts.sort((a, b) => a.length - b.length)[0];
}

/** Whether a value has the type of one of the alternatives, and is among its values if it lists them. */
export function hasFormOf(json: unknown, alternatives: readonly JsonSchema[] | undefined): boolean {
  return (
    alternatives?.some(
      ({ type, enum: values }) =>
        (type === 'integer' ? 'number' : type) === typeOf(json) &&
        (!Array.isArray(values) || typeof json === 'object' || values.includes(json)),
    ) ?? true
  );
}
