import type { Span } from '../api/errors.js';
import type { LineWord } from '../api/inspection.js';
import type { Plan } from '../line/plan.js';
import { secretSpans } from '../line/secret-spans.js';
import { type ShellLine, tailOf } from '../line/shell-syntax.js';
import type { Step } from '../line/step.js';

/** A word's span, which takes in the prefix if the word is the step's first and directly follows it. */
function withPrefix({ grammar, match, start }: Step, word: Span): Span {
  const [first, second] = match.stages;
  const isFirst = word.start === first?.word?.start && second?.earlierFlags.length !== 1;
  return isFirst && start + grammar.syntax.prefix.length === word.start ? { start, end: word.end } : word;
}

function wordsOfStep(step: Step, typed: string): LineWord[] {
  const { match, binding, chosen } = step;
  const secretStarts = new Set(secretSpans(step).map(({ start }) => start));
  const words: LineWord[] = [];
  const add = (span: Span | undefined, role: LineWord['role'], parameter?: string): void => {
    if (!span || span.start === span.end) return;
    words.push({
      ...match.line.locate(span),
      role,
      ...(parameter === undefined ? {} : { parameter }),
      ...(role !== 'command' && secretStarts.has(span.start) ? { secret: true } : {}),
    });
  };

  const slots = (chosen?.state ?? match.last.states[0])?.slots ?? [];
  const nameLength = chosen?.depth ?? match.stages.length - 1;
  for (const { word } of match.stages.slice(0, nameLength)) {
    if (word && !slots.includes(word)) add(withPrefix(step, word), 'command');
    // With a command, its binding has the words in slots.
    else if (!chosen) add(word, 'value');
  }
  for (const { parameter, name, value } of binding.uses) {
    add(name, 'flag', parameter.key);
    add(value, 'value', parameter.key);
  }
  for (const stray of binding.strays) add(withPrefix(step, stray), 'unknown');
  add(binding.help, 'flag');
  add(binding.operator, 'operator');
  const { redirection, operator } = tailOf(step, typed);
  add(redirection?.file, 'value');
  if (redirection) add(operator, 'operator');
  const { namesEnd } = binding;
  if (namesEnd !== undefined) add({ start: namesEnd, end: namesEnd + '--'.length }, 'flag');
  return words;
}

function wordsOfShellLine(shellLine: ShellLine | undefined): LineWord[] {
  if (!shellLine) return [];
  const { start, end, text } = shellLine;
  const mark: LineWord = { start, end: start + 1, role: 'operator' };
  return text === '' ? [mark] : [mark, { start: Math.max(start, end - text.length), end, role: 'value' }];
}

function wordsOfArgvText({ line, binding }: NonNullable<Plan['argvText']>): LineWord[] {
  const word = (span: Span | undefined, about: Omit<LineWord, keyof Span>): LineWord[] =>
    span ? [{ ...line.locate(span), ...about }] : [];
  return binding.uses
    .flatMap(({ parameter: { kind, key }, name, value }) =>
      kind === 'global-flag'
        ? [...word(name, { role: 'flag', parameter: key }), ...word(value, { role: 'value', parameter: key })]
        : word(value, { role: 'text' }),
    )
    .sort((a, b) => (a.word ?? 0) - (b.word ?? 0) || a.start - b.start);
}

/** The part that each stretch of a line plays, in order. */
export function wordsOfPlan({ text, steps, textHandler, argvText, shellLine }: Plan): LineWord[] {
  if (argvText) return wordsOfArgvText(argvText);
  if (textHandler)
    return [{ start: text.length - text.trimStart().length, end: text.trimEnd().length, role: 'text' }];
  const words: LineWord[] = [];
  // All that an alias stands for lies on the alias's own word; the first role there is kept.
  for (const word of [
    ...steps.flatMap((step) => wordsOfStep(step, text)),
    ...wordsOfShellLine(shellLine),
  ].sort((a, b) => a.start - b.start))
    if (word.start >= (words.at(-1)?.end ?? 0)) words.push(word);
  return words;
}
