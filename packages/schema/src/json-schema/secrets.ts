import type { JsonSchema } from '../json/json.js';
import { targetOf } from './references.js';
import { mapSubschemas, subschemasOf } from './subschemas.js';

/** Whether a schema marks a value, or any part of it, as `writeOnly` or as a password. */
export function holdsSecret(schema: JsonSchema, root: JsonSchema = schema): boolean {
  // A Set visits what is added while it is walked, and each schema once.
  const reached = new Set([schema]);
  for (const one of reached) {
    if (one.writeOnly === true || one.format === 'password') return true;
    for (const inner of [...subschemasOf(one), targetOf(one, root)]) if (inner) reached.add(inner);
  }
  return false;
}

/** The schema without the defaults and examples that would show a secret. */
export function withoutSecretSamples(schema: JsonSchema, root: JsonSchema = schema): JsonSchema {
  const inner = mapSubschemas(schema, (one) => withoutSecretSamples(one, root));
  const { default: _, examples: __, ...rest } = inner;
  return holdsSecret(schema, root) ? rest : inner;
}
