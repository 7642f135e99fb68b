import type { JsonSchema } from '../json/json.js';
import { isLocalReference } from './references.js';
import { mapSubschemas } from './subschemas.js';

const boundKeyword = /^((exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties|Contains))$/;

/** An infinite bound is no bound. Once it has been through JSON it is `null`. */
const isUnset = ([keyword, value]: [string, unknown]): boolean =>
  value === undefined ||
  (boundKeyword.test(keyword) && (value === null || value === Infinity || value === -Infinity));

/** Drops the keywords that are unset. */
export function withoutUnset(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter((entry) => !isUnset(entry)));
}

/** A schema of draft 4 or later as 2020-12 writes it, ready to be put inside another. */
export function toDraft2020(schema: JsonSchema): JsonSchema {
  const { $schema: _, id, ...keywords } = mapSubschemas(schema, toDraft2020) as Record<string, unknown>;
  const { items, additionalItems, $ref, $id = id } = keywords;
  if (Array.isArray(items)) {
    Object.assign(keywords, {
      prefixItems: items.length > 0 ? items : undefined,
      items: additionalItems,
      additionalItems: undefined,
    });
  }
  if (isLocalReference($ref)) keywords.$ref = $ref.replace(/\/items(?=\/\d+(\/|$))/g, '/prefixItems');
  if (typeof $id === 'string' && /^#./.test($id))
    Object.assign(keywords, { $id: undefined, $anchor: $id.slice(1) });
  for (const [exclusive, inclusive] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (keywords[exclusive] === false) keywords[exclusive] = undefined;
    if (keywords[exclusive] === true)
      Object.assign(keywords, { [exclusive]: keywords[inclusive], [inclusive]: undefined });
  }
  return withoutUnset(keywords);
}
