import { KeyLines } from './key-lines.js';

/** Strings and comments, which hide what is in them; bare keys and values; and the marks that shape a statement. */
const tokens =
  /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|#[^\n]*|(?:\d{4}-\d\d-\d\d (?=\d))?[\w+:.-]+|[[\]{}=,\n]/g;

/** A number or a date in the text. */
export interface BareValue {
  readonly start: number;
  readonly text: string;
}

function keysIn(token: string): string[] {
  return /^["']/.test(token) ? [token.slice(1, -1)] : token.split('.').filter(Boolean);
}

/** Finds in valid TOML what its parser does not keep: the line of each key, and how numbers and dates are written. */
export function scanToml(text: string): { lines: KeyLines; bareValues: BareValue[] } {
  const lines = new KeyLines();
  const bareValues: BareValue[] = [];
  /** The brackets of the arrays and inline tables that are open. */
  const open: string[] = [];
  let table: string[] = [];
  let path: string[] = [];
  let place: 'start' | 'header' | 'key' | 'inline-key' | 'value' = 'start';
  let line = 1;
  for (const { 0: token, index: start } of text.matchAll(tokens)) {
    if (token[0] === '#') continue;
    if (token === '\n') {
      if (place === 'header') table = path;
      if (open.length === 0) place = 'start';
    } else if (token === '=') {
      place = 'value';
    } else if (place === 'start' && token === '[') {
      [place, path] = ['header', []];
    } else if (/^[[\]{},]$/.test(token)) {
      if (place === 'header') continue;
      if (token === '[' || token === '{') open.push(token);
      else if (token !== ',') open.pop();
      place = open.at(-1) === '{' ? 'inline-key' : 'value';
    } else if (place === 'value') {
      if (!/^(["']|true$|false$)/.test(token)) bareValues.push({ start, text: token });
    } else if (place !== 'inline-key') {
      if (place === 'start') [place, path] = ['key', [...table]];
      for (const key of keysIn(token)) {
        path.push(key);
        if (!lines.has(path)) lines.set(path, line);
      }
    }
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
  return { lines, bareValues };
}
