import { isRecord, type JsonSchema } from '../json/json.js';
import { mapSubschemas } from './subschemas.js';

export const isLocalReference = (reference: unknown): reference is string =>
  typeof reference === 'string' && /^#(\/|$)/.test(reference);

/** What a schema's `$ref` points to within `root`, if anything. */
export function targetOf({ $ref }: JsonSchema, root: JsonSchema): JsonSchema | undefined {
  if (!isLocalReference($ref)) return undefined;
  let target: unknown = root;
  for (const key of $ref.split('/').slice(1)) {
    target = Object(target)[decodeURIComponent(key).replace(/~1/g, '/').replace(/~0/g, '~')];
  }
  return isRecord(target) ? target : undefined;
}

/** Follows a schema's references within `root`, keeping the keywords beside them. */
export function dereference(schema: JsonSchema, root: JsonSchema): JsonSchema {
  const seen = new Set<JsonSchema>();
  let merged = schema;
  for (let target = targetOf(merged, root); target && !seen.has(target); target = targetOf(merged, root)) {
    const { $ref: _, ...beside } = merged;
    seen.add(target);
    merged = { ...target, ...beside };
  }
  return merged;
}

/** Makes a schema fit inside another at `pointer`: its local references move with it. */
export function nestAt(pointer: readonly string[], schema: JsonSchema): JsonSchema {
  const base = pointer
    .map((key) => `/${encodeURIComponent(key.replace(/~/g, '~0').replace(/\//g, '~1'))}`)
    .join('');
  const move = (node: JsonSchema): JsonSchema => {
    if ('$id' in node) return node;
    const moved = mapSubschemas(node, move);
    return isLocalReference(node.$ref) ? { ...moved, $ref: `#${base}${node.$ref.slice(1)}` } : moved;
  };
  return move(schema);
}

/** One of the schemas inside `root`, made to stand alone: it carries what its references point to. */
export function extract(schema: JsonSchema, root: JsonSchema): JsonSchema {
  const text = JSON.stringify(schema);
  if (!text.includes('"$ref":"#')) return schema;
  const { $id: _, ...whole } = root;
  const { $defs, definitions } = whole;
  const leavesDefinitions = /"\$ref":"#(?!\/(\$defs|definitions)\/)/.test(
    JSON.stringify([schema, $defs, definitions]),
  );
  if (!leavesDefinitions) return { ...schema, $defs, definitions };
  const home = ['$defs', 'root'];
  const { $id: __, ...own } = schema;
  return { ...nestAt(home, own), $defs: { root: nestAt(home, whole) } };
}
