import { type Result, settle, type Type } from '@virgule/schema';
import { configError } from '../core/config-error.js';
import { isTable, mapLeaves, WrittenNumber } from '../core/data.js';
import type { RawValue } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { innerKeyWarnings } from './inner-keys.js';

/** What a conversion knows of where its value came from. */
interface Origin {
  /** The field's key, for messages. */
  readonly name: string;
  /** Whether the format has types of its own, so that a string is meant as a string. */
  readonly isData: boolean;
}

/** Whether a value's text says all that the file did. A fraction's may not: `1.10` would become `1.1`. */
function hasText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isSafeInteger(value);
}

const jsonOf = (leaf: unknown): unknown => (leaf instanceof WrittenNumber ? leaf.json : leaf);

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

/** One value inside a list or table in its JSON form. If it fits its type in no way, the whole will say so. */
async function innerJson(given: unknown, type: Type<unknown>, origin: Origin): Promise<unknown> {
  const json = await toJsonForm(given, type, origin);
  if (isTable(given) || Array.isArray(given)) return json;
  const isAmbiguous = !origin.isData && (type.info.kind === 'union' || type.info.kind === 'json');
  if (!isAmbiguous && (await settle(type.fromJson(json, { name: origin.name }))).ok) return json;
  const result = await convertGiven(given, type, origin);
  return result.ok ? type.toJson(result.value) : json;
}

/** A file's value as its type's JSON: keys get the type's spelling, and text inside it is converted. */
async function toJsonForm(given: unknown, type: Type<unknown>, origin: Origin): Promise<unknown> {
  const { fields = {}, item } = type.info;
  if (item && Array.isArray(given)) return Promise.all(given.map((each) => innerJson(each, item, origin)));
  if (!isTable(given)) return mapLeaves(given, jsonOf);
  const known = new Map(Object.entries(fields).map((field) => [normalizeName(field[0]), field]));
  const entries = Object.entries(given).map(async ([written, value]) => {
    const [key, inner] = known.get(normalizeName(written)) ?? [written, item];
    return [key, inner ? await innerJson(value, inner, origin) : mapLeaves(value, jsonOf)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

async function convertGiven(given: unknown, type: Type<unknown>, origin: Origin): Promise<Result<unknown>> {
  const context = { name: origin.name };
  const words = wordsOf(given, type);
  if (words) return settle(type.fromWords(words, context));
  if (typeof given === 'string' && !(origin.isData && type.info.kind === 'json'))
    return settle(type.fromText(given, context));
  const json = await toJsonForm(given, type, origin);
  const asJson = await settle(type.fromJson(json, context));
  if (asJson.ok || !hasText(json)) return asJson;
  const asText = await settle(type.fromText(String(json), context));
  // `3.0` must not reach a string as "3".
  const isRespelt = given instanceof WrittenNumber && typeof json === 'number';
  return isRespelt && asText.ok && typeof asText.value === 'string' ? asJson : asText;
}

/**
 * A field's value from what a source holds. Text converts as it does on a command line, whatever the source.
 * Keys inside it that are unknown or repeated go in `warnings`.
 */
export async function convert(
  key: string,
  type: Type<unknown>,
  raw: RawValue,
  warnings: string[],
): Promise<unknown> {
  const { given, isData = false, source } = raw;
  const result = await convertGiven(given, type, { name: key, isData });
  const aboutKeys = innerKeyWarnings(key, type, raw);
  if (result.ok) {
    warnings.push(...aboutKeys);
    return result.value;
  }
  if (given === '') {
    throw configError(
      'invalid-value',
      `${source.label}: ${key} is empty.`,
      `Give it a value (${type.info.label}), or remove it.`,
    );
  }
  const { message, hint, path = [] } = result.problem;
  const needsQuotes =
    ['string', 'text', 'path'].includes(type.info.kind) && typeof jsonOf(given) === 'number';
  const remedy = needsQuotes
    ? 'Put it in quotes, to keep it as it is written.'
    : 'Correct it there, or remove it.';
  const where = `${raw.labelOf?.(path) ?? source.label}: ${[key, ...path].join('.')}`;
  // A key that is missing may only be misspelt.
  throw configError('invalid-value', `${where}: ${message}`, hint ?? aboutKeys[0] ?? remedy);
}
