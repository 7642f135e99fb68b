import type { Format } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';

/** The string formats of ajv-formats, built in so that checking one does not load ajv. */
export const formats: Readonly<Record<string, Format>> = fullFormats;

/** The test for a string format; nothing when there is no such format. */
export function formatTest(name: string): ((text: string) => boolean) | undefined {
  const format = Object.hasOwn(formats, name) ? formats[name] : undefined;
  if (typeof format === 'object' && 'type' in format && format.type === 'number') return undefined;
  const test = typeof format === 'object' && 'validate' in format ? format.validate : format;
  if (typeof test === 'function') return test as (text: string) => boolean;
  return test instanceof RegExp ? (text) => test.test(text) : undefined;
}
