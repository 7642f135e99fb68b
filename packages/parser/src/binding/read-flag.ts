import type { ConversionContext, Type } from '@virgule/schema';
import { isGnu, type Line } from '../line/line.js';
import { isLetterAt } from '../words/letters.js';
import { bareLength, isSpace, type Word } from '../words/word.js';
import { isSwitch, type Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import type { Signature } from './signature.js';
import { takeValue } from './take-value.js';
import { type Use, useOf } from './use.js';

/** The flags that a word may be one of. */
export interface FlagScope {
  readonly own: ParameterTable;
  readonly outer: readonly Signature[];
  /** Set where a command's keywords may follow, so that a flag takes no more words than it must. */
  readonly isAmongKeywords?: boolean;
  /** What computed choices can see. */
  readonly context?: ConversionContext;
}

/** A dashed word and the values that it takes. */
export interface Flag {
  readonly uses: readonly Use[];
  /** Where the line goes on. */
  readonly next: number;
  /** The name that nothing answers to. */
  readonly unknown?: string;
}

const negativeNumber = /^-(\d+\.?\d*(e[+-]?\d+)?|0x[\da-f]+)$/i;

export function findParameter(name: string, { own, outer }: FlagScope): Parameter | undefined {
  let found = own.find(name);
  for (let at = 0; !found && at < outer.length; at++) found = outer[at]?.find(name);
  return found;
}

export const isHelpWord = ({ value, shields }: Word): boolean =>
  !shields && (value === '-h' || value === '--help');

/** The `--name` or `-x` that a word starts with, unless the word is a value. A digit counts only if it is declared. */
function dashedName(word: Word, scope: FlagScope): string | undefined {
  const { value } = word;
  if (value[0] !== '-' || bareLength(word) < 2) return undefined;
  if (value[1] !== '-') {
    const name = value.slice(0, 2);
    return /^-[a-z]/i.test(name) || (/^-\d/.test(name) && findParameter(name, scope)) ? name : undefined;
  }
  if (!isLetterAt(value, 2) && value[2] !== '_') return undefined;
  let end = 3;
  for (; end < value.length && value[end] !== '='; end++)
    if (isSpace(value.charCodeAt(end))) return undefined;
  return bareLength(word) > end ? value.slice(0, end) : undefined;
}

function hasChoice({ info }: Type<unknown>, text: string, context: ConversionContext | undefined): boolean {
  const inner = info.item ? [info.item] : (info.members ?? []);
  const isSame = (key: string): boolean =>
    key === text || (info.ignoreCase === true && key.toLowerCase() === text.toLowerCase());
  return info.choices?.(context ?? {})?.some(isSame) ?? inner.some((type) => hasChoice(type, text, context));
}

/** Whether a dashed word, such as `-inf`, is one of a parameter's choices rather than a flag's whole name. */
export function isDashedChoice({ value }: Word, { type }: Parameter, scope: FlagScope): boolean {
  return value[0] === '-' && hasChoice(type, value, scope.context) && !findParameter(value, scope);
}

const endsValues = (word: Word): boolean => word.isOperator || (word.value === '--' && !word.shields);

/**
 * Whether a word can be the value that a flag needs. Another flag cannot, but an unknown dashed word can.
 * In GNU argv, as for getopt, any word can but a request for help.
 */
function canBeValue(line: Line, word: Word, parameter: Parameter, scope: FlagScope): boolean {
  if (isGnu(line)) return !isHelpWord(word);
  const name = dashedName(word, scope);
  if (name === undefined) return !endsValues(word);
  if (negativeNumber.test(word.value) || isDashedChoice(word, parameter, scope)) return true;
  return !scope.own.catchAllFlag && !findParameter(name, scope) && !isHelpWord(word);
}

/** Whether a word can be a value that a flag could do without. */
function canBeOptionalValue(word: Word, parameter: Parameter, scope: FlagScope): boolean {
  if (scope.isAmongKeywords || endsValues(word)) return false;
  return dashedName(word, scope) === undefined || isDashedChoice(word, parameter, scope);
}

/** The uses of a flag that takes a value, and whose name is the first `nameLength` characters of `word`. */
function withValues(
  line: Line,
  word: Word,
  parameter: Parameter,
  nameLength: number,
  scope: FlagScope,
): Use[] {
  const { positionals, pairs } = scope.own;
  const { bare, variadic } = parameter.type.info;
  const hasEquals = word.value[nameLength] === '=' && bareLength(word) > nameLength;
  const length = hasEquals ? nameLength + 1 : nameLength;
  const name = { start: word.start, end: word.start + length };
  if (hasEquals || name.end < word.end)
    return [useOf(parameter, name, takeValue(line, line.rest(word, length), parameter, positionals))];
  const first = line.wordAt(word.next);
  // Where an argument could take the next word, an optional value needs its `=`.
  const isTaken =
    first &&
    (bare
      ? positionals.length === 0 && !pairs && canBeOptionalValue(first, parameter, scope)
      : canBeValue(line, first, parameter, scope));
  if (!isTaken) return [useOf(parameter, name)];
  let value = takeValue(line, first, parameter, positionals);
  const uses = [useOf(parameter, name, value)];
  while (variadic) {
    const next = line.wordAt(value.next);
    if (!next || !canBeOptionalValue(next, parameter, scope)) break;
    value = takeValue(line, next, parameter, positionals);
    uses.push(useOf(parameter, undefined, value));
  }
  return uses;
}

const flagOf = (word: Word, uses: Use[]): Flag => ({
  uses,
  next: uses[uses.length - 1]?.value?.next ?? word.next,
});

function readLong(line: Line, word: Word, name: string, scope: FlagScope): Flag {
  const { value, start, end, next } = word;
  const parameter = findParameter(name, scope);
  if (parameter && isSwitch(parameter) && value === name)
    return flagOf(word, [useOf(parameter, { start, end }, undefined, 'true')]);
  if (parameter) return flagOf(word, withValues(line, word, parameter, name.length, scope));
  const negated = /^--no[-_]/.test(name) && findParameter(`--${name.slice(5)}`, scope);
  return negated && isSwitch(negated) && value === name
    ? flagOf(word, [useOf(negated, { start, end }, undefined, 'false')])
    : { uses: [], next, unknown: name };
}

/** Reads `-abc` as switches, up to one that takes the rest of the word, or the next, as its value. */
function readShorts(line: Line, word: Word, scope: FlagScope): Flag | undefined {
  const { value, start, next } = word;
  const uses: Use[] = [];
  for (let at = 1; at < value.length; at++) {
    const letter = at < bareLength(word) ? findParameter(`-${value[at]}`, scope) : undefined;
    if (!letter)
      return /\s/.test(value) || negativeNumber.test(value)
        ? undefined
        : { uses: [], next, unknown: value.split('=', 1)[0] };
    const span = { start: at === 1 ? start : start + at, end: start + at + 1 };
    if (isSwitch(letter) && value[at + 1] !== '=') uses.push(useOf(letter, span, undefined, 'true'));
    else {
      const [use, ...more] = withValues(line, word, letter, at + 1, scope) as [Use, ...Use[]];
      return flagOf(word, [
        ...uses,
        { ...use, name: { start: span.start, end: use.name?.end ?? span.end } },
        ...more,
      ]);
    }
  }
  return flagOf(word, uses);
}

/** Reads any dashed name as one of the pairs of `catchAll`. */
function readAsPair(line: Line, word: Word, catchAll: Parameter, scope: FlagScope): Flag {
  const [name = ''] = word.value.split('=', 1);
  const [use] = withValues(line, word, catchAll, Math.min(name.length, bareLength(word)), scope) as [Use];
  return flagOf(word, [{ ...use, implied: `${name.replace(/^-+/, '')}=${use.value?.value ?? 'true'}` }]);
}

/** Reads `word` as a flag, or as several one-letter ones. Gives nothing if it is a value. */
export function readFlag(line: Line, word: Word, scope: FlagScope): Flag | undefined {
  const name = dashedName(word, scope);
  if (name === undefined) return undefined;
  const { catchAllFlag } = scope.own;
  if (catchAllFlag && !findParameter(name, scope) && !isHelpWord(word))
    return readAsPair(line, word, catchAllFlag, scope);
  return name[1] === '-' ? readLong(line, word, name, scope) : readShorts(line, word, scope);
}
