import type { Type } from '@virgule/schema';
import { isTable } from '../core/data.js';
import type { KeyPath, RawValue } from '../core/load-context.js';
import { normalizeName, unknownKey } from '../core/names.js';

const maxWarnings = 20;

/** A variable or an INI key holds a table as JSON text. */
function tableIn(given: unknown): unknown {
  try {
    return typeof given === 'string' && /^\s*[[{]/.test(given) ? JSON.parse(given) : given;
  } catch {
    return undefined;
  }
}

/** The warnings for keys inside a field's value that its type does not know, or that stand twice in two spellings. */
export function innerKeyWarnings(field: string, fieldType: Type<unknown>, raw: RawValue): string[] {
  const warnings: string[] = [];
  const warn = (path: KeyPath, message: string): void => {
    warnings.push(
      `${raw.labelOf?.(path) ?? raw.source.label}: ${[field, ...path.slice(0, -1)].join('.')}: ${message}`,
    );
  };
  // A `t.object` takes any spelling of its keys from a file. Other schemas, and JSON text, are matched exactly.
  const walk = (value: unknown, schema: unknown, type: Type<unknown> | undefined, path: KeyPath): void => {
    if (!isTable(schema)) return;
    if (Array.isArray(value))
      for (const [index, item] of value.entries())
        walk(item, schema.items, type?.info.item, [...path, index]);
    if (!isTable(value)) return;
    const { properties, additionalProperties: others, patternProperties, allOf, anyOf, oneOf } = schema;
    const known = isTable(properties) ? properties : {};
    const spell = type?.info.fields ? normalizeName : (name: string) => name;
    const names = new Map(Object.keys(known).map((name) => [spell(name), name]));
    const takesOthers =
      names.size === 0 || (others ?? patternProperties ?? allOf ?? anyOf ?? oneOf) !== undefined;
    const seen = new Map<string, string>();
    for (const [key, child] of Object.entries(value)) {
      if (warnings.length >= maxWarnings) return;
      const [name, here] = [names.get(spell(key)), [...path, key]];
      if (name === undefined) {
        if (takesOthers && others !== false) walk(child, others, type?.info.item, here);
        else warn(here, unknownKey(key, names.values()));
        continue;
      }
      if (seen.has(name)) warn(here, `${JSON.stringify(key)} replaces ${JSON.stringify(seen.get(name))}.`);
      seen.set(name, key);
      walk(child, known[name], type?.info.fields?.[name], here);
    }
  };
  const value = tableIn(raw.given);
  if (isTable(value) || Array.isArray(value))
    walk(value, fieldType.jsonSchema(), value === raw.given ? fieldType : undefined, []);
  return warnings;
}
