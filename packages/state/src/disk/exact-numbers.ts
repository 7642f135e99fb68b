import { type JsonPart, walkJson } from '@virgule/files';
import { pathText, type StateError, stateError } from '../errors/state-error.js';

/** Any number with more digits or a wider range than a double has. It finds some text in strings too. */
const longNumber = /(?<=[\s:,[])-?\d(?:[\d.]{15,}(?:e[+-]?\d+)?|[\d.]*e[+-]?\d{3,})/gi;

/** In what `JSON.stringify` indents, a number ends its line, and nothing inside a string can. */
const indentedNumber = /(?<= )-?\d[\d.e+-]*(?=,?\n)/g;

function significantDigits(written: string): string {
  const digits = written.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Whether reading a number and writing it again would give another number. */
function isRounded(written: string): boolean {
  const rewritten = String(Number(written));
  return rewritten !== written && significantDigits(rewritten) !== significantDigits(written);
}

function valueAt(json: unknown, path: JsonPart['path']): unknown {
  return path.reduce((parent, key) => Object(parent)[key], json);
}

function cannotKeep(file: string, { line, column, path }: JsonPart): StateError {
  const message = `${file} has a number that cannot be kept exactly at line ${line}, column ${column} (${pathText(path)}).`;
  return stateError('invalid-value', message, { file, hint: 'Put it in quotes, or shorten it.' });
}

/**
 * Gives `text` with the digits that the file's old text had for each number that reading rounded, such as a 64-bit
 * id. A number is known by its rounded value, wherever an update moved it. If that cannot tell it from another, the
 * write is refused.
 */
export function keepExactNumbers(file: string, oldText: string, text: string): string {
  if (!oldText.match(longNumber)?.some(isRounded)) return text;
  const rounded = new Map<number, JsonPart>();
  const spellings = new Map<number, Set<string>>();
  let next: unknown;
  walkJson(oldText, (part) => {
    if (part.numberText === undefined) return;
    const value = Number(part.numberText);
    // One that is too large to hold has been written as null, unless it was replaced.
    if (!Number.isFinite(value)) {
      next ??= JSON.parse(text);
      if (valueAt(next, part.path) === null) throw cannotKeep(file, part);
    }
    if (isRounded(part.numberText)) rounded.set(value, part);
    spellings.set(value, (spellings.get(value) ?? new Set<string>()).add(part.numberText));
  });
  return text.replace(indentedNumber, (written) => {
    const value = Number(written);
    const old = rounded.get(value);
    if (old && (value === 0 || spellings.get(value)?.size !== 1)) throw cannotKeep(file, old);
    return old?.numberText ?? written;
  });
}
