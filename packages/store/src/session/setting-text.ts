// How a setting's value is kept in a memory, which holds text. A string is kept as it is, and all else as JSON.
// So `false` may stand for a boolean or for a word: it is read as the type would read it if it were typed. A value
// that would be misread even so is kept as `{"virgule:json": VALUE}`.
import type { ConversionContext, Type } from '@virgule/schema';
import { textOf } from '../base/value-text.js';

type Conversion = ReturnType<Type<unknown>['fromJson']>;

const exactKey = 'virgule:json';

function parse(text: string): { readonly json: unknown } | undefined {
  try {
    return { json: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

const areSame = (type: Type<unknown>, a: unknown, b: unknown): boolean =>
  JSON.stringify(type.toJson(a)) === JSON.stringify(type.toJson(b));

/** The value that was stored. A file that was edited by hand may hold it as JSON rather than as text. */
export function decodeSetting(type: Type<unknown>, stored: unknown, context: ConversionContext): Conversion {
  const parsed = typeof stored === 'string' ? parse(stored) : undefined;
  if (!parsed) return type.fromJson(stored, context);
  const exact = Object(parsed.json)[exactKey];
  if (exact !== undefined) return type.fromJson(exact, context);
  const asString = type.fromJson(stored, context);
  const asJson = type.fromJson(parsed.json, context);
  if (!asString.ok) return asJson;
  if (!asJson.ok) return asString;
  const asTyped = type.fromText(String(stored), context);
  return asTyped.ok && areSame(type, asTyped.value, asJson.value) ? asJson : asString;
}

export function encodeSetting(type: Type<unknown>, value: unknown, context: ConversionContext): string {
  const text = textOf(type, value);
  const read = decodeSetting(type, text, context);
  const isReadBack = read.ok === undefined || (read.ok && areSame(type, read.value, value));
  return isReadBack ? text : JSON.stringify({ [exactKey]: type.toJson(value) });
}
