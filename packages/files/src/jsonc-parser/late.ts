import { createRequire } from 'node:module';

/** Loads jsonc-parser at its first use. Most runs never need it, and `parseJson` cannot wait for an `import()`. */
export function loadJsoncParser(): Pick<typeof import('jsonc-parser'), 'visit' | 'printParseErrorCode'> {
  return createRequire(import.meta.url)('jsonc-parser');
}
