/** A value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A JSON Schema, as plain data. */
export type JsonSchema = { readonly [keyword: string]: unknown };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether lists and objects in `value` nest deeper than `limit`. A cycle does. */
export function nestsBeyond(value: unknown, limit: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return limit <= 0 || Object.values(value).some((child) => nestsBeyond(child, limit - 1));
}

const dataKeywords = new Set(['const', 'default', 'enum', 'examples']);
const mapKeywords = new Set(['properties', 'patternProperties', '$defs', 'definitions', 'dependentSchemas']);

/** Makes a schema fit inside another at `pointer`: its local references move with it. */
export function nestAt(pointer: readonly string[], schema: JsonSchema): JsonSchema {
  const base = pointer.map((key) => `/${encodeURIComponent(key.replace(/~/g, '~0').replace(/\//g, '~1'))}`);
  const move = (node: unknown, isMap = false): unknown => {
    if (Array.isArray(node)) return node.map((child) => move(child));
    if (!isRecord(node) || (!isMap && '$id' in node)) return node;
    const entries = Object.entries(node).map(([key, child]) => {
      if (isMap) return [key, move(child)];
      if (key === '$ref' && typeof child === 'string' && /^#(\/|$)/.test(child)) {
        return [key, `#${base.join('')}${child.slice(1)}`];
      }
      return [key, dataKeywords.has(key) ? child : move(child, mapKeywords.has(key))];
    });
    return Object.fromEntries(entries);
  };
  return move(schema) as JsonSchema;
}

/** Drops the keywords that are unset. */
export function withoutUnset(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
