import { isUtf8 } from 'node:buffer';
import { fileError } from './file-error.js';

/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20's own decoder gets wrong. */
const windowsMarks = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Signs of another encoding: unassigned bytes, runs that no Western word has, UTF-8 and Shift-JIS. */
const notWindows =
  /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{5}|[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\x82\x83\x88\x89\x98][@-\xfc][\x82-\x9f][@-\xfc]|[\x88-\x8e][\xa1-\xfc][\x82-\x9f][@-\xfc]/;

function strictly(encoding: 'utf-8' | 'utf-16le' | 'utf-16be', bytes: Uint8Array): string | undefined {
  try {
    if (encoding === 'utf-16be') return strictly('utf-16le', Buffer.from(bytes).swap16());
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The share of control characters at the start of a text, leaving out those that logs hold. */
function controlShare(text: string): number {
  const length = Math.min(text.length, 1024);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 7 || (code > 13 && code < 26) || (code > 27 && code < 32)) count++;
  }
  return count / Math.max(length, 8);
}

/** UTF-16 with no mark: its spaces, digits and line ends put zero bytes on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  let first = 0;
  let second = 0;
  const length = Math.min(bytes.length, 8192);
  for (let index = 0; index < length; index += 2) {
    if (bytes[index] === 0) first++;
    if (bytes[index + 1] === 0) second++;
  }
  const most = Math.max(first, second);
  if (most < 2 * Math.min(first, second)) return undefined;
  const text = strictly(second > first ? 'utf-16le' : 'utf-16be', bytes);
  if (text === undefined || text.includes('\0') || controlShare(text) > 0.02) return undefined;
  return most * 4 >= length || (most > 1 && text.includes('\n')) ? text : undefined;
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;

function firstLineNotUtf8(bytes: Buffer): number {
  for (let [start, line] = [0, 1]; ; line++) {
    const end = bytes.indexOf('\n', start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

/** The line of the first half of a surrogate pair that stands alone, or else the last line. */
function firstLineNotUtf16(bytes: Buffer, isBigEndian: boolean): number {
  const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (isBigEndian ? pairs.swap16() : pairs).toString('utf16le');
  return lineAt(text, /\p{Cs}|$/u.exec(text)?.index ?? 0);
}

function decode(bytes: Uint8Array, name: string): string {
  const refuse = (fault: string, line?: number): never => {
    throw fileError('encoding', `${name} ${fault}.`, { hint: 'Save it again as UTF-8.', line });
  };
  const binary = (): never => {
    throw fileError('binary', `${name} holds binary data, not text.`, { hint: 'Choose a text file.' });
  };
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = buffer.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return refuse('is UTF-32, which cannot be read');
  if (mark.startsWith('fffe') || mark.startsWith('feff')) {
    const text = strictly(mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be', bytes);
    if (text !== undefined) return text.includes('\0') ? binary() : text;
    const line = firstLineNotUtf16(buffer, mark.startsWith('feff'));
    return refuse(`is UTF-16 that is damaged or cut short at line ${line}`, line);
  }
  if (buffer.includes(0)) return unmarkedUtf16(bytes) ?? binary();
  const text = strictly('utf-8', bytes);
  if (text !== undefined) return controlShare(text) > 0.3 ? binary() : text;
  if (mark.startsWith('efbbbf')) {
    const line = firstLineNotUtf8(buffer);
    return refuse(`is UTF-8 that is damaged or cut short at line ${line}`, line);
  }
  const latin = buffer.toString('latin1');
  if (controlShare(latin) > 0.02) return binary();
  const stray = latin.search(notWindows);
  if (stray >= 0) {
    // Up to the later of the two, one encoding or the other still fits.
    const line = Math.max(lineAt(latin, stray), firstLineNotUtf8(buffer));
    return refuse(
      `has an unknown or mixed encoding at line ${line}: not UTF-8, UTF-16 or Windows-1252`,
      line,
    );
  }
  return latin.replace(/[\x80-\x9f]/g, (byte) => windowsMarks.charAt(byte.charCodeAt(0) - 0x80));
}

/**
 * Decodes a file's bytes: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
 * Line ends become LF. Binary data and other encodings throw a `FileError` that uses `name`.
 */
export function decodeText(bytes: Uint8Array, options: { readonly name?: string } = {}): string {
  const text = decode(bytes, options.name ?? 'The file');
  if (!text.includes('\r')) return text;
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}
