// History keeps `***` in a secret's place. When such a line is recalled, the mask must not pass for the value.
import type { Line, LineProblem, Parameter, Use } from '@virgule/parser';
import { mask } from '../base/hide-text.js';
import type { BoundCandidate } from './candidates.js';

/** Whether a command, or a scope around it, has a secret argument or flag. */
export const takesSecret = ({ target: { entry, frame } }: BoundCandidate): boolean =>
  entry.shape.hasSecret || frame.chain.some((scope) => scope.entry.shape.hasSecret);

/** Whether its values are a line of their own, which is masked if it holds a secret. */
const takesLine = ({ target: { entry } }: BoundCandidate): boolean =>
  entry.declared.builtIn === 'alias' || entry.declared.builtIn === 'help';

/** A value that takes in several words may have several masks in it, but always starts with one. */
function isMask(line: Line, { value }: Use): boolean {
  if (!value || !line.text.startsWith(mask, value.start)) return false;
  return /^[\s,]?$/.test(line.text.slice(value.start + mask.length, value.end).charAt(0));
}

const none: readonly never[] = [];

/** Where a line gives a bare mask to a command whose lines get masked. Argv is never recalled, and has no quotes. */
export function maskedUses(
  line: Line,
  chosen: BoundCandidate,
  all: readonly BoundCandidate[],
): readonly Use[] {
  if (line.isArgv || !(all.some(takesSecret) || takesLine(chosen))) return none;
  return chosen.binding.uses.filter((use) => isMask(line, use));
}

function problemFor({ key, name }: Parameter, { start, end }: LineProblem['span']): LineProblem {
  return {
    code: 'missing-argument',
    message: `The value of ${name} was hidden as ${mask}.`,
    hint: `Type it again. To give ${mask} itself, put it in quotes.`,
    span: { start, end },
    details: { parameter: key },
  };
}

/** Whatever else is wrong with a line that has masks. That a mask does not fit its type is no news. */
export function problemsBesideMasks(problems: readonly LineProblem[], masked: readonly Use[]): LineProblem[] {
  const starts = new Set(masked.map(({ value }) => value?.start));
  return problems.filter(({ code, span }) => code !== 'invalid-value' || !starts.has(span.start));
}

/** One problem for each argument or flag that was given a mask, at its first. */
export function maskProblems(masked: readonly Use[]): LineProblem[] {
  const byParameter = new Map<Parameter, LineProblem>();
  for (const { parameter, value } of masked) {
    if (value && !byParameter.has(parameter)) byParameter.set(parameter, problemFor(parameter, value));
  }
  return [...byParameter.values()];
}
