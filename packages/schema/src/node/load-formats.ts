import { createRequire } from 'node:module';
import type { Format } from 'ajv';

/** `#formats` for Node. An `import` of CommonJS would slow every start, and many programs check no format. */
export function loadFormats(): Readonly<Record<string, Format>> {
  return createRequire(import.meta.url)('ajv-formats/dist/formats.js').fullFormats;
}
