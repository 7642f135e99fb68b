import type { Binding, Line, LineProblem, Word } from '@virgule/parser';
import { type CommandError, refusal } from '../api/errors.js';
import { errorOf } from '../base/failure.js';
import { usageOf } from '../help/describe.js';
import type { View } from '../session/view.js';
import { choose, optionsOf, type Reading, read } from './choose.js';
import { type Budget, flagsAt, type Match, match, type Stage } from './match.js';
import {
  ambiguousLine,
  ambiguousWord,
  barred,
  commandSpan,
  unfinishedCommand,
  unknownCommand,
} from './name-errors.js';

/** One command of a line, read but not run. Its spans are in `match.line`. */
export interface Step {
  readonly match: Match;
  /** Where it starts, at its prefix if it has one. */
  readonly start: number;
  /** Every way to read it, best first. */
  readonly readings: readonly Reading[];
  /** The one to run or to blame; nothing if no command is named. */
  readonly reading: Reading | undefined;
  /** Without a command, this still finds global flags, `-h` and the step's end. */
  readonly binding: Binding;
  readonly problems: readonly CommandError[];
  /** Whether it holds no word. */
  readonly isEmpty: boolean;
}

/** Reads what follows the matched words without knowing a command. */
function bindLoosely(view: View, { line, stages }: Match): Binding {
  const { from, earlier, places } = stages.at(-1) as Stage;
  const outer = [...new Set(places.flatMap(flagsAt)), ...view.globalsFor(line)];
  return view.core.store.noArguments.bind(line, { from, earlier, outer });
}

/** A better hint than the parser's, which knows nothing of scopes and processes. */
function hintFor(
  view: View,
  { line }: Match,
  { option }: Reading,
  { code, span }: LineProblem,
): string | undefined {
  const { kind } = option.target.entry;
  if (code === 'extra-argument' && (kind === 'mode' || kind === 'route'))
    return 'Enter it first, with a line of its own.';
  const flag =
    code === 'unknown-argument' ? line.text.slice(span.start, span.end).split('=', 1)[0] : undefined;
  const isGlobal = flag !== undefined && view.core.globals.some((signature) => signature.find(flag));
  return isGlobal
    ? `It is given when ${view.core.store.name} is started, not at its prompt or in a script.`
    : undefined;
}

function withUsage(view: View, match: Match, reading: Reading, problem: LineProblem): CommandError {
  const hint = hintFor(view, match, reading, problem);
  const usage = usageOf(view, reading.option.target, match.line.isArgv);
  return refusal({ ...problem, ...(hint ? { hint } : {}), details: { ...problem.details, usage } });
}

/** Whether the words that a command would refuse were rather meant as more of a name. */
function meansMore({ stages }: Match, { option, binding }: Reading): boolean {
  const stage = stages[option.depth] as Stage;
  if (!stage.word || stage.places.every(({ node }) => !node.keywords && !node.slot)) return false;
  const [first] = binding.problems;
  const wentOn = stages.length - 1 > option.depth && binding.problems.length > 0 && !binding.help;
  return wentOn || (first?.code === 'extra-argument' && first.span.start === stage.word.start);
}

function nameProblems(view: View, match: Match, binding: Binding, isEmpty: boolean): CommandError[] {
  const { word } = match.stages.at(-1) as Stage;
  const own = binding.problems.filter(({ code }) => code !== 'extra-argument' && code !== 'missing-argument');
  if (match.limit) {
    const message = `The command's name goes past the ${match.limit}.`;
    return [refusal({ code: 'limit', message, span: commandSpan(match, match.stages.length) })];
  }
  if (word?.problem) return [refusal(word.problem)];
  if (word && match.tie) return [ambiguousWord(match, word, match.tie)];
  const isFlag = word && own.some(({ span }) => span.start === word.start);
  const isHelp = word && !word.shields && binding.help?.start === word.start;
  if (word && !isFlag && !isHelp) return [unknownCommand(view, match, word)];
  if (binding.help) return [];
  const valueless = binding.problems.filter(
    ({ code, span }) => code === 'missing-argument' && span.end > span.start,
  );
  if (own.length + valueless.length > 0 || isEmpty) return [...own, ...valueless].map(refusal);
  return [unfinishedCommand(view, match)];
}

function decide(view: View, match: Match, start: number, readings: readonly Reading[]): Step {
  const { line, stages, limit } = match;
  const chosen = choose(match, readings);
  const [reading] = chosen;
  const last = stages.at(-1) as Stage;
  const isEmpty = stages.length === 1 && !last.word;
  const isIdle = isEmpty && !(line.isArgv && reading && !reading.binding.help);
  if (limit || !reading || isIdle || match.tie || meansMore(match, reading)) {
    const binding = bindLoosely(view, match);
    let problems: readonly CommandError[] | undefined;
    return {
      match,
      start,
      readings,
      reading: undefined,
      binding,
      isEmpty,
      // Looking for near names is the dearest part of reading a line, and completion has no use for it.
      get problems() {
        problems ??= nameProblems(view, match, binding, isEmpty);
        return problems;
      },
    };
  }
  const { binding, option } = reading;
  let problems: readonly CommandError[] = [];
  if (option.bar)
    problems = [barred(view, option.target, option.bar, line.isArgv, commandSpan(match, option.depth))];
  else if (chosen.length > 1 && !chosen.some((one) => one.binding.pending))
    problems = [ambiguousLine(match, chosen)];
  else if (binding.problems.length > 0 && !binding.help) {
    problems = binding.problems.map((problem) => withUsage(view, match, reading, problem));
  }
  return { match, start, readings, reading, binding, problems, isEmpty: false };
}

/** The word that names a command, without the prefix. */
export function firstWord(view: View, line: Line, head: Word | undefined): Word | undefined {
  const { prefix } = view.core.store;
  if (!head || prefix === '' || head.isOperator || !line.text.startsWith(prefix, head.start)) return head;
  const rest = line.rest(head, prefix.length);
  return rest.start === rest.end && line.options.cursor !== rest.end ? line.wordAt(rest.next) : rest;
}

/** Reads the command that starts at `position`. */
export function readStep(view: View, line: Line, position: number, budget: Budget): Step {
  const head = line.wordAt(position);
  const first = firstWord(view, line, head);
  const start = head?.start ?? position;
  const from = !first ? line.text.length : first.start > start ? first.start : position;
  const found = match(view, line, first, from, budget);
  try {
    const readings = (found.limit ? [] : optionsOf(view, found)).map((option) =>
      read(view, found.line, found.stages[option.depth] as Stage, option),
    );
    return decide(view, found, start, readings);
  } catch (thrown) {
    // An author's data function threw.
    const problems = [{ ...errorOf(thrown), span: commandSpan(found, found.stages.length - 1) }];
    return {
      match: found,
      start,
      readings: [],
      reading: undefined,
      binding: bindLoosely(view, found),
      problems,
      isEmpty: false,
    };
  }
}

export const isPending = ({ readings }: Step): boolean => readings.some(({ binding }) => binding.pending);

/** The step once every value has been waited for. */
export async function settleStep(view: View, { match, start, readings }: Step): Promise<Step> {
  const settled: Reading[] = [];
  for (const { option, binding } of readings) {
    settled.push({ option, binding: option.bar ? binding : await binding.settle() });
  }
  return decide(view, match, start, settled);
}
