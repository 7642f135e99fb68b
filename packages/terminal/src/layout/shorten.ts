import { cellWidth } from '@virgule/format/light';

/** The cells that the part of a value that differs has to get. */
const leastShown = 4;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Where to start showing a value so that what stands at `at` is in sight: at the separator before it, if that is near. */
function startBefore(value: string, at: number, width: number): number {
  const head = value.slice(0, at);
  const separators = [head.lastIndexOf('/'), head.search(/[\s._:\\-][^\s._:\\-]*$/)];
  const near = separators.find((index) => index > 0 && cellWidth(head.slice(index)) <= width >> 1);
  const start = near ?? Math.max(at - 2, 0);
  return /[\udc00-\udfff]/.test(value.charAt(start)) ? start - 1 : start;
}

/** How much of each value's start has to give way to `…`, so that what tells it from the others fits in `width`. */
export function lengthsToSkip(values: readonly string[], width: number): number[] {
  const [first = ''] = values;
  if (values.every((value) => cellWidth(value) <= width)) return values.map(() => 0);
  // A path by itself is told by its last part.
  const shared =
    values.length === 1
      ? first.lastIndexOf('/', first.length - 2) + 1
      : Math.min(...values.map((value) => sharedLength(first, value)));
  const forAll = shared > leastShown ? startBefore(first, shared, width) : 0;
  return values.map((value, index) => {
    const differsAt = Math.max(
      0,
      ...values.map((other, at) => (at === index ? 0 : sharedLength(value, other))),
    );
    const isInSight = cellWidth(value.slice(forAll, differsAt)) + leastShown <= width;
    return isInSight || cellWidth(value) <= width ? forAll : startBefore(value, differsAt, width);
  });
}
