import { isGnu, type Line, readLine } from '../line/line.js';
import { escaped, quote } from '../line/quote.js';
import type { Span } from '../words/problem.js';
import { isSpace, type Word, wordOf } from '../words/word.js';
import { itemsOf } from './convert.js';
import type { Focus } from './focus.js';
import { itemAt } from './list-item.js';
import { isPositional, isRepeatable, type Parameter } from './parameter.js';
import type { Scan } from './scan.js';
import { isOneQuote } from './take-text.js';
import { takeValue } from './take-value.js';
import type { Use } from './use.js';

/** What a bare word could be taken for: a flag, a name, a list, or the end of a named value. */
const likeSyntax = /^-(?!\.?\d)|^[[{]|^[^=]+=|[:,]$/;

function atWord(line: Line, word: Span & Partial<Word>, cursor: number): Omit<Focus, 'names'> {
  const { start } = word;
  const typed = line.text.slice(start, cursor);
  if (line.isArgv) return { start, end: word.end, text: typed, write: String };
  const { dialect } = line.options;
  // An open quote has swallowed whatever follows the cursor, which is not to be replaced.
  const end = word.problem ? cursor : word.end;
  const gap = word.problem && end < line.text.length && !isSpace(line.text.charCodeAt(end)) ? ' ' : '';
  return {
    start,
    end,
    text: readLine(typed, { dialect }).wordAt(0)?.value ?? '',
    write: (value) => quote(value, { dialect, always: likeSyntax.test(value) }) + gap,
  };
}

/** The first way of writing a value that reads back as it should, between what stands before and after. */
function firstThatReads(
  line: Line,
  value: string,
  [before, after]: readonly [string, string],
  reads: (trial: Line, first: Word) => boolean,
): string | undefined {
  const options = { ...line.options, cursor: undefined };
  const always = quote(value, { dialect: options.dialect, always: true });
  return [value, always, escaped(value), JSON.stringify(value), `'${value}'`, `""${escaped(value)}`].find(
    (written) => {
      const text = before + written + after;
      const trial = readLine(line.isArgv ? [text] : text, options);
      const first = trial.wordAt(0);
      return first !== undefined && !first.isOperator && reads(trial, first);
    },
  );
}

function inList(line: Line, use: Use, list: Word, cursor: number): Omit<Focus, 'names'> {
  const item = itemAt(line.text, list, cursor);
  const around = [line.text.slice(list.start, item.start), item.isBracketed ? ']' : ''] as const;
  const write = (value: string): string | undefined =>
    firstThatReads(line, value, around, (trial, first) => {
      const whole = takeValue(trial, first, use.parameter, []);
      const isValue =
        line.isArgv ||
        first.shields?.[0] === 0 ||
        item.isBracketed ||
        !likeSyntax.test(first.value.replace(/,$/, ''));
      const isWhole = whole.end === trial.text.length && !whole.problem && !trial.text.endsWith('\\');
      return Boolean(isValue) && isWhole && itemsOf(trial, { ...use, value: whole }).at(-1) === value;
    });
  return { ...atWord(line, item, cursor), write };
}

function inText(line: Line, text: Word, cursor: number): Omit<Focus, 'names'> {
  const { start, end } = text;
  const write = (value: string): string | undefined =>
    line.isArgv || (!text.shields && !/^$|^[\s\x85"'\u201c\u2018;|&\\-]|[\s\x85](-|$)/.test(value))
      ? value
      : firstThatReads(
          line,
          value,
          ['', ''],
          (trial, first) => isOneQuote(trial, first) && first.value === value,
        );
  return text.shields
    ? { ...atWord(line, text, cursor), write }
    : { start, end, text: line.text.slice(start, cursor), write };
}

function atValue(line: Line, use: Use, value: Word, cursor: number): Omit<Focus, 'names'> {
  const { parameter } = use;
  const { kind, item = parameter.type } = parameter.type.info;
  if (kind === 'text' && !use.name) return { ...inText(line, value, cursor), parameter, type: item };
  if (kind === 'list' && !(isGnu(line) && !isPositional(parameter)))
    return { ...inList(line, use, value, cursor), parameter, type: item };
  const whole = atWord(line, value, cursor);
  const key = kind === 'pairs' ? /^[^\s="']+=/.exec(line.text.slice(value.start, cursor))?.[0] : undefined;
  if (key) return { ...atWord(line, line.rest(value, key.length), cursor), parameter, type: item };
  if (kind !== 'pairs') return { ...whole, parameter, type: item };
  const write = (pair: string): string | undefined =>
    /^[\w.-]+=[\w.-]*$/.test(pair) ? pair : whole.write(pair);
  return { ...whole, write, parameter, type: parameter.type };
}

export function focusOf(scan: Scan): Focus | undefined {
  const { line, uses, own, outer, namesEnd, passesFrom } = scan;
  const { text } = line;
  const { cursor } = line.options;
  if (cursor === undefined) return undefined;
  const holds = (span: Span | undefined): boolean =>
    span !== undefined && span.start <= cursor && cursor <= span.end;
  const use = uses.find(({ value }) => holds(value)) ?? uses.find(({ name }) => holds(name));
  const given = new Set(uses.flatMap((other) => (other === use ? [] : [other.parameter])));
  const isExcluded = (parameter: Parameter): boolean =>
    own.rules?.conflicts.some(
      (group) => group.includes(parameter) && group.some((other) => other !== parameter && given.has(other)),
    ) ?? false;
  const takesNames = cursor <= Math.min((namesEnd ?? Infinity) + 2, passesFrom ?? Infinity);
  const names = (takesNames ? [own, ...outer] : []).flatMap((signature) =>
    signature.parameters.filter(
      (parameter) =>
        parameter.kind !== 'slot' &&
        !parameter.type.info.hidden &&
        !isExcluded(parameter) &&
        signature.find(parameter.flag) === parameter &&
        (!given.has(parameter) ||
          ((isRepeatable(parameter) || parameter.type.info.kind === 'count') && !isPositional(parameter))),
    ),
  );

  const allowsHelp = takesNames && !own.find('--help');

  if (scan.partialName) return { ...atWord(line, scan.partialName, cursor), names, needsColon: true };
  if (use?.value && holds(use.value)) {
    const focus = atValue(line, use, use.value, cursor);
    // A value that could be left out may give way to the next flag.
    const isOptional = use.parameter.type.info.bare && use.name && use.name.end < use.value.start;
    if (use.name || use.parameter.kind === 'slot') return { ...focus, names: isOptional ? names : [] };
    const isWhole = focus.start === use.value.start;
    if (use.parameter.type.info.kind !== 'text')
      return { ...focus, names: isWhole ? names : [], allowsHelp: allowsHelp && isWhole };
    const flags = names.filter((parameter) => !isPositional(parameter));
    const start = Math.max(text.lastIndexOf(' ', cursor - 1) + 1, focus.start);
    const isLastWord = cursor === use.value.end && text[start] === '-' && !use.value.shields;
    return isLastWord && (start === focus.start || text[start + 1] === '-')
      ? {
          ...atWord(line, { start, end: cursor }, cursor),
          names: flags,
          parameter: use.parameter,
          allowsHelp: allowsHelp && start === focus.start,
        }
      : { ...focus, names: focus.text === '' ? flags : [] };
  }
  if (use?.name) {
    const { name, parameter } = use;
    if (text[name.start] === '-') {
      const end = text[name.end - 1] === '=' ? name.end - 1 : name.end;
      return { ...atWord(line, { start: name.start, end }, cursor), names, parameter, allowsHelp };
    }
    if (use.value || cursor < name.end) return { ...atWord(line, name, cursor), names: [], parameter };
    const focus = atValue(line, use, wordOf('', cursor, cursor), cursor);
    return { ...focus, names: [], write: (value) => focus.write(value)?.replace(/^/, ' ') };
  }
  const dashes = namesEnd === undefined ? undefined : { start: namesEnd, end: namesEnd + 2 };
  const stray = [...scan.extras, ...scan.unknowns.map(({ word }) => word), scan.help, dashes].find(holds);
  return stray && { ...atWord(line, stray, cursor), names, allowsHelp };
}
