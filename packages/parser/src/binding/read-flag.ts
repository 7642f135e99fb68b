import type { Line } from '../line/line.js';
import { isLetterAt } from '../words/letters.js';
import { bareLength, isSpace, type Word } from '../words/word.js';
import type { Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import type { Signature } from './signature.js';
import { takeValue } from './take-value.js';
import { type Use, useOf } from './use.js';

/** A dashed word and the value that it takes. */
export interface Flag {
  readonly uses: readonly Use[];
  /** Where the line goes on. */
  readonly next: number;
  /** The name that nothing answers to. */
  readonly unknown?: string;
}

export function findParameter(
  name: string,
  own: ParameterTable,
  outer: readonly Signature[],
): Parameter | undefined {
  let found = own.find(name);
  for (let at = 0; !found && at < outer.length; at++) found = outer[at]?.find(name);
  return found;
}

/** The `--name` or `-letters` that a word starts with, unless the word is a value. */
function dashedName(word: Word): string | undefined {
  const { value } = word;
  if (value.charCodeAt(0) !== 45 || bareLength(word) < 2) return undefined;
  if (value[1] !== '-') return /^-[a-z]/i.test(value) ? value.slice(0, 2) : undefined;
  if (!isLetterAt(value, 2) && value[2] !== '_') return undefined;
  let end = 3;
  for (; end < value.length && value.charCodeAt(end) !== 61; end++)
    if (isSpace(value.charCodeAt(end))) return undefined;
  return bareLength(word) > end ? value.slice(0, end) : undefined;
}

function withValue(
  line: Line,
  word: Word,
  parameter: Parameter,
  nameLength: number,
  own: ParameterTable,
  outer: readonly Signature[],
): Use {
  const hasEquals = word.value[nameLength] === '=' && bareLength(word) > nameLength;
  const length = hasEquals ? nameLength + 1 : nameLength;
  const name = { start: word.start, end: word.start + length };
  let first: Word | undefined;
  if (hasEquals || name.end < word.end) first = line.rest(word, length);
  else {
    first = line.wordAt(word.next);
    const other = first && dashedName(first);
    const isFlag = other !== undefined && (own.catchAllFlag || findParameter(other, own, outer));
    if (isFlag || first?.isOperator || (first?.value === '--' && !first.shields)) first = undefined;
  }
  return useOf(parameter, name, first && takeValue(line, first, parameter, own.positionals));
}

const isSwitch = ({ type }: Parameter): boolean => type.info.kind === 'boolean';

const flagOf = (word: Word, uses: Use[]): Flag => ({
  uses,
  next: uses[uses.length - 1]?.value?.next ?? word.next,
});

/** Reads `word` as a flag, or as several one-letter ones. Gives nothing if it is a value. */
export function readFlag(
  line: Line,
  word: Word,
  own: ParameterTable,
  outer: readonly Signature[],
): Flag | undefined {
  const name = dashedName(word);
  if (name === undefined) return undefined;
  const { value, start, end, next } = word;
  const parameter = findParameter(name, own, outer);

  if (!parameter && own.catchAllFlag && !/^(-h|--help)$/.test(value)) {
    const whole = /^[^=]*/.exec(value)?.[0] ?? value;
    const use = withValue(line, word, own.catchAllFlag, Math.min(whole.length, bareLength(word)), own, outer);
    return flagOf(word, [{ ...use, implied: `${whole.replace(/^-+/, '')}=${use.value?.value ?? 'true'}` }]);
  }
  if (name[1] === '-') {
    if (parameter && isSwitch(parameter) && value === name) {
      return flagOf(word, [useOf(parameter, { start, end }, undefined, 'true')]);
    }
    if (parameter) return flagOf(word, [withValue(line, word, parameter, name.length, own, outer)]);
    const negated = /^--no[-_]/.test(name) && findParameter(`--${name.slice(5)}`, own, outer);
    return negated && isSwitch(negated) && value === name
      ? flagOf(word, [useOf(negated, { start, end }, undefined, 'false')])
      : { uses: [], next, unknown: name };
  }

  const uses: Use[] = [];
  for (let at = 1; at < value.length; at++) {
    const letter = at < bareLength(word) ? findParameter(`-${value[at]}`, own, outer) : undefined;
    if (!letter) return /\s/.test(value) ? undefined : { uses: [], next, unknown: value.split('=', 1)[0] };
    const span = { start: at === 1 ? start : start + at, end: start + at + 1 };
    if (isSwitch(letter) && value[at + 1] !== '=') uses.push(useOf(letter, span, undefined, 'true'));
    else {
      const use = withValue(line, word, letter, at + 1, own, outer);
      return flagOf(word, [...uses, { ...use, name: { start: span.start, end: use.name?.end ?? span.end } }]);
    }
  }
  return flagOf(word, uses);
}
