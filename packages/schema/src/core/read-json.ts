import { nestsBeyond } from './json.js';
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
  return numbers.some(
    (number) => !(/^\d+$/.test(number) ? Number.isSafeInteger : Number.isFinite)(Number(number)),
  );
}

export function readJson(text: string, context?: ConversionContext): Result<unknown> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return isNot(text, 'valid JSON', 'Keys and strings need double quotes, as in {"name": "value"}.');
  }
  const limit = context?.nesting ?? defaultNesting;
  if (nestsBeyond(json, limit)) return tooDeep(limit);
  return hasInexactNumber(text)
    ? refuse('A number in it is too large to be held exactly.', { hint: 'Give it as a string.' })
    : accept(json);
}
