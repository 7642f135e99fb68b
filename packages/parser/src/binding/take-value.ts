import type { Type } from '@virgule/schema';
import { isGnu, type Line } from '../line/line.js';
import { endsBareWith, type Word, wordOf } from '../words/word.js';
import { isPositional, type Parameter } from './parameter.js';

function takesBrackets({ info }: Type<unknown>): boolean {
  if (info.kind === 'list' || info.kind === 'json' || info.kind === 'object' || info.kind === 'bytes')
    return true;
  if (info.kind === 'rest') return takesBrackets(info.item as Type<unknown>);
  return info.members?.some(takesBrackets) ?? false;
}

const isHex = (word: Word): boolean => /^0x[\da-f]+,?$/i.test(word.value);
const couldBeHex = ({ type }: Parameter): boolean => /^(int|bigint|number|bytes)$/.test(type.info.kind);

/** `first` and the words that belong with it, as one. */
function joinWhile(line: Line, first: Word, belongs: (last: Word, next: Word) => boolean): Word {
  const shields = [...(first.shields ?? [])];
  let [last, value] = [first, first.value];
  for (let next = line.wordAt(last.next); next && belongs(last, next); next = line.wordAt(last.next)) {
    for (const at of next.shields ?? []) shields.push(at + value.length + 1);
    value += ` ${next.value}`;
    last = next;
  }
  if (last === first) return first;
  return wordOf(
    value,
    first.start,
    last.end,
    shields.length > 0 ? shields : undefined,
    last.problem,
    last.next,
  );
}

/** The value that starts at `word`. Lists, JSON and bytes may run over several words. */
export function takeValue(
  line: Line,
  word: Word,
  parameter: Parameter,
  positionals: readonly Parameter[],
): Word {
  const { type } = parameter;
  if (type.info.kind === 'bytes' && isHex(word)) {
    // A number that is still to come might be in hexadecimal too.
    const isAlone = !positionals.slice(positionals.indexOf(parameter) + 1).some(couldBeHex);
    return isAlone ? joinWhile(line, word, (_, next) => isHex(next)) : word;
  }
  if (!takesBrackets(type) || (isGnu(line) && !isPositional(parameter))) return word;
  const whole = line.bracketed(word);
  if (type.info.kind !== 'list' || whole !== word) return whole;
  return joinWhile(
    line,
    word,
    (last, next) =>
      endsBareWith(last, ',') &&
      !next.isOperator &&
      (next.shields !== undefined || !/^-\D|:$/.test(next.value)),
  );
}
