import { controls } from '../text/sanitize.js';

/** Indented JSON for any value. Control characters are escaped, so the text is harmless and still parses. */
export function stringifyJson(value: unknown): string {
  const above: { given: unknown; shown: unknown }[] = [];
  const text = JSON.stringify(
    value,
    function (this: unknown, _key, given: unknown) {
      if (typeof given === 'bigint') return String(given);
      if (typeof given !== 'object' || given === null) return given;
      while (above.length > 0 && above.at(-1)?.shown !== this) above.pop();
      if (above.some((owner) => owner.given === given)) return '(cycle)';
      const shown =
        given instanceof Map ? Object.fromEntries(given) : given instanceof Set ? [...given] : given;
      above.push({ given, shown });
      return shown;
    },
    2,
  );
  return (text ?? 'null').replace(
    controls,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
