import type { Fields } from '@virgule/schema';
import { normalizeName } from './addresses.js';

/** Throws unless a component's own keys can each be named, and its parameters are types. */
export function checkKeys(
  name: string,
  params: Fields,
  otherKeys: readonly string[],
  nonIdentifying: readonly PropertyKey[],
): void {
  const keys = [...Object.keys(params), ...otherKeys];
  const spelled = new Map<string, string>();
  for (const key of keys) {
    if (key === '' || key.includes('.'))
      throw new TypeError(`${name} cannot have the key "${key}": dots join paths.`);
    const twin = spelled.get(normalizeName(key));
    if (twin !== undefined) throw new TypeError(`${name}'s "${twin}" and "${key}" would answer to one name.`);
    spelled.set(normalizeName(key), key);
  }
  for (const [key, type] of Object.entries(params)) {
    if (typeof type?.fromText !== 'function')
      throw new TypeError(`${name}'s ${key} is not a type, such as t.string().`);
  }
  const unknownKey = nonIdentifying.find((key) => !keys.includes(String(key)));
  if (unknownKey !== undefined)
    throw new TypeError(`${name} has no "${String(unknownKey)}" to mark non-identifying.`);
}
