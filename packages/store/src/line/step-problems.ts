// What is wrong with one command of a line.
import type { Binding, LineProblem, Use } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import { isModeOrRoute } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import type { BoundCandidate } from './candidates.js';
import type { Grammar } from './grammar.js';
import { maskProblems, problemsBesideMasks } from './masked-values.js';
import type { Match } from './match.js';
import {
  ambiguousWord,
  commandSpan,
  deniedCommand,
  unfinishedCommand,
  unknownCommand,
} from './name-errors.js';
import { withSharedChoices } from './shared-choices.js';
import { usageOf } from './usage.js';

/** A better hint than the parser's, which knows nothing of scopes and processes. */
function hintFor(
  grammar: Grammar,
  { line }: Match,
  target: Target,
  { code, span }: LineProblem,
): string | undefined {
  if (code === 'extra-argument' && isModeOrRoute(target.entry))
    return 'Enter it first, with a line of its own.';
  if (code !== 'unknown-argument') return undefined;
  const [flag = ''] = line.text.slice(span.start, span.end).split('=', 1);
  if (!grammar.globalFlags.some((signature) => signature.find(flag))) return undefined;
  return `It is given when ${grammar.syntax.appName} is started, not at its prompt or in a script.`;
}

/** The problems of a line that names a command: that it may not run, or else what is wrong with its arguments. */
export function commandProblems(
  grammar: Grammar,
  match: Match,
  { target, denial, depth, binding }: BoundCandidate,
  { masked, candidates }: { readonly masked: readonly Use[]; readonly candidates: readonly BoundCandidate[] },
): CommandError[] {
  if (denial)
    return [{ ...deniedCommand(grammar, target, denial, match.line), span: commandSpan(match, depth) }];
  if (binding.help || (binding.problems.length === 0 && masked.length === 0)) return [];
  const usage = usageOf(grammar, target, match.line);
  return [...maskProblems(masked), ...problemsBesideMasks(binding.problems, masked)].map((own) => {
    const problem = withSharedChoices(own, candidates);
    const hint = hintFor(grammar, match, target, problem);
    return refusal({ ...problem, ...(hint ? { hint } : {}), details: { ...problem.details, usage } });
  });
}

/** The problems of a line that names no command. `binding` has read its flags, and takes all else for strays. */
export function nameProblems(grammar: Grammar, match: Match, binding: Binding): CommandError[] {
  const { word } = match.last;
  if (match.limit) {
    const message = `The command's name goes past the ${match.limit}.`;
    return [refusal({ code: 'limit', message, span: commandSpan(match, match.stages.length) })];
  }
  if (word?.problem) return [refusal(word.problem)];
  if (word && match.tie) return [ambiguousWord(match, word, match.tie)];

  const badFlags = binding.problems.filter(
    ({ code }) => code !== 'extra-argument' && code !== 'missing-argument',
  );
  const isBadFlag = badFlags.some(({ span }) => span.start === word?.start);
  const isHelp = word && !word.shields && binding.help?.start === word.start;
  if (word && !isBadFlag && !isHelp) return [unknownCommand(grammar, match, word)];
  if (binding.help) return [];

  const flagsWithoutValue = binding.problems.filter(
    ({ code, span }) => code === 'missing-argument' && span.end > span.start,
  );
  const flagProblems = [...badFlags, ...flagsWithoutValue].map(refusal);
  const hasName = match.stages.length > 1 || word !== undefined;
  return flagProblems.length === 0 && hasName ? [unfinishedCommand(grammar, match)] : flagProblems;
}
