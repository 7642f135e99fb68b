import type { CommandError, Span } from '../api/errors.js';
import type { Inspection, LineWord } from '../api/inspection.js';
import { describe } from '../help/describe.js';
import { checkWholes } from '../line/check-objects.js';
import { isStorable, maskLine, secretSpans } from '../line/mask.js';
import { type Input, located, mayPass, type Plan, readPlan } from '../line/plan.js';
import { isPending, type Step, settleStep } from '../line/step.js';
import type { View } from '../session/view.js';

function wordsOf(view: View, step: Step): LineWord[] {
  const { match, binding, reading, start } = step;
  const secrets = new Set(secretSpans(view, step).map((span) => span.start));
  const words: LineWord[] = [];
  const add = (span: Span | undefined, role: LineWord['role'], parameter?: string): void => {
    if (!span || span.start === span.end) return;
    const secret = role !== 'command' && secrets.has(span.start) ? { secret: true } : {};
    words.push({
      ...match.line.locate(span),
      role,
      ...(parameter === undefined ? {} : { parameter }),
      ...secret,
    });
  };
  const slots = reading?.option.place.slots ?? match.stages.at(-1)?.places[0]?.slots ?? [];
  const first = match.stages[0]?.word;
  const withPrefix = (word: Span): Span =>
    word.start === first?.start &&
    match.stages[1]?.earlier.length !== 1 &&
    start + view.core.store.prefix.length === word.start
      ? { start, end: word.end }
      : word;
  for (const { word } of match.stages.slice(0, reading?.option.depth ?? -1)) {
    if (word && !slots.includes(word)) add(withPrefix(word), 'command');
    else if (!reading) add(word, 'value');
  }
  for (const { parameter, name, value } of binding.uses) {
    add(name, 'flag', parameter.key);
    add(value, 'value', parameter.key);
  }
  for (const stray of binding.strays) add(withPrefix(stray), 'unknown');
  add(binding.help, 'flag');
  add(binding.operator, 'operator');
  if (binding.namesEnd !== undefined) add({ start: binding.namesEnd, end: binding.namesEnd + 2 }, 'flag');
  return words;
}

/** All that an alias stands for lies on the alias's own word; the first role there is kept. */
function inOrder(words: LineWord[]): LineWord[] {
  let end = 0;
  return words
    .sort((a, b) => a.start - b.start)
    .filter((word) => {
      const isApart = word.start >= end;
      if (isApart) end = word.end;
      return isApart;
    });
}

/** The step that holds the cursor. */
export function stepAt({ steps }: Plan): Step | undefined {
  return steps.find(
    ({ binding: { operator }, match }) => !operator || (match.line.options.cursor ?? 0) <= operator.start,
  );
}

export const clamp = (input: Input, cursor: number | undefined): number => {
  const { length } = typeof input === 'string' ? input : input.join(' ');
  return cursor === undefined || Number.isNaN(cursor)
    ? length
    : Math.max(0, Math.min(Math.trunc(cursor), length));
};

/** What a plan would do. If it comes `afterOthers` that were not run, some of its problems may yet pass. */
function report(
  view: View,
  input: Input,
  cursor: number,
  focused: Step | undefined,
  plan: Plan,
  afterOthers: boolean,
): Inspection {
  const { steps, text, fault } = plan;
  const problems: CommandError[] = fault ? [fault] : [];
  let pending = steps.some(isPending);
  for (const [index, step] of steps.entries()) {
    const { shape, declared } = step.reading?.option.target.entry ?? {};
    pending ||= Boolean(shape?.wholes.length || declared?.validators?.length);
    for (const problem of step.problems) {
      if ((index > 0 || afterOthers) && mayPass(step, problem)) pending = true;
      else problems.push(located(step, problem));
    }
  }

  // With the cursor after a whole name, an empty word there reads as the start of a longer one.
  const plain = steps.findLast(
    ({ match, start }) => match.line.locate({ start, end: start }).start <= cursor,
  );
  const step = focused?.reading ? focused : plain;
  const { option } = step?.reading ?? {};
  const command =
    option && !option.bar ? describe(view, option.target, typeof input !== 'string') : undefined;
  const active = step === focused ? step?.binding.focus()?.parameter : undefined;
  const parameter = command?.parameters.find(({ key, kind }) => key === active?.key && kind === active.kind);
  const start = text.length - text.trimStart().length;
  return {
    words: plan.textHandler
      ? [{ start, end: text.trimEnd().length, role: 'text' }]
      : inOrder(steps.flatMap((one) => wordsOf(view, one))),
    ...(command ? { command } : {}),
    ...(parameter ? { parameter } : {}),
    calls: steps.flatMap(({ reading, binding }) =>
      reading && !reading.option.bar ? [{ name: reading.option.target.name, values: binding.values }] : [],
    ),
    problems,
    pending,
    masked: maskLine(view, plan).text,
    storable: isStorable(view, plan),
    globals: steps[0]?.binding.globalFlags ?? {},
  };
}

export function inspect(view: View, input: Input, cursor: number | undefined): Inspection {
  const plan = readPlan(view, input);
  const at = clamp(input, cursor);
  // Nobody is typing argv, so it has no cursor unless it is given one; and a word of an unknown name is no argument.
  const hasCursor = cursor !== undefined || typeof input === 'string';
  const mayBeArgument = plan.steps.some(({ reading }) => reading) || !plan.text[at - 1]?.trim();
  const focused = hasCursor && mayBeArgument ? stepAt(readPlan(view, input, at)) : undefined;
  return report(view, input, at, focused, plan, false);
}

/** Inspects a line with every value waited for, and moves the view on as if it had run. */
export async function rehearse(view: View, line: string, afterOthers: boolean): Promise<Inspection> {
  const plan = readPlan(view, line, undefined, true);
  const steps: Step[] = [];
  for (const read of plan.steps) {
    const step = isPending(read) ? await settleStep(view, read) : read;
    const { reading, binding, problems } = step;
    const isSound = reading && problems.length === 0 && !binding.help;
    const checked =
      isSound && (await checkWholes(reading.option.target.entry.shape, binding.values, binding.uses));
    steps.push(checked && 'error' in checked ? { ...step, problems: [checked.error] } : step);
  }
  return report(view, line, line.length, undefined, { ...plan, steps }, afterOthers);
}
