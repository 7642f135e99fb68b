import { isRecord, type JsonSchema } from '../json/json.js';

const dataKeywords = new Set(['const', 'default', 'enum', 'examples', 'dependentRequired']);
const mapKeywords = new Set([
  'properties',
  'patternProperties',
  '$defs',
  'definitions',
  'dependentSchemas',
  'dependencies',
]);

/** A copy of a schema in which `change` has replaced each schema directly inside it. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (node: unknown): unknown =>
    Array.isArray(node) ? node.map(visit) : isRecord(node) ? change(node) : node;
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (!mapKeywords.has(keyword) || !isRecord(value))
      return [keyword, dataKeywords.has(keyword) ? value : visit(value)];
    return [keyword, Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, visit(inner)]))];
  });
  return Object.fromEntries(entries);
}

/** The schemas directly inside one, less its definitions. */
export function subschemasOf({ $defs: _, definitions: __, ...schema }: JsonSchema): JsonSchema[] {
  const found: JsonSchema[] = [];
  mapSubschemas(schema, (inner) => {
    found.push(inner);
    return inner;
  });
  return found;
}
