import type { Line } from '../line/line.js';
import { isSpace, type Word, wordOf } from '../words/word.js';
import { isPositional } from './parameter.js';
import { type FlagScope, readFlag } from './read-flag.js';

/** After this many dashed words that lead to no flags at the end, none before them will. It keeps the cost linear. */
const mostMisses = 32;

/** Whether a word is the empty one that a cursor makes. */
const isCursorGap = (line: Line, word: Word): boolean => word.start === word.end && !line.isArgv;

export function isOneQuote(line: Line, { shields, problem, value, start }: Word): boolean {
  const isWhole = shields?.length === 2 && shields[0] === 0 && shields[1] === value.length;
  return isWhole && !problem && `"'“‘`.includes(line.text[start] as string);
}

/** Where each dashed word after `first` starts. Typed text is not split into words, since its quotes may be stray. */
function dashesAfter(line: Line, first: Word): number[] {
  const starts: number[] = [];
  if (line.isArgv) {
    for (let word = line.wordAt(first.next); word; word = line.wordAt(word.next)) {
      if (word.value[0] === '-') starts.push(word.start);
    }
    return starts;
  }
  const { text } = line;
  const from = isOneQuote(line, first) ? first.end : first.start + 1;
  for (let at = text.indexOf('-', from); at >= 0; at = text.indexOf('-', at + 1)) {
    if (isSpace(text.charCodeAt(at - 1))) starts.push(at);
  }
  return starts;
}

/** Where the flags that end the line begin, if there are any. */
function trailingFlags(line: Line, first: Word, scope: FlagScope): number | undefined {
  const leadToEnd = new Set<number>();
  let earliest: number | undefined;
  let misses = 0;
  for (const start of dashesAfter(line, first).reverse()) {
    const flag = readFlag(line, line.wordAt(start) as Word, scope);
    const isSound = flag?.uses.every(({ parameter, value }) => {
      const isBeingTyped = value?.end === line.options.cursor;
      return !isPositional(parameter) && (!value?.problem || isBeingTyped);
    });
    let after = flag && flag.unknown === undefined && isSound ? line.wordAt(flag.next) : first;
    if (after && after !== first && isCursorGap(line, after)) after = line.wordAt(after.next);
    if (!after || leadToEnd.has(after.start)) {
      leadToEnd.add(start);
      [earliest, misses] = [start, 0];
    } else if (++misses > mostMisses) break;
  }
  return earliest;
}

/** The rest of the line from `first`, as typed, less any flags at its very end. Without a scope, no flag counts. */
export function takeText(line: Line, first: Word, scope?: FlagScope): Word {
  const { text, options } = line;
  const flagsAt = scope && trailingFlags(line, first, scope);
  let end = flagsAt ?? text.length;
  if (line.isArgv) end -= flagsAt === undefined ? 0 : 1;
  else while (end > first.start && end !== options.cursor && isSpace(text.charCodeAt(end - 1))) end--;
  const next = flagsAt ?? text.length + 1;
  return end === first.end && isOneQuote(line, first)
    ? { ...first, next }
    : wordOf(text.slice(first.start, end), first.start, end, undefined, undefined, next);
}
