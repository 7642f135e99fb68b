import { type ConversionContext, didYouMean, quoted, suggest } from '@virgule/schema';
import { type LineProblem, type Span, spanOf } from '../words/problem.js';
import type { Word } from '../words/word.js';
import { type Parameter, titleOf } from './parameter.js';
import type { Scan } from './scan.js';
import type { Use } from './use.js';

/** A line may hold millions of stray words; the first few say all there is to say. */
const mostReported = 20;

const parametersOf = ({ own, outer }: Scan): Parameter[] => [own, ...outer].flatMap((one) => one.parameters);

/** A stray word may be part of a secret, so it is not quoted where there is one. */
const hasSecret = (scan: Scan): boolean => parametersOf(scan).some(({ type }) => type.info.secret);

function unknownFlag(scan: Scan, name: string, word: Word): LineProblem {
  const flags = parametersOf(scan).filter(({ kind, type }) => kind !== 'slot' && !type.info.hidden);
  const names = flags.flatMap(({ flag, aliases }) => [flag, ...aliases]).map((flag) => flag.slice(2));
  const candidates = suggest(name.replace(/^-+/, ''), names).map((near) => `--${near}`);
  const own = flags.filter(({ kind }) => kind === 'flag' || kind === 'scope-flag').map(({ flag }) => flag);
  const listed = own.length > 0 && own.length <= 12 ? `Flags: ${own.join(', ')}. ` : '';
  return {
    code: 'unknown-argument',
    message: hasSecret(scan) ? 'There is no such flag.' : `There is no flag ${quoted(name)}.`,
    span: spanOf(word),
    hint: didYouMean(candidates) ?? `${listed}For a value that starts with a dash, put -- before it.`,
    details: { candidates },
  };
}

/** What to do about a `true` or `false` that follows a boolean flag. */
export function straySwitchHint({ uses, line }: Scan, span: Span): string | undefined {
  const text = line.text.slice(span.start, span.end);
  if (!/^(true|false|yes|no|on|off|1|0)$/i.test(text)) return undefined;
  const before = uses.findLast(({ name }) => name && name.end <= span.start);
  if (
    before?.implied !== 'true' ||
    before.parameter.type.info.kind !== 'boolean' ||
    line.text.slice(before.name?.end, span.start).trim()
  )
    return undefined;
  const { flag, name } = before.parameter;
  return `${flag} takes a value only with "=": write ${flag}=${text}, or --no-${name} to turn it off.`;
}

function extraWords(scan: Scan, first: Word): LineProblem {
  const { own, uses, extras } = scan;
  const bare = uses.find(({ parameter, value }) => parameter.type.info.bare && !value)?.parameter;
  const named = uses.find(({ parameter, name }) => name && parameter.kind === 'argument')?.parameter;
  const hint =
    straySwitchHint(scan, first) ??
    (bare && `${bare.flag} takes a value only with "=".`) ??
    (named && `${titleOf(named)} is already given by name.`) ??
    (own.positionals.length > 0 ? 'Put quotes round a value that has spaces.' : 'It takes no arguments.');
  const subject = hasSecret(scan) ? 'This' : quoted(first.value);
  const message = `${subject} is ${extras.length > 1 ? `the first of ${extras.length} words` : 'one word'} too many.`;
  return { code: 'extra-argument', message, span: spanOf(first), hint };
}

/** The words that fit nowhere, and the quotes and brackets that never close. */
export function strayProblems(scan: Scan): LineProblem[] {
  const problems: LineProblem[] = [];
  if (scan.extras.length + scan.unknowns.length === 0 && !scan.uses.some(({ value }) => value?.problem))
    return problems;
  const add = (word: Word | undefined): void => {
    if (!word?.problem || problems.length >= mostReported) return;
    const { code, span, message } = word.problem;
    const quotesInput = message.includes('"') && hasSecret(scan);
    problems.push(
      quotesInput ? { code, span, message: 'This expression cannot be worked out.' } : word.problem,
    );
  };
  for (const { value } of scan.uses) add(value);
  for (const word of scan.extras) add(word);
  for (const { word } of scan.unknowns) add(word);
  for (const { name, word } of scan.unknowns.slice(0, mostReported))
    problems.push(unknownFlag(scan, name, word));
  // A word after an unknown flag is likely its value.
  const [extra] = scan.extras;
  if (extra && !scan.unknowns.some(({ word }) => word.start < extra.start))
    problems.push(extraWords(scan, extra));
  return problems;
}

/** What a parameter takes, for someone who has not given it. */
function expectation(
  { type }: Parameter,
  context: ConversionContext,
): Pick<LineProblem, 'hint'> & { choices?: readonly string[] } {
  const { label, description, choices, secret, env } = type.info;
  const known = secret ? undefined : choices?.(context);
  const listed = known?.length
    ? `Choices: ${known.slice(0, 12).join(', ')}${known.length > 12 ? ', …' : '.'}`
    : undefined;
  const parts = [
    description && `${description.replace(/\.$/, '')}.`,
    secret ? 'It is secret.' : (listed ?? `Expected: ${label}.`),
    env && `It can also be set in ${env}.`,
  ];
  return { hint: parts.filter(Boolean).join(' '), choices: known };
}

function missingProblem(
  parameter: Parameter,
  message: string,
  span: Span,
  context: ConversionContext,
): LineProblem {
  const { hint, choices } = expectation(parameter, context);
  return {
    code: 'missing-argument',
    message,
    span,
    hint,
    details: { parameter: parameter.key, ...(choices ? { choices } : {}) },
  };
}

export function valueless({ parameter, name }: Use, context: ConversionContext): LineProblem {
  return missingProblem(parameter, `${parameter.flag} needs a value.`, spanOf(name as Span), context);
}

/** A problem for each. The first names them all, since it is often the only one that is shown. */
export function missing(
  parameters: readonly Parameter[],
  span: Span,
  contextOf: (parameter: Parameter) => ConversionContext,
): LineProblem[] {
  const titles = parameters.map(titleOf);
  const all = `${titles.slice(0, -1).join(', ')} and ${titles.at(-1)} are missing.`;
  return parameters.map((parameter, at) =>
    missingProblem(
      parameter,
      at === 0 && titles.length > 1 ? all : `${titles[at]} is missing.`,
      span,
      contextOf(parameter),
    ),
  );
}

/** `end` is where the line ends, for when both came from the environment. */
export function conflicting(
  pair: readonly [Parameter, Parameter],
  uses: readonly Use[],
  end: Span,
): LineProblem {
  const useOf = (parameter: Parameter): Use | undefined => uses.find((use) => use.parameter === parameter);
  const [first, second] = pair.map((parameter) => {
    const use = useOf(parameter);
    if (!use) return `${titleOf(parameter)} (set in ${parameter.type.info.env})`;
    return use.implied === 'false' ? `--no-${parameter.name}` : titleOf(parameter);
  });
  const use = useOf(pair[1]) ?? useOf(pair[0]);
  return {
    code: 'invalid-value',
    message: `${second} cannot be used with ${first}.`,
    span: spanOf(use?.name ?? use?.value ?? end),
    hint: 'Give only one of them.',
    details: { parameter: pair[1].key },
  };
}

export function duplicate({ parameter, name, value }: Use): LineProblem {
  return {
    code: 'duplicate-argument',
    message: `${titleOf(parameter)} is given twice.`,
    span: spanOf((name ?? value) as Span),
    details: { parameter: parameter.key },
  };
}
