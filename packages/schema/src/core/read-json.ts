import { nestsBeyond } from '../json/json.js';
import { isRounded } from '../json/numbers.js';
import { accept, type Result, refuse } from './result.js';
import type { ConversionContext } from './type.js';
import { isNot } from './wording.js';

export const defaultNesting = 64;

export function tooDeep(limit: number): Result<never> {
  return refuse(`The value nests deeper than the nesting limit of ${limit}.`, { limit: true });
}

/** Whether valid JSON has a number that would become infinite, or a whole number that would be rounded. */
function hasInexactNumber(text: string): boolean {
  if (!/\d{16}|\de\+?\d{3}/i.test(text)) return false;
  const numbers =
    text
      .replace(/\\./g, '')
      .replace(/"[^"]*"/g, '')
      .match(/\d[\d.e+-]*/gi) ?? [];
  return numbers.some((number) => isRounded(number) || !Number.isFinite(Number(number)));
}

/** Gives nothing for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Refuses JSON that nests too deep, or whose numbers would change. */
export function readJson(text: string, context?: ConversionContext): Result<unknown> {
  const json = parseJson(text);
  if (json === undefined) {
    return isNot(text, 'valid JSON', 'Keys and strings need double quotes, as in {"name": "value"}.');
  }
  const limit = context?.nesting ?? defaultNesting;
  if (nestsBeyond(json, limit)) return tooDeep(limit);
  return hasInexactNumber(text)
    ? refuse('A number in it is too large to be held exactly.', { hint: 'Give it as a string.' })
    : accept(json);
}
