import { defineType } from '../core/define-type.js';
import { accept, type Conversion, refuse } from '../core/result.js';
import type { Type, TypeInfo } from '../core/type.js';
import { type Bounds, checkBounds, checkCount, describeValue, isNot } from '../core/wording.js';
import { formatTest } from '../json-schema/formats.js';

/** `min` and `max` bound the length, in code points. */
export interface StringOptions extends Bounds {
  /** A format of ajv-formats, such as `email`, `uri`, `uuid`, `date`, `date-time`, `ipv4` or `hostname`. */
  readonly format?: string;
  /** Must match somewhere in the value, as in JSON Schema. It takes no flag but `u`. */
  readonly pattern?: RegExp | string;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

function compilePattern(pattern: RegExp | string): RegExp {
  if (typeof pattern !== 'string' && /[ims]/.test(pattern.flags)) {
    throw new TypeError(`The pattern ${pattern} has flags, which JSON Schema cannot express.`);
  }
  return new RegExp(typeof pattern === 'string' ? pattern : pattern.source, 'u');
}

function stringType(info: TypeInfo, options: StringOptions): Type<string> {
  checkBounds(options);
  const { min, max, format } = options;
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern);
  const hasFormat = format === undefined ? undefined : formatTest(format);
  const secret = format === 'password' || undefined;
  if (format !== undefined && !hasFormat && !secret)
    throw new TypeError(`There is no string format named "${format}".`);
  const check = (text: string): Conversion<string> => {
    if (min === 1 && text === '') return refuse('The value cannot be empty.');
    if (min !== undefined || max !== undefined) {
      const wrongLength = checkCount(countCodePoints(text), options, 'characters');
      if (wrongLength) return wrongLength;
    }
    if (hasFormat && !hasFormat(text)) return isNot(text, `a valid ${format}`);
    if (pattern && !pattern.test(text))
      return refuse(`${describeValue(text)} does not match /${pattern.source}/.`);
    return accept(text);
  };
  return defineType(
    { ...info, secret },
    {
      fromText: check,
      fromJson: (json) => (typeof json === 'string' ? check(json) : isNot(json, 'a string')),
      schema: () => ({ type: 'string', minLength: min, maxLength: max, format, pattern: pattern?.source }),
    },
  );
}

const anyString = /* @__PURE__ */ stringType({ kind: 'string', label: 'string' }, {});

/** One word, kept exactly as given. */
export function string(options?: StringOptions): Type<string> {
  return !options ? anyString : stringType({ kind: 'string', label: options.format ?? 'string' }, options);
}

/** The rest of the line, exactly as typed. */
export function text(options: StringOptions = {}): Type<string> {
  return stringType({ kind: 'text', label: 'text' }, options);
}

/** A path, kept as typed and completed from the disk. The options guide completion; nothing is read to check it. */
export function path(options: NonNullable<TypeInfo['paths']> = {}): Type<string> {
  const label = options.only === undefined ? 'path' : options.only.slice(0, -1);
  return stringType({ kind: 'path', label, paths: options }, { min: 1 });
}
