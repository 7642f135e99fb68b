import type { Json } from './json/json.js';
import { toBase64 } from './types/bytes.js';

/**
 * The JSON form of any value, as the types define it: a bigint is a string of digits and bytes are base64.
 * A Map becomes an object, a Set a list, and `undefined` is `null`. Throws on a cycle.
 */
export function toJson(value: unknown): Json {
  const text = JSON.stringify(value, function (this: Record<string, unknown>, key, plain: unknown) {
    // A Buffer has already been through its own `toJSON`.
    const original = this[key];
    if (typeof plain === 'bigint') return String(plain);
    if (typeof original !== 'object') return plain;
    switch (Object.prototype.toString.call(original)) {
      case '[object Uint8Array]':
        return toBase64(original as Uint8Array);
      case '[object Map]':
        return Object.fromEntries(original as Map<string, unknown>);
      case '[object Set]':
        return [...(original as Set<unknown>)];
      default:
        return plain;
    }
  });
  return text === undefined ? null : JSON.parse(text);
}
