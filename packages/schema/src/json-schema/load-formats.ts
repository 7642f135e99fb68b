import type { Format } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';

/**
 * The formats of ajv-formats, from its one file that does not load ajv. This is `#formats` for browsers and
 * bundlers; the `imports` in package.json give Node its own.
 */
export function loadFormats(): Readonly<Record<string, Format>> {
  return fullFormats;
}
