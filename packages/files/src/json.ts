import { loadJsoncParser } from '#jsonc-parser';
import { fileError, type Place } from './file-error.js';
import { findJsonFault } from './json-fault.js';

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
    const fault = findJsonFault(text);
    if (!fault) throw error;
    const place = placeOf(text, fault.offset);
    const where = `line ${place.line}, column ${place.column}`;
    const message = `${options.name ?? 'The text'} is not valid JSON at ${where}: ${fault.reason}.`;
    throw fileError('syntax', message, { ...place, hint: 'Correct it there and try again.' });
  }
}

/** A value in a JSON text. Its place is that of its key, if it has one. */
export interface JsonPart extends Place {
  readonly path: readonly (string | number)[];
  /** A number as it is written, which may have more digits than `JSON.parse` keeps. */
  readonly numberText?: string;
}

/** Calls `visitor` with each value of a valid JSON text in order, those under a repeated key included. */
export function walkJson(text: string, visitor: (part: JsonPart) => void): void {
  let keyPlace: Place | undefined;
  const report = (path: JsonPart['path'], line: number, column: number, numberText?: string): void => {
    visitor({ ...(keyPlace ?? { line: line + 1, column: column + 1 }), path, numberText });
    keyPlace = undefined;
  };
  const onBegin = (
    _offset: number,
    _length: number,
    line: number,
    column: number,
    path: () => JsonPart['path'],
  ) => report(path(), line, column);
  loadJsoncParser().visit(text, {
    onObjectBegin: onBegin,
    onArrayBegin: onBegin,
    onObjectProperty(_key, _offset, _length, line, column) {
      keyPlace = { line: line + 1, column: column + 1 };
    },
    onLiteralValue(value, offset, length, line, column, path) {
      report(
        path(),
        line,
        column,
        typeof value === 'number' ? text.slice(offset, offset + length) : undefined,
      );
    },
  });
}

/** Where the key or item at `path` is in a JSON text; if it is missing, where its nearest parent is. */
export function locateJson(text: string, path: readonly (string | number)[]): Place {
  let found: Place = { line: 1, column: 1 };
  try {
    walkJson(text, ({ path: here, line, column }) => {
      if (here.length > path.length) return;
      if (here.every((key, index) => String(key) === String(path[index]))) found = { line, column };
    });
  } catch (error) {
    // Nesting that overflows the stack ends the search at the nearest place so far.
    if (!(error instanceof RangeError)) throw error;
  }
  return found;
}
