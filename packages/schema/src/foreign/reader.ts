import { defineType } from '../core/define-type.js';
import { formatTest } from '../core/formats.js';
import { isRecord, type JsonSchema } from '../core/json.js';
import { readJson } from '../core/read-json.js';
import { accept } from '../core/result.js';
import type { Type } from '../core/type.js';
import { isNot } from '../core/wording.js';
import { boolean } from '../types/boolean.js';
import { choice } from '../types/choice.js';
import { list } from '../types/list.js';
import { int, number } from '../types/number.js';
import { string } from '../types/string.js';
import { union } from '../types/union.js';

const numeric = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

/** Reads JSON where it can, and, unless JSON is `required`, takes other text as a string. */
function anyJson(required: boolean): Type<unknown> {
  return defineType<unknown>(
    { kind: 'json', label: required ? 'JSON' : 'value' },
    {
      fromText(text, context) {
        const read = readJson(text, context);
        return read.ok || required || read.problem.limit ? read : accept(text);
      },
      fromJson: accept,
      schema: () => ({}),
    },
  );
}

function nothing(): Type<unknown> {
  const read = (given: unknown) => (given === null || given === 'null' ? accept(null) : isNot(given, 'null'));
  return defineType(
    { kind: 'custom', label: 'null' },
    { fromText: read, fromJson: read, schema: () => ({}) },
  );
}

/** Follows a schema's reference within `root`, keeping the keywords beside it. */
export function dereference(schema: JsonSchema, root: JsonSchema): JsonSchema {
  const { $ref, ...beside } = schema;
  if (typeof $ref !== 'string' || !/^#(\/|$)/.test($ref)) return schema;
  let target: unknown = root;
  for (const key of $ref.split('/').slice(1)) {
    target = isRecord(target)
      ? target[decodeURIComponent(key).replace(/~1/g, '/').replace(/~0/g, '~')]
      : undefined;
  }
  return isRecord(target) ? { ...target, ...beside } : schema;
}

/** The built-in type nearest to a JSON Schema. It turns text into JSON and finds the commonest faults at once. */
export function readerOf(given: unknown, root: JsonSchema, depth = 0): Type<unknown> {
  if (!isRecord(given) || depth > 4) return anyJson(false);
  const schema = dereference(given, root);
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (
    Array.isArray(values) &&
    values.every((value) => typeof value === 'string' || typeof value === 'number')
  ) {
    return choice(values);
  }
  const members = Array.isArray(schema.type)
    ? schema.type.map((type) => ({ ...schema, type }))
    : (schema.anyOf ?? schema.oneOf);
  if (Array.isArray(members) && typeof schema.type !== 'string') {
    // A string takes any text, so it is tried last.
    const readers = members.map((member) => readerOf(member, root, depth + 1));
    return union(
      readers.toSorted((a, b) => Number(a.info.kind === 'string') - Number(b.info.kind === 'string')),
    );
  }
  const bound = (value: unknown) =>
    Math.abs(value as number) < Number.MAX_SAFE_INTEGER ? numeric(value) : undefined;
  const bounds = { min: bound(schema.minimum), max: bound(schema.maximum) };
  switch (schema.type) {
    case 'string': {
      const format = formatTest(String(schema.format)) ? String(schema.format) : undefined;
      return string({ format, min: numeric(schema.minLength), max: numeric(schema.maxLength) });
    }
    case 'integer':
      return int(bounds);
    case 'number':
      return number(bounds);
    case 'boolean':
      return boolean();
    case 'null':
      return nothing();
    case 'array':
      return list(readerOf(schema.items, root, depth + 1), {
        min: numeric(schema.minItems),
        max: numeric(schema.maxItems),
      });
    default:
      return anyJson(schema.type === 'object');
  }
}
