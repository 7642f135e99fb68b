import { nestsBeyond } from './json.js';
import { accept, type Result, refuse } from './result.js';
import type { ConversionContext } from './type.js';
import { isNot } from './wording.js';

export const defaultNesting = 64;

export function tooDeep(limit: number): Result<never> {
  return refuse(`The value nests deeper than the nesting limit of ${limit}.`, { limit: true });
}

export function readJson(text: string, context?: ConversionContext): Result<unknown> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return isNot(text, 'valid JSON', 'Keys and strings need double quotes, as in {"name": "value"}.');
  }
  const limit = context?.nesting ?? defaultNesting;
  return nestsBeyond(json, limit) ? tooDeep(limit) : accept(json);
}
