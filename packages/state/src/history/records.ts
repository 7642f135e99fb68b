import { isUtf8 } from 'node:buffer';
import { decodeText } from '@virgule/files';
import { hasHeader, headerOf, isRecord } from '../disk/header.js';

/** The first line of a history file. */
export const header = `${JSON.stringify(headerOf('history'))}\n`;

/** An entry, and its line in the file, which may say more. */
export interface HistoryRecord {
  readonly line: string;
  readonly text: string;
}

export function recordOf(line: string, at: string): HistoryRecord {
  return { line, text: JSON.stringify({ line, at }) };
}

function decoded(bytes: Buffer): string | undefined {
  try {
    return decodeText(bytes);
  } catch {
    return undefined;
  }
}

/** Damage that makes the whole undecodable, such as a run of zero bytes, is confined to its own lines. */
function linesOf(bytes: Buffer): (string | undefined)[] {
  const start = bytes.toString('hex', 0, 4);
  const isLittle = /^(fffe7b00|7b002200)/.test(start);
  if (isLittle || /^(feff007b|007b0022)/.test(start)) {
    const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (isLittle ? pairs : pairs.swap16()).toString('utf16le').split(/[\n\r\0]/);
  }
  if (isUtf8(bytes)) return bytes.toString().split(/[\n\r\0]/);
  return bytes
    .toString('latin1')
    .split(/[\n\r\0]+/)
    .map((line) => decoded(Buffer.from(line, 'latin1')));
}

function parsed(text: string | undefined): unknown {
  try {
    return text?.startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads what can be read, dropping immediate repeats. Only a header from a newer version throws. */
export function readRecords(file: string, bytes: Buffer): { records: HistoryRecord[]; damaged: number } {
  const records: HistoryRecord[] = [];
  let damaged = 0;
  for (const raw of linesOf(bytes)) {
    const text = raw?.trim();
    if (text === '') continue;
    const json = parsed(text);
    if (text !== undefined && isRecord(json) && typeof json.line === 'string') {
      if (json.line !== records.at(-1)?.line) records.push({ line: json.line, text });
    } else if (!hasHeader(file, json, 'history')) {
      damaged++;
    }
  }
  return { records, damaged };
}
