import type { Fields, Type } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
import { Concealer, shortestDistinctSecret } from './concealer.js';
import { mapData } from './plain-data.js';

const isScalar = (value: unknown): boolean => ['string', 'number', 'bigint'].includes(typeof value);

/** The texts of a value, if its type is secret. */
export function secretsOf(type: Type<unknown>, value: unknown): string[] {
  if (!type.info.secret || value === undefined) return [];
  if (type.info.fields) return secretsIn(type.info.fields, value);
  const texts: string[] = [];
  const leaf = (part: unknown): void => {
    if (part !== '' && isScalar(part)) texts.push(String(part));
  };
  mapData([value, type.toJson(value)], { leaf });
  return texts;
}

/** The texts of the secret values among `values`. */
export function secretsIn(fields: Fields, values: unknown): string[] {
  return Object.entries(fields).flatMap(([key, type]) => secretsOf(type, Object(values)[key]));
}

/** A copy of a value in which none of the secrets is left. */
export function conceal<T>(value: T, secrets: readonly string[]): T {
  return secrets.length === 0 ? value : new Concealer(secrets).conceal(value);
}

/** Whether any of the secrets is in a value, leaving out those so short that they turn up by chance. */
export function holdsSecret(value: unknown, secrets: readonly string[]): boolean {
  const distinct = secrets.filter(({ length }) => length >= shortestDistinctSecret);
  return distinct.length > 0 && new Concealer(distinct).holdsSecret({ value });
}

/** As `conceal`, for an object whose own keys are its structure, and must stay as they are. */
export function concealFields<T extends object>(object: T, secrets: readonly string[]): T {
  const values = conceal(Object.values(object), secrets);
  return Object.fromEntries(Object.keys(object).map((key, at) => [key, values[at]])) as T;
}

export function concealError(error: CommandError, secrets: readonly string[]): CommandError {
  const { code, exitCode, span, ...words } = error;
  return secrets.length === 0 ? error : { ...error, ...concealFields(words, secrets) };
}
