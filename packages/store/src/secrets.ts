import type { Fields, Type } from '@virgule/schema';
import type { CommandError } from './errors.js';
import { mapData } from './plain-data.js';

export const mask = '***';

function textsOf(type: Type<unknown>, value: unknown): string[] {
  if (!type.info.secret || value === undefined) return [];
  if (type.info.fields) return secretsIn(type.info.fields, value);
  const texts: string[] = [];
  mapData([value, type.toJson(value)], (leaf) => {
    if (leaf !== '' && /^(string|number|bigint)$/.test(typeof leaf)) texts.push(String(leaf));
  });
  return texts;
}

/** The texts of the secret values among `values`. */
export function secretsIn(fields: Fields, values: unknown): string[] {
  return Object.entries(fields).flatMap(([key, type]) => textsOf(type, Object(values)[key]));
}

/** A copy of plain data in which no secret is left. */
export function conceal<T>(value: T, secrets: readonly string[]): T {
  if (secrets.length === 0) return value;
  // The longest go first, since one secret may hold another. An error may quote one, escapes and all.
  const forms = secrets.flatMap((secret) => [JSON.stringify(secret).slice(1, -1), secret]);
  forms.sort((a, b) => b.length - a.length);
  const hide = (text: string): string => forms.reduce((rest, form) => rest.replaceAll(form, mask), text);
  return mapData(value, (leaf) => {
    if (typeof leaf === 'string') return hide(leaf);
    if (typeof leaf !== 'object' || leaf === null) return secrets.includes(String(leaf)) ? mask : leaf;
    if (!('stack' in leaf && 'message' in leaf)) return leaf;
    // An error's other properties may hold anything, so only its words are kept.
    const { name, message, stack } = leaf as Error;
    return Object.assign(new Error(hide(String(message))), { name, stack: hide(String(stack)) });
  });
}

export function concealError(error: CommandError, secrets: readonly string[]): CommandError {
  const { code, exitCode, span, ...words } = error;
  return secrets.length === 0 ? error : { ...error, ...conceal(words, secrets) };
}
