import type { Inspection } from '../api/inspection.js';
import { describeCommand } from '../help/describe.js';
import { deprecationsIn } from '../line/deprecations.js';
import type { Grammar, Input } from '../line/grammar.js';
import { maskLine } from '../line/mask.js';
import { missingFrom } from '../line/missing.js';
import { type Plan, readPlan } from '../line/plan.js';
import { blockingProblemOf, problemsOf } from '../line/plan-problems.js';
import { isStorable } from '../line/secret-spans.js';
import { isPending, type Step } from '../line/step.js';
import { cursorIn, stepAtCursor } from './cursor.js';
import { wordsOfPlan } from './words.js';

/** Whether some of its checks are made only when it runs. */
function waitsForRun(step: Step): boolean {
  const entry = step.chosen?.target.entry;
  return isPending(step) || Boolean(entry?.shape.objectSchemas.length || entry?.declared.validators?.length);
}

/** The help for a step's command, unless that may not run. */
export function commandOf({ chosen, grammar, match }: Step): Pick<Inspection, 'command'> {
  return chosen && !chosen.denial ? { command: describeCommand(grammar, chosen.target, match.line) } : {};
}

/** What a plan would do, wherever the cursor is. */
export function inspectPlan(plan: Plan, options?: { readonly followsOthers: boolean }): Inspection {
  const { steps } = plan;
  const { sure, someMayPass } = problemsOf(plan, options);
  const warnings = steps.flatMap(deprecationsIn);
  return {
    words: wordsOfPlan(plan),
    calls: steps.flatMap(({ chosen }) =>
      chosen && !chosen.denial ? [{ name: chosen.target.name, values: chosen.binding.values }] : [],
    ),
    problems: sure,
    ...(warnings.length > 0 ? { warnings } : {}),
    pending: someMayPass || steps.some(waitsForRun),
    masked: maskLine(plan).text,
    storable: isStorable(plan),
    globals: (plan.argvText ?? steps[0])?.binding.globalFlags ?? {},
    ...(plan.isUnfinished === undefined ? {} : { unfinished: plan.isUnfinished }),
    ...(plan.textHandler?.language ? { language: plan.textHandler.language } : {}),
  };
}

/** The command at the cursor, and its parameter there. `focused` is the step as it is read with the cursor in it. */
function atCursor(plan: Plan, cursor: number, focused?: Step): Pick<Inspection, 'command' | 'parameter'> {
  if (!focused?.chosen) {
    // With the cursor after a whole name, an empty word there reads as the start of a longer one.
    const step = plan.steps.findLast(
      ({ match, start }) => match.line.locate({ start, end: start }).start <= cursor,
    );
    return step ? commandOf(step) : {};
  }
  const { command } = commandOf(focused);
  const active = focused.binding.focus()?.parameter;
  const parameter = command?.parameters.find(({ key, kind }) => key === active?.key && kind === active.kind);
  return { ...(command ? { command } : {}), ...(parameter ? { parameter } : {}) };
}

/** Whether answers would mend all of a plan's sure problems. */
function lacksOnlyValues(plan: Plan, problemCount: number): boolean {
  const missingCount = plan.steps.flatMap((step) => missingFrom(step) ?? []).length;
  return missingCount > 0 && missingCount === problemCount && !blockingProblemOf(plan);
}

/** What a line would do. `canAsk` says whether the session asks for missing values. */
export function inspect(
  grammar: Grammar,
  input: Input,
  options: { cursor?: number; isTyping?: boolean; canAsk: boolean },
): Inspection {
  const isTyped = typeof input === 'string';
  const cursor = cursorIn(input, options.cursor);
  const plan = readPlan(options.isTyping ? { typingAt: cursor, ...grammar } : grammar, input);
  // Nobody is typing argv, so it has no cursor unless it is given one; and a word of an unknown name is no argument.
  const hasCursor = isTyped || options.cursor !== undefined;
  const mayBeArgument = plan.steps.some(({ chosen }) => chosen) || !plan.text[cursor - 1]?.trim();
  const focused = hasCursor && mayBeArgument ? stepAtCursor(readPlan(grammar, input, { cursor })) : undefined;
  const inspection = inspectPlan(plan);
  const asksForMissing = options.canAsk && isTyped && lacksOnlyValues(plan, inspection.problems.length);
  return { ...inspection, ...atCursor(plan, cursor, focused), ...(asksForMissing ? { asksForMissing } : {}) };
}
