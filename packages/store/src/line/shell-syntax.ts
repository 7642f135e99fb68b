// The parts of a line that are for the system shell. They are found only where the parser was told of one.
import type { Line, Span, Word } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import type { Grammar } from './grammar.js';
import { simulate } from './simulate.js';
import type { Step } from './step.js';

/** A `!` and the rest of the line, which is the shell's to read. Its span is in the line as it was typed. */
export interface ShellLine extends Span {
  readonly text: string;
}

/** What follows a command's own words. */
export interface Tail {
  /** The file after a `>` or `>>`, if it has been typed. */
  readonly redirection?: { readonly append: boolean; readonly file: Word | undefined };
  /** The operator that leads on to another command, or to `shellLine`. */
  readonly operator?: Word;
  readonly shellLine?: ShellLine;
  readonly problem?: CommandError;
}

/** The shell line that starts at `position`, if one does. An app whose own prefix is `!` has none. */
export function shellLineAt({ syntax }: Grammar, line: Line, position: number): ShellLine | undefined {
  if (!line.options.shell || line.isArgv || syntax.prefix.startsWith('!')) return undefined;
  const rest = line.text.slice(position).trimStart();
  if (rest[0] !== '!') return undefined;
  const start = line.text.length - rest.length;
  return { ...line.locate({ start, end: start + rest.trimEnd().length }), text: rest.slice(1).trim() };
}

/** Why the shell may not be reached at a span of the typed line, which should start with `!` or `>`. */
function denialAt({ scopes }: Grammar, typed: string, { start, end }: Span): CommandError | undefined {
  const deny = (message: string): CommandError =>
    refusal({ code: 'not-allowed', message, span: { start, end } });
  // An alias is defined by an argument's value, which may have come from anywhere.
  if (typed[start] !== '!' && typed[start] !== '>') return deny('An alias cannot use the system shell.');
  const limiting = scopes.stack.find(({ entry }) => entry.declared.allow);
  return limiting && deny(`The system shell is not allowed in "${limiting.name}".`);
}

const syntaxError = (message: string, span: Span): CommandError => refusal({ code: 'syntax', message, span });

export function shellLineProblem(
  grammar: Grammar,
  typed: string,
  shellLine: ShellLine,
): CommandError | undefined {
  const { start, end, text } = shellLine;
  const missing = text === '' ? syntaxError('"!" needs a command after it.', { start, end }) : undefined;
  return denialAt(grammar, typed, shellLine) ?? missing;
}

function leadingOn(step: Step, typed: string, operator: Word | undefined): Tail {
  const { grammar, match } = step;
  const shellLine = operator && shellLineAt(grammar, match.line, operator.next);
  // The step may enter or leave a scope before the shell line runs.
  const problem = shellLine && shellLineProblem(simulate(grammar, step), typed, shellLine);
  return { operator, shellLine, problem };
}

function fileProblem(
  line: Line,
  arrow: Word,
  file: Word | undefined,
  after: Word | undefined,
): CommandError | undefined {
  if (file?.problem) return refusal({ ...file.problem, span: line.locate(file.problem.span) });
  if (!file?.value) return syntaxError(`"${arrow.value}" needs a file after it.`, line.locate(arrow));
  if (!after || (after.isOperator && [';', '&&', '||'].includes(after.value))) return undefined;
  const error = syntaxError(`The command ends with the file after "${arrow.value}".`, line.locate(after));
  return after.isOperator ? error : { ...error, hint: 'Put a name with spaces in quotes.' };
}

/** Reads what follows a step. `typed` is the line before any alias was expanded. */
export function tailOf(step: Step, typed: string): Tail {
  const { line } = step.match;
  const { operator } = step.binding;
  if (operator?.value[0] !== '>') return leadingOn(step, typed, operator);
  const word = line.wordAt(operator.next);
  const file = word?.isOperator ? undefined : word;
  let after = file ? line.wordAt(file.next) : word;
  // A cursor between words reads as an empty word.
  if (after && after.start === after.end) after = line.wordAt(after.next);
  const problem =
    denialAt(step.grammar, typed, line.locate(operator)) ?? fileProblem(line, operator, file, after);
  const redirection = { append: operator.value === '>>', file };
  return problem ? { redirection, problem } : { redirection, ...leadingOn(step, typed, after) };
}
