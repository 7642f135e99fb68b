/** Whether a whole number, as written without an exponent, has more digits than a JavaScript number keeps. */
export function isRounded(text: string): boolean {
  const digits = /^[+-]?(\d+(?=\.\d*$|$)|0[xbo][\da-f]+$)/i.exec(text)?.[1];
  const value = Number(digits);
  if (digits === undefined || Number.isSafeInteger(value)) return false;
  // Digits that the number prints back as are not lost either.
  return !Number.isFinite(value) || (BigInt(value) !== BigInt(digits) && String(value) !== digits);
}

/** A finite number as `digits` × 10 ^ `exponent`, in its shortest decimal form. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Works in decimals, as people write them: 19.99 is a multiple of 0.01. */
export function isMultipleOf(value: number, step: number): boolean {
  const [a, b] = [decimalOf(value), decimalOf(step)];
  const least = Math.min(a.exponent, b.exponent);
  const scaled = ({ digits, exponent }: typeof a): bigint => digits * 10n ** BigInt(exponent - least);
  return scaled(a) % scaled(b) === 0n;
}
