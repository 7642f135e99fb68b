import { type Binding, type Line, readLine, type Word } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import type { TextHandler } from '../declare/declaration.js';
import { hasRoutePrefix, pinnedTo } from '../tree/entered-scopes.js';
import { activeTextHandler, bindArgvText, checkComplete, textHandlerFor } from './free-text.js';
import type { Grammar, Input } from './grammar.js';
import { type AliasBudget, newAliasBudget } from './match.js';
import { type ShellLine, shellLineAt, shellLineProblem, tailOf } from './shell-syntax.js';
import { simulate } from './simulate.js';
import { readStep, type Step } from './step.js';

/** A whole line, read but not run. */
export interface Plan {
  /** For argv, its words with one space between them. */
  readonly text: string;
  readonly steps: readonly Step[];
  /** The grammar as the steps before the last would leave it. */
  readonly grammar: Grammar;
  /** The handler that takes the line, when it is text rather than a command. */
  readonly textHandler?: TextHandler;
  /** Whether that handler waits for more lines. The plan then has a `fault` that says so. */
  readonly isUnfinished?: boolean;
  /** For argv that is text: its words, and how they divide into the text and global flags. */
  readonly argvText?: { readonly line: Line; readonly binding: Binding };
  /** The end of the line, or all of it, that is for the system shell. */
  readonly shellLine?: ShellLine;
  /** What is wrong with the line as a whole. */
  readonly fault?: CommandError;
}

interface PlanOptions {
  readonly cursor?: number;
  /** Reads it as commands, with or without the prefix, where it would be free text. */
  readonly isCommand?: boolean;
  /** May give a step a further problem, before the next is read. */
  readonly check?: (step: Step) => Step;
}

/** Reads the command after a step's operator. A route given as a prefix covers the whole pipe, up to another route. */
export function readNextStep(grammar: Grammar, previous: Step, operator: Word, budget: AliasBudget): Step {
  const { line } = previous.match;
  const stack = previous.chosen?.target.stack ?? [];
  const staysInRoute =
    operator.value === '|' &&
    hasRoutePrefix(stack, grammar.scopes) &&
    line.wordAt(operator.next)?.value[0] !== '@';
  return readStep(
    staysInRoute ? grammar.supposing({ scopes: pinnedTo(stack) }) : grammar,
    line,
    operator.next,
    budget,
  );
}

/** The error for the first operator that has no command on one side. A line may end with `;`. */
function strayOperatorIn(steps: readonly Step[], text: string): CommandError | undefined {
  const index = steps.findIndex(({ isEmpty }) => isEmpty);
  if (index < 0) return undefined;
  const after = steps[index]?.binding.operator;
  const previous = steps[index - 1];
  const before = previous && tailOf(previous, text).operator;
  const operator = after ?? (before?.value === ';' ? undefined : before);
  if (!operator) return undefined;
  return refusal({
    code: 'syntax',
    message: `"${operator.value}" needs a command ${after ? 'before' : 'after'} it.`,
    span: steps[index]?.match.line.locate(operator),
  });
}

function tooLong(input: Input, limit: number): CommandError | undefined {
  const size =
    typeof input === 'string' ? input.length : input.reduce((sum, word) => sum + word.length + 1, -1);
  if (size <= limit) return undefined;
  return refusal({
    code: 'limit',
    message: `The line has ${size} characters, which is past the line limit of ${limit}.`,
  });
}

/** Reads every command of a line, each as if those before it had run. */
export function readPlan(given: Grammar, input: Input, { cursor, check, isCommand }: PlanOptions = {}): Plan {
  let grammar = given;
  const { lineOptions, longestLine } = grammar.syntax;
  const fault = tooLong(input, longestLine);
  if (fault) return { text: '', steps: [], grammar, fault };
  const line = readLine(input, cursor === undefined ? lineOptions : { ...lineOptions, cursor });
  const { text } = line;
  const whole = shellLineAt(grammar, line, 0);
  if (whole)
    return { text, steps: [], grammar, shellLine: whole, fault: shellLineProblem(grammar, text, whole) };
  const textHandler = isCommand ? undefined : textHandlerFor(grammar, line);
  if (textHandler) return { text, steps: [], grammar, textHandler, ...checkComplete(textHandler, text) };
  const binding = bindArgvText(grammar, line);
  if (binding)
    return { text, steps: [], grammar, textHandler: activeTextHandler(grammar), argvText: { line, binding } };

  const budget = newAliasBudget();
  const steps: Step[] = [];
  let read = readStep(grammar, line, 0, budget);
  for (;;) {
    const step = check ? check(read) : read;
    steps.push(step);
    const { operator, shellLine, problem } = tailOf(step, text);
    if (!operator || shellLine || step.match.limit)
      return { text, steps, grammar, shellLine, fault: strayOperatorIn(steps, text) ?? problem };
    grammar = simulate(grammar, step);
    read = readNextStep(grammar, step, operator, budget);
  }
}
