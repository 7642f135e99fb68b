import { fileError, type Place } from './file-error.js';
import { scanJson } from './scan-json.js';

function placeOf(text: string, offset: number): Place {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

/**
 * Parses JSON. A mistake throws a `FileError` with the code `syntax`, its line and its column.
 * `__proto__` is a key like any other.
 */
export function parseJson(text: string, options: { readonly name?: string } = {}): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = scanJson(text);
    if (!fault) throw error;
    const place = placeOf(text, fault.offset);
    const where = `line ${place.line}, column ${place.column}`;
    const message = `${options.name ?? 'The text'} is not valid JSON at ${where}: ${fault.reason}.`;
    throw fileError('syntax', message, { ...place, hint: 'Correct it there and try again.' });
  }
}

/** Where the key or item at `path` is in a JSON text; if it is missing, where its nearest parent is. */
export function locateJson(text: string, path: readonly (string | number)[]): Place {
  let found = 0;
  scanJson(text, (here, offset) => {
    if (here.length > path.length) return;
    if (here.every((key, index) => String(key) === String(path[index]))) found = offset;
  });
  return placeOf(text, found);
}
