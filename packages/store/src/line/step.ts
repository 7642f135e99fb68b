import { type Binding, createSignature, type Line, type Signature, type Use } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { errorOf } from '../base/failure.js';
import { type BoundCandidate, bindCandidate, candidatesOf } from './candidates.js';
import { choose } from './choose.js';
import { type Grammar, globalFlagsFor } from './grammar.js';
import { maskedUses } from './masked-values.js';
import { type AliasBudget, type Match, matchLine, scopeFlagsAt } from './match.js';
import { ambiguousLine, commandSpan } from './name-errors.js';
import { commandProblems, nameProblems } from './step-problems.js';

/** One command of a line, read but not run. Its spans are in `match.line`. */
export interface Step {
  /** What it was read by. */
  readonly grammar: Grammar;
  readonly match: Match;
  /** Where it starts, at its prefix if it has one. */
  readonly start: number;
  /** Every way to read it, likeliest first. */
  readonly candidates: readonly BoundCandidate[];
  /** The one to run, or that its problems are about; nothing if no command is named. */
  readonly chosen: BoundCandidate | undefined;
  /** Without a command, this still finds global flags, `-h` and the step's end. */
  readonly binding: Binding;
  /** Where it has `***` in place of a value. */
  readonly masked: readonly Use[];
  /** Whether it holds no word. */
  readonly isEmpty: boolean;
  /** Worked out when first asked for: looking for near names is dear, and completion has no use for it. */
  problems(): readonly CommandError[];
}

type Matched = Pick<Step, 'grammar' | 'match' | 'start'>;

/** For reading words without knowing their command. */
export const noArguments: Signature = /* @__PURE__ */ createSignature({});

/** Reads what follows the matched words, of which only the flags of scopes and global flags can be known. */
function bindFlags(grammar: Grammar, { line, last }: Match): Binding {
  const outer = [...new Set(last.states.flatMap(scopeFlagsAt)), ...globalFlagsFor(grammar, line)];
  return noArguments.bind(line, { from: last.from, earlier: last.earlierFlags, outer });
}

const hasNoWord = ({ stages, last }: Match): boolean => stages.length === 1 && !last.word;

/** Whether the words that a command would refuse were rather meant as more of a name. */
function meansLongerName(match: Match, { stage, binding }: BoundCandidate): boolean {
  const [problem] = binding.problems;
  if (!problem || !stage.word || stage.states.every(({ node }) => node.isLeaf)) return false;
  const nameWentOn = stage !== match.last && !binding.help;
  return nameWentOn || (problem.code === 'extra-argument' && problem.span.start === stage.word.start);
}

function namesCommand(match: Match, best: BoundCandidate): boolean {
  if (match.limit || match.tie) return false;
  // With no words, argv runs the default command. An empty line at a prompt runs nothing.
  if (hasNoWord(match)) return match.line.isArgv && !best.binding.help;
  return !meansLongerName(match, best);
}

function stepWithoutCommand({ grammar, match, start }: Matched, candidates: readonly BoundCandidate[]): Step {
  const binding = bindFlags(grammar, match);
  let known: readonly CommandError[] | undefined;
  const problems = (): readonly CommandError[] => {
    known ??= nameProblems(grammar, match, binding);
    return known;
  };
  const isEmpty = hasNoWord(match);
  return { grammar, match, start, candidates, chosen: undefined, binding, masked: [], isEmpty, problems };
}

function decide(matched: Matched, candidates: readonly BoundCandidate[]): Step {
  const { grammar, match, start } = matched;
  const best = choose(candidates);
  const [chosen] = best;
  if (!chosen || !namesCommand(match, chosen)) return stepWithoutCommand(matched, candidates);
  const masked = maskedUses(match.line, chosen, candidates);
  // Values that are still pending may yet tell tied commands apart.
  const isTie = best.length > 1 && !best.some(({ binding }) => binding.pending);
  const found = isTie
    ? [ambiguousLine(match, best)]
    : commandProblems(grammar, match, chosen, { masked, candidates });
  const { binding } = chosen;
  return {
    grammar,
    match,
    start,
    candidates,
    chosen,
    binding,
    masked,
    isEmpty: false,
    problems: () => found,
  };
}

/** The step, with one problem in place of any that it had. */
export const withProblem = (step: Step, problem: CommandError): Step => ({
  ...step,
  problems: () => [problem],
});

/** Reads the command that starts at `position`. */
export function readStep(grammar: Grammar, line: Line, position: number, budget: AliasBudget): Step {
  const match = matchLine(grammar, line, position, budget);
  const matched = { grammar, match, start: line.wordAt(position)?.start ?? position };
  try {
    const candidates = match.limit ? [] : candidatesOf(grammar.tree, match);
    const bound = candidates.map((candidate) => bindCandidate(grammar, match, candidate));
    return decide(matched, bound);
  } catch (thrown) {
    // An author's data function threw.
    const problem = { ...errorOf(thrown), span: commandSpan(match, match.stages.length - 1) };
    return { ...withProblem(stepWithoutCommand(matched, []), problem), isEmpty: false };
  }
}

/** Whether some value can only be converted by waiting. */
export const isPending = ({ candidates }: Step): boolean => candidates.some(({ binding }) => binding.pending);

/** The step once every value has been waited for. */
export async function settleStep(step: Step): Promise<Step> {
  const settled: BoundCandidate[] = [];
  for (const candidate of step.candidates)
    settled.push(candidate.denial ? candidate : { ...candidate, binding: await candidate.binding.settle() });
  return decide(step, settled);
}

/** A step's problem, placed in the line as it was given, before any alias was expanded. */
export function located({ match }: Step, problem: CommandError): CommandError {
  return problem.span ? { ...problem, span: match.line.locate(problem.span) } : problem;
}
