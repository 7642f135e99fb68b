import { type Result, settle, type Type } from '@virgule/schema';
import { configError } from './core/config-error.js';
import type { RawValue } from './core/load-context.js';
import { normalizeName } from './core/names.js';
import { isTable } from './formats/entry.js';

/** Whether a value's text says all that the file did. A fraction's may not: `1.10` would become `1.1`. */
function hasText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isSafeInteger(value);
}

/** Gives the keys of an object the spelling that its type has for them. */
function respell(given: unknown, { info }: Type<unknown>): unknown {
  const { fields, item } = info;
  if (item && Array.isArray(given)) return given.map((each) => respell(each, item));
  if (!fields || !isTable(given)) return given;
  const known = new Map(Object.entries(fields).map((field) => [normalizeName(field[0]), field]));
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => {
      const field = known.get(normalizeName(key));
      return field ? [field[0], respell(value, field[1])] : [key, value];
    }),
  );
}

/** A list's items or a table's pairs as words, so that each converts as it would on a command line. */
function wordsOf(given: unknown, { info: { kind, item } }: Type<unknown>): string[] | undefined {
  if (!item) return undefined;
  if (typeof given === 'string') {
    if (!given.includes('\n') || given.trimStart().startsWith('[')) return undefined;
    return given
      .split('\n')
      .map((line) => line.trim().replace(/,$/, ''))
      .filter(Boolean);
  }
  if (item.info.kind === 'json') return undefined;
  if (kind !== 'pairs') return Array.isArray(given) && given.every(hasText) ? given.map(String) : undefined;
  const pairs = isTable(given) ? Object.entries(given) : undefined;
  const arePlain = pairs?.every(([key, value]) => /^[^=]+$/.test(key) && hasText(value));
  return arePlain ? pairs?.map(([key, value]) => `${key}=${value}`) : undefined;
}

async function attempt(
  name: string,
  type: Type<unknown>,
  { given, isData }: RawValue,
): Promise<Result<unknown>> {
  const context = { name };
  const words = wordsOf(given, type);
  if (words) return settle(type.fromWords(words, context));
  if (typeof given === 'string' && !(isData && type.info.kind === 'json'))
    return settle(type.fromText(given, context));
  const result = await settle(type.fromJson(respell(given, type), context));
  return result.ok || !hasText(given) ? result : settle(type.fromText(String(given), context));
}

/** A field's value from what a source holds. Text converts as it does on a command line, whatever the source. */
export async function convert(key: string, type: Type<unknown>, found: RawValue): Promise<unknown> {
  const result = await attempt(key, type, found);
  if (result.ok) return result.value;
  const { label } = found.source;
  if (found.given === '') {
    throw configError(
      'invalid-value',
      `${label}: ${key} is empty.`,
      `Give it a value (${type.info.label}), or remove it.`,
    );
  }
  const { message, hint = 'Correct it there, or remove it.', path = [] } = result.problem;
  throw configError('invalid-value', `${label}: ${[key, ...path].join('.')}: ${message}`, hint);
}
