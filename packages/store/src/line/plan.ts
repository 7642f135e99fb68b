import { type Line, readLine, type Word } from '@virgule/parser';
import { type CommandError, refusal } from '../api/errors.js';
import type { Declaration } from '../declare/declaration.js';
import type { View } from '../session/view.js';
import { type Budget, mostExpansions } from './match.js';
import { follow } from './simulate.js';
import { firstWord, isPending, readStep, type Step } from './step.js';

export type Input = string | readonly string[];

type TextHandler = Pick<Declaration, 'onText' | 'completeText'>;

/** A whole line, read but not run. */
export interface Plan {
  /** For argv, its words with one space between them. */
  readonly text: string;
  readonly steps: readonly Step[];
  /** The handler that takes the line, when it is text rather than a command. */
  readonly textHandler?: TextHandler;
  /** What is wrong with the line as a whole. */
  readonly fault?: CommandError;
}

export const newBudget = (): Budget => ({ expansions: mostExpansions });

function textHandlerFor(view: View, line: Line): TextHandler | undefined {
  const { options, prefix } = view.core.store;
  const scope = view.stack.findLast(({ entry }) => entry?.kind === 'mode' || entry?.declared.onText)?.entry;
  const handler = (scope?.declared ?? options) as TextHandler;
  const head = handler.onText && !line.isArgv ? line.wordAt(0) : undefined;
  if (!head || head.start === head.end) return undefined;
  // The way out of a scope must not depend on knowing the prefix.
  if (scope && /^\s*(exit|quit)\s*$/.test(line.text)) return undefined;
  const first = firstWord(view, line, head);
  if (first !== head) return first?.value.includes('/') ? handler : undefined;
  if (prefix !== '' && head.value[0] !== '@') return handler;
  const isBeingTyped = head.value[0] === '@' && line.options.cursor === head.end && !handler.completeText;
  return isBeingTyped || readStep(view, line, 0, newBudget()).match.stages.length > 1 ? undefined : handler;
}

function strayOperator(line: Line, operator: Word, side: string): CommandError {
  return refusal({
    code: 'syntax',
    message: `"${operator.value}" needs a command ${side} it.`,
    span: line.locate(operator),
  });
}

/** Reads the command after an operator, or with none, the first. */
export function readNext(
  view: View,
  line: Line,
  operator: Word | undefined,
  last: Step | undefined,
  budget: Budget,
): Step {
  const position = operator?.next ?? 0;
  const isPipe = operator?.value === '|';
  const reader = isPipe ? view.downstream(last?.reading?.option.target, line.wordAt(position)?.value) : view;
  return readStep(reader, line, position, budget);
}

/** Reads every command of a line. With `follows`, the view itself moves through its modes and aliases, even after the last. */
export function readPlan(view: View, input: Input, cursor?: number, follows = false): Plan {
  const { lineOptions, limits } = view.core.store;
  const size =
    typeof input === 'string' ? input.length : input.reduce((sum, word) => sum + word.length + 1, -1);
  if (size > limits.line) {
    const message = `The line has ${size} characters, which is past the line limit of ${limits.line}.`;
    return { text: '', steps: [], fault: refusal({ code: 'limit', message }) };
  }
  let line = readLine(input, cursor === undefined ? lineOptions : { ...lineOptions, cursor });
  const { text } = line;
  const textHandler = textHandlerFor(view, line);
  if (textHandler) return { text, steps: [], textHandler };

  const budget = newBudget();
  const steps: Step[] = [];
  let reader = view;
  let [before, fault]: [Word?, CommandError?] = [];
  for (;;) {
    const step = readNext(reader, line, before, steps.at(-1), budget);
    const { operator } = step.binding;
    line = step.match.line;
    if (step.isEmpty && operator) fault ??= strayOperator(line, operator, 'before');
    else if (step.isEmpty && before && before.value !== ';') fault ??= strayOperator(line, before, 'after');
    // The reader is about to move on, and a step's problems are those of the moment that it was read.
    if (operator || follows) void step.problems;
    if (operator && reader === view && !follows) reader = view.rehearsal();
    steps.push(reader !== view || follows ? follow(reader, step, follows) : step);
    if (!operator || step.match.limit) return { text, steps, fault };
    before = operator;
  }
}

/** A step's problem, placed in the line as it was given. */
export function located({ match }: Step, problem: CommandError): CommandError {
  return problem.span ? { ...problem, span: match.line.locate(problem.span) } : problem;
}

/** Whether a problem could be mended by a command that runs first. */
export function mayPass({ match, binding }: Step, { code, details }: CommandError): boolean {
  if (code === 'not-allowed') return details === undefined;
  if (code === 'invalid-value') {
    return binding.uses.some(
      ({ parameter }) => parameter.key === details?.parameter && parameter.type.info.computed,
    );
  }
  const places = match.partly?.places ?? match.stages.at(-1)?.places ?? [];
  return code === 'unknown-command' && places.some(({ base, node }) => !node.parent && base.entry);
}

/** What keeps a chain from starting: bad syntax anywhere, or a sure fault in a pipeline that is the whole line. */
export function faultOf({ fault, steps }: Plan): CommandError | undefined {
  if (fault || steps.length < 2) return fault;
  const isPipeline = steps.every(({ binding }) => (binding.operator?.value ?? '|') === '|');
  for (const [index, step] of steps.entries()) {
    const stops = (problem: CommandError): boolean =>
      problem.code === 'syntax' ||
      problem.code === 'limit' ||
      (isPipeline && index > 0 && !isPending(step) && !mayPass(step, problem));
    const problem = step.problems.find(stops);
    if (problem) return located(step, problem);
  }
  return undefined;
}
