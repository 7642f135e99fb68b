import { toJson } from '@virgule/schema';
import { parse, TomlError } from 'smol-toml';
import type { LoadContext } from '../core/load-context.js';
import { checkNesting, entriesOf } from './document.js';
import { type Entry, unreadable } from './entry.js';

/** Strings and comments, which hide what is in them, and the marks that shape a statement. */
const pieces =
  /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|#[^\n]*|[\w-]+|[[\]{}=\n]/g;

/** The line of each key in valid TOML, down to a table's own keys. The parser keeps no positions. */
function linesOf(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  let table: string[] = [];
  let path: string[] = [];
  let place: 'start' | 'header' | 'key' | 'value' = 'start';
  let depth = 0;
  let line = 1;
  for (const [piece] of text.matchAll(pieces)) {
    if (piece === '\n') {
      if (place === 'header') table = path;
      if (depth === 0) place = 'start';
    } else if (piece === '[' || piece === '{') {
      if (place === 'start') [place, path] = ['header', []];
      depth++;
    } else if (piece === ']' || piece === '}') depth--;
    else if (piece === '=') place = 'value';
    else if (place !== 'value' && piece[0] !== '#') {
      if (place === 'start') [place, path] = ['key', [...table]];
      if (path.length < 2) path.push(piece.replace(/^["']|["']$/g, ''));
      if (!lines.has(path.join('\n'))) lines.set(path.join('\n'), line);
    }
    if (piece.includes('\n')) line += piece.split('\n').length - 1;
  }
  return lines;
}

function parseToml(text: string, name: string): unknown {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // After its first line, the message quotes the file.
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    const advice = /value/.test(reason ?? '')
      ? ' (text needs straight quotes, and true and false are lower case)'
      : '';
    throw unreadable(
      name,
      error.line,
      `this is not valid TOML at column ${error.column}: ${reason}${advice}`,
    );
  }
}

export function readToml(text: string, name: string, context: LoadContext): Entry[] {
  const document = parseToml(text, name);
  checkNesting(document, name);
  const lines = linesOf(text);
  const locate = (path: string[]): number => lines.get(path.join('\n')) ?? lines.get(path[0] ?? '') ?? 1;
  // Dates and very large integers become their text.
  return entriesOf(toJson(document) as Record<string, unknown>, locate, context);
}
