import { readExpression } from './expression.js';
import { isLetterAt } from './letters.js';
import { type LineProblem, unclosed } from './problem.js';
import { isSpace, type Source, type Word, wordOf } from './word.js';

const windowsPath = /["'\u201c\u2018]?(?:[a-z]:|\.\.?|\\\\[^\\\s"]+)\\/iy;
const wordEnd = /[,;]?(?:[\s\x85]|$)/y;
const curlyOpeners = '“‘';
const curlyClosers = [/\u201d(?=[,;]?(?:[\s\x85]|$))/g, /\u2019(?=[,;]?(?:[\s\x85]|$))/g];

const isBetweenLetters = (text: string, at: number): boolean =>
  isLetterAt(text, at - 1) && isLetterAt(text, at + 1);

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function startsPath(text: string, at: number): boolean {
  const hasBackslash =
    text[at] === '\\' || text[at + 1] === '\\' || text[at + 2] === '\\' || text[at + 3] === '\\';
  return hasBackslash && matchesAt(windowsPath, text, at);
}

/** Where the curly quote at `at` closes, or -1 if there is none there or it has no partner. */
function curlyEnd({ text, end, closers }: Source, at: number): number {
  const kind = curlyOpeners.indexOf(text[at] as string);
  const closer = curlyClosers[kind];
  if (!closer) return -1;
  let found = closers[kind * 2 + 1] ?? -1;
  if (found <= at || at < (closers[kind * 2] ?? 0)) {
    found = matchesAt(closer, text, at + 1) ? closer.lastIndex - 1 : Infinity;
    closers[kind * 2] = at;
    closers[kind * 2 + 1] = found;
  }
  return found < end ? found : -1;
}

function singleEnd({ text, end }: Source, from: number): number {
  let at = text.indexOf("'", from);
  while (at > from && isBetweenLetters(text, at)) at = text.indexOf("'", at + 1);
  return at < end ? at : -1;
}

function doubleEnd({ text, end }: Source, from: number, escapes: boolean): number {
  for (let at = from; at < end; at++) {
    if (text[at] === '"') return at;
    if (escapes && text[at] === '\\') at++;
  }
  return -1;
}

function isWindows({ dialect }: Source): boolean {
  const { process } = globalThis as { process?: { platform?: string } };
  return dialect === undefined ? process?.platform === 'win32' : dialect === 'windows';
}

/** Where a quoted folder such as `"my dir\"` closes, or -1. Its only other quote is the one that opens it. */
function folderEnd(source: Source, from: number): number {
  const close = doubleEnd(source, from, false);
  const { text } = source;
  const isFolder =
    text[close - 1] === '\\' && text[close - 2] !== '\\' && matchesAt(wordEnd, text, close + 1);
  return isFolder && isWindows(source) ? close : -1;
}

/** Reads the word at `start` in the default or the Windows dialect. */
export function readWord(source: Source, start: number): Word {
  const { text, end } = source;
  for (let at = start; ; at++) {
    const code = at < end ? text.charCodeAt(at) : 32;
    if (code > 39 && code < 0x85 && code !== 92) continue;
    if (isSpace(code)) return wordOf(text.slice(start, at), start, at);
    return readWithQuotes(source, start);
  }
}

function readWithQuotes(source: Source, start: number): Word {
  const { text, end } = source;
  const shields: number[] = [];
  let problem: LineProblem | undefined;
  let value = '';
  let at = start;
  /** Where the bare text that is not yet in `value` begins. */
  let bare = start;
  /** The value after a word's first `=` begins as a word does. */
  let edge = start;
  let isPath = startsPath(text, start);

  const shield = (piece: string, next: number): void => {
    value += text.slice(bare, at);
    shields.push(value.length, value.length + piece.length);
    value += piece;
    at = next;
    bare = next;
  };
  const group = (close: number, closer: string, read: (inside: string) => string): void => {
    if (close < 0) problem = unclosed('quote', at, closer);
    shield(read(text.slice(at + 1, close < 0 ? end : close)), close < 0 ? end : close + 1);
  };
  const endsAt = (index: number): boolean => index >= end || isSpace(text.charCodeAt(index));
  const isEscapable = (char: string): boolean =>
    char === '"' || char === "'" || (isSpace(char.charCodeAt(0)) && !isWindows(source));

  while (!endsAt(at)) {
    const char = text[at] as string;
    if (char === '"' && at === edge && !isPath && folderEnd(source, at + 1) >= 0) {
      group(folderEnd(source, at + 1), '"', String);
    } else if (char === '"') {
      const read = (inside: string): string =>
        isPath || !inside.includes('\\') ? inside : inside.replace(/\\(["\\])/g, '$1');
      group(doubleEnd(source, at + 1, !isPath), '"', read);
    } else if (char === "'" && at === edge + 1 && text[edge] === 'b') {
      // The marks stay in the value, so that bytes read the same from a line as from argv.
      const close = singleEnd(source, at + 1);
      group(close, "'", (inside) => `'${inside}${close < 0 ? '' : "'"}`);
    } else if (char === "'" && (at === edge || !(endsAt(at + 1) || isBetweenLetters(text, at)))) {
      group(singleEnd(source, at + 1), "'", String);
    } else if (char === '\\' && !isPath && at + 1 < end && isEscapable(text[at + 1] as string)) {
      shield(text[at + 1] as string, at + 2);
    } else if (char === '$' && source.expressions && text[at + 1] === '(') {
      const computed = readExpression(source, at);
      problem ??= computed.problem;
      shield(computed.value, computed.end);
    } else if (at === edge && curlyEnd(source, at) >= 0) {
      group(curlyEnd(source, at), '', String);
    } else {
      at++;
      if (char === '=' && edge === start && !isPath) {
        edge = at;
        isPath = startsPath(text, at);
      }
    }
  }
  return wordOf(value + text.slice(bare, at), start, at, shields.length > 0 ? shields : undefined, problem);
}
