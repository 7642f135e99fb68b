import type { Fields, Type } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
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

/** Gives the function that masks any of `forms` in a text, at a cost that does not grow with their number. */
function hiderOf(forms: ReadonlySet<string>): (text: string) => string {
  const firsts = new Set([...forms].map((form) => form.charCodeAt(0)));
  // The longest go first, since one secret may start with another.
  const lengths = [...new Set([...forms].map(({ length }) => length))].sort((a, b) => b - a);
  return (text) => {
    let [hidden, kept] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      if (at < kept || !firsts.has(text.charCodeAt(at))) continue;
      const length = lengths.find((size) => at + size <= text.length && forms.has(text.slice(at, at + size)));
      if (length !== undefined) [hidden, kept] = [hidden + text.slice(kept, at) + mask, at + length];
    }
    return hidden + text.slice(kept);
  };
}

/** A copy of plain data in which no secret is left. */
export function conceal<T>(value: T, secrets: readonly string[]): T {
  if (secrets.length === 0) return value;
  // An error may quote a secret, escapes and all.
  const forms = new Set(secrets.flatMap((secret) => [JSON.stringify(secret).slice(1, -1), secret]));
  const hide = hiderOf(forms);
  return mapData(value, (leaf) => {
    if (typeof leaf === 'string') return hide(leaf);
    if (typeof leaf !== 'object' || leaf === null) return forms.has(String(leaf)) ? mask : leaf;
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
