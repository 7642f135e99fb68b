import { defineType } from '../core/define-type.js';
import { accept, type Conversion } from '../core/result.js';
import type { Type } from '../core/type.js';
import { type Bounds, checkBounds, checkCount, isNot } from '../core/wording.js';
import { splitList } from './list.js';

const base64 = /^[A-Za-z0-9+/]*={0,2}$/;

function fromBase64(text: string): Uint8Array | undefined {
  const isWhole = text.endsWith('=') ? text.length % 4 === 0 : text.length % 4 !== 1;
  return isWhole && base64.test(text) ? Uint8Array.from(atob(text), (char) => char.charCodeAt(0)) : undefined;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function fromHex(text: string): Uint8Array | undefined {
  const groups = text.trim().split(/[\s,]+/);
  const isWhole = (group: string): boolean => group.length === 3 || group.length % 2 === 0;
  if (!groups.every((group) => /^0x[\da-f]+$/i.test(group) && isWhole(group))) return undefined;
  const digits = groups.map((group) => group.slice(2).padStart(2, '0')).join('');
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** Each item is a byte in decimal, or one or more in hexadecimal. */
function fromList(text: string): Uint8Array | undefined {
  const items = splitList(text).map((item) =>
    /^\d+$/.test(item) && Number(item) < 256 ? `0x${Number(item).toString(16)}` : item,
  );
  return items.length === 0 ? new Uint8Array() : fromHex(items.join(' '));
}

/** Bytes: `0xdeadbeef`, `0x00 0x01`, `[0x0a, 11]`, base64 or `b'raw text'`. The JSON form is base64; the bounds are on their number. */
export function bytes(bounds: Bounds = {}): Type<Uint8Array> {
  checkBounds(bounds);
  const check = (value: Uint8Array | undefined, given: unknown, hint: string): Conversion<Uint8Array> =>
    value ? (checkCount(value.length, bounds, 'bytes') ?? accept(value)) : isNot(given, 'bytes', hint);
  return defineType(
    { kind: 'bytes', label: 'bytes' },
    {
      fromText(text) {
        if (text[0] === '[')
          return check(fromList(text), text, 'Give each byte as 0x00 to 0xff, or 0 to 255.');
        if (/^0x/i.test(text))
          return check(fromHex(text), text, 'Give two hexadecimal digits for each byte.');
        const isRaw = text.length > 2 && text.startsWith("b'") && text.endsWith("'");
        const value = isRaw ? new TextEncoder().encode(text.slice(2, -1)) : fromBase64(text);
        return check(value, text, "Use 0xdeadbeef, 0x00 0x01, base64 or b'raw text'.");
      },
      fromJson: (json) =>
        check(typeof json === 'string' ? fromBase64(json) : undefined, json, 'Send base64.'),
      toJson: toBase64,
      schema: () => ({ type: 'string', contentEncoding: 'base64', pattern: base64.source }),
    },
  );
}
