import type { Type } from '@virgule/schema';

/** A value as it would be typed. */
export function textOf(type: Type<unknown>, value: unknown): string {
  const json = type.toJson(value);
  return typeof json === 'string' ? json : JSON.stringify(json);
}
