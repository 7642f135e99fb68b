import { defineType } from '../core/define-type.js';
import { accept, type Result, refuse } from '../core/result.js';
import type { Type } from '../core/type.js';
import { type Bounds, checkBounds, describeValue, isNot, isOutside, range } from '../core/wording.js';
import { isRounded } from '../json/numbers.js';

const wholeNumber = /^[+-]?(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;
const decimalNumber = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const digitsOnly = /^-?\d+$/;
/** Reading a longer number takes more than linear time. */
const mostDigits = 10_000;

function within<N extends number | bigint>(value: N, bounds: Bounds<N>): Result<N> {
  if (!isOutside(value, bounds)) return accept(value);
  return refuse(`${value} is out of range: it must be ${range(bounds.min, bounds.max)}.`);
}

function labelled(noun: string, { min, max }: Bounds<number | bigint>): string {
  return min === undefined && max === undefined ? noun : `${noun} ${min ?? ''}..${max ?? ''}`;
}

/** `Number` and `BigInt` read a sign before decimal digits only. */
const unsigned = (text: string): string => (text[0] === '-' || text[0] === '+' ? text.slice(1) : text);

/** `0 - n` rather than `-n`, so that `-0` is zero. */
const readNumber = (text: string): number =>
  text[0] === '-' ? 0 - Number(unsigned(text)) : Number(unsigned(text));

/** A safe integer, in decimal or after `0x`, `0o` or `0b`. */
export function int(bounds?: Bounds): Type<number> {
  return bounds ? intType(bounds) : anyInt;
}

const anyInt = /* @__PURE__ */ intType({});

function intType(bounds: Bounds): Type<number> {
  checkBounds(bounds);
  const check = (value: number, given: unknown): Result<number> =>
    Number.isSafeInteger(value)
      ? within(value, bounds)
      : refuse(`${describeValue(given)} is too large to be held exactly.`, {
          hint: `An integer can go up to ${Number.MAX_SAFE_INTEGER}.`,
        });
  return defineType(
    { kind: 'int', label: labelled('integer', bounds) },
    {
      fromText(text) {
        const isHuge = (): boolean =>
          decimalNumber.test(text) && Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER;
        return wholeNumber.test(text) || isHuge() ? check(readNumber(text), text) : isNot(text, 'an integer');
      },
      fromJson: (json) => (Number.isInteger(json) ? check(json as number, json) : isNot(json, 'an integer')),
      schema: () => ({
        type: 'integer',
        minimum: Math.max(bounds.min ?? -Infinity, Number.MIN_SAFE_INTEGER),
        maximum: Math.min(bounds.max ?? Infinity, Number.MAX_SAFE_INTEGER),
      }),
    },
  );
}

/** How often a flag is given: `-vvv` is 3, and none is 0. `--verbose=2` and the JSON form give the number itself. */
export function count(bounds: Pick<Bounds, 'max'> = {}): Type<number> {
  return intType({ min: 0, max: bounds.max }).default(0).withInfo({ kind: 'count', label: 'count' });
}

/** A finite number. A whole one that would be rounded is refused. */
export function number(bounds: Bounds = {}): Type<number> {
  checkBounds(bounds);
  const check = (value: unknown, given: unknown): Result<number> =>
    Number.isFinite(value) ? within(value as number, bounds) : isNot(given, 'a number');
  return defineType(
    { kind: 'number', label: labelled('number', bounds) },
    {
      fromText(text) {
        if (!decimalNumber.test(text) && !wholeNumber.test(text)) return isNot(text, 'a number');
        if (isRounded(text)) return refuse(`${describeValue(text)} is too large to be held exactly.`);
        return check(readNumber(text), text);
      },
      fromJson: (json) => check(json, json),
      schema: () => ({ type: 'number', minimum: bounds.min, maximum: bounds.max }),
    },
  );
}

/** An integer of up to 10,000 digits. Its JSON form is a string of digits; a safe integer is taken too. */
export function bigint(bounds: Bounds<bigint> = {}): Type<bigint> {
  checkBounds(bounds);
  const read = (text: string, form: RegExp): Result<bigint> => {
    if (!form.test(text)) return isNot(text, 'an integer');
    if (text.length > mostDigits)
      return refuse(`The integer has more than ${mostDigits} digits.`, { limit: true });
    const size = BigInt(unsigned(text));
    return within(text[0] === '-' ? -size : size, bounds);
  };
  return defineType(
    { kind: 'bigint', label: labelled('integer', bounds) },
    {
      fromText: (text) => read(text, wholeNumber),
      fromJson: (json) =>
        typeof json === 'string' || Number.isSafeInteger(json)
          ? read(String(json), digitsOnly)
          : isNot(json, 'an integer', 'Send a large integer as a string of digits.'),
      toJson: String,
      schema: () => ({
        anyOf: [
          { type: 'string', pattern: digitsOnly.source, maxLength: mostDigits },
          { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
        ],
      }),
    },
  );
}
