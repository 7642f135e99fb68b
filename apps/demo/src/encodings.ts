import { isUtf8 } from 'node:buffer';
import { decodeText, type FileError } from '@virgule/files';
import { t } from '@virgule/schema';

/** The code pages that can be named, in the order in which a search tries them. */
export const codePages = [
  ...['windows-1252', 'windows-1251', 'windows-1250', 'shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp'],
  ...['windows-1253', 'windows-1254', 'windows-1255', 'windows-1256', 'windows-1257', 'windows-1258'],
  ...['windows-874', 'iso-8859-2', 'iso-8859-5', 'iso-8859-15', 'koi8-r', 'koi8-u', 'ibm866'],
];

export const codePage = t.choice(codePages).optional().describe('The code page of what is not Unicode');

/** A file's text, with LF line ends. */
export interface Decoded {
  readonly text: string;
  /** `guess` is Windows-1252 that could be another code page. In `unknown` text, only the ASCII is right. */
  readonly kind: 'unicode' | 'guess' | 'unknown';
  /** What is wrong with the file, if anything is, as in "has a damaged character at line 3". */
  readonly fault?: string;
}

/** Reads bytes in an encoding. Those that it has no character for become `�`. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** Whether bytes are UTF-8 up to a last character that was cut short, as a log is while it is written. */
function isCutShort(bytes: Buffer): boolean {
  const tail = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/.exec(
    bytes.subarray(-3).toString('latin1'),
  )?.[0];
  const whole = bytes.subarray(0, bytes.length - (tail?.length ?? 0));
  if (!tail || !isUtf8(whole)) return false;
  // One byte after plain ASCII may be the end of "café". These ones start many characters, and end few words.
  return tail.length > 1 || /[\xc2\xc3\xd0\xe2\xf0]/.test(tail) || whole.some((byte) => byte > 0x7f);
}

/** What can be made of a file that `decodeText` refused at a line. */
function salvage(bytes: Buffer, line: number): Decoded {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' }[mark];
  const text = decodeAs(encoding ?? 'utf-8', bytes);
  // With no mark, it is damaged UTF-8 if most of what is not ASCII could be read.
  return encoding || countOf(text, /[\u0080-\ufffc]/g) >= countOf(text, /\ufffd/g)
    ? { text, kind: 'unicode', fault: `has a damaged character at line ${line}` }
    : { text, kind: 'unknown', fault: `is in an unknown code page: line ${line} is not UTF-8` };
}

/** Reads all that can be read, where `decodeText` would refuse the file. It throws for binary data and UTF-32. */
export function decodeLeniently(bytes: Buffer, name: string): Decoded {
  const hasZero = bytes.includes(0);
  if (!hasZero && isCutShort(bytes)) {
    const text = decodeAs('utf-8', bytes);
    const line = countOf(text, /\n/g) + 1;
    return { text, kind: 'unicode', fault: `ends in a character that is cut short, at line ${line}` };
  }
  try {
    return { text: decodeText(bytes, { name }), kind: hasZero || isUtf8(bytes) ? 'unicode' : 'guess' };
  } catch (error) {
    const { line } = error as FileError;
    if (line === undefined) throw error;
    return salvage(bytes, line);
  }
}
