import { isRecord } from '../disk/header.js';
import { setKey } from './encode.js';

/** Puts back into `next` the keys of `before` that the JSON Schema does not know and an update left out. */
export function keepUnknownKeys(next: unknown, before: unknown, schema: unknown): void {
  if (!isRecord(next) || !isRecord(before) || !isRecord(schema)) return;
  const { properties, additionalProperties: others, patternProperties } = schema;
  const known = isRecord(properties) ? properties : undefined;
  if (!known && !(isRecord(others) && others.type === 'object')) return;
  // Where the schema describes the other keys too, they are data, and leaving one out deletes it.
  const isOpen = !patternProperties && others !== false && Object.keys(others ?? {}).length === 0;
  for (const key of Object.keys(before)) {
    const isKnown = known !== undefined && Object.hasOwn(known, key);
    if (Object.hasOwn(next, key)) keepUnknownKeys(next[key], before[key], isKnown ? known[key] : others);
    else if (!isKnown && isOpen) setKey(next, key, before[key]);
  }
}
