import type { ErrorBlock } from '../api/blocks.js';
import type { CommandError, Span } from '../api/errors.js';
import { mask } from '../base/secrets.js';
import type { View } from '../session/view.js';
import { holdsSecretLine } from './alias-definition.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';

/** A line with its secrets masked, and the way to find a span in it. */
export interface Masked {
  readonly text: string;
  locate(span: Span): Span;
}

const takesSecret = ({ readings }: Step): boolean =>
  readings.some(({ option: { target } }) =>
    [target, ...target.frame.chain].some(({ entry }) => entry?.shape.hasSecret),
  );

/** The stretches of a step that are secret, or may be, in its own line. */
export function secretSpans(view: View, step: Step): Span[] {
  const { binding, reading, problems, match } = step;
  if (reading && holdsSecretLine(view, reading.option.target.entry, binding.values)) {
    return binding.uses.flatMap(({ value }) => value ?? []);
  }
  const secrets = binding.uses.filter(({ parameter }) => parameter.type.info.secret);
  // In a line that does not bind, the secret may be any of the words.
  const isUnsure = takesSecret(step) && (problems.length > 0 || binding.problems.length > 0);
  const words = [
    ...(isUnsure ? binding.uses : secrets).flatMap(({ value }) => value ?? []),
    ...(isUnsure ? binding.strays : []),
  ];
  const { text } = match.line;
  return words.filter(({ start, end }) => end > start && text.slice(start, end) !== mask);
}

/** Whether every command in the line is known, so that its secrets are too. */
export function isStorable({ core }: View, { steps, fault }: Plan): boolean {
  const isKnown = (step: Step): boolean => {
    const { reading, binding, problems, match } = step;
    const hasStrays = binding.strays.length > 0;
    if (!reading && (hasStrays || problems.some(({ code }) => code !== 'missing-argument'))) return false;
    if (!core.hasSecrets || (reading && takesSecret(step))) return true;
    // Words that went astray may have been meant for some other command, which does take a secret.
    const hasSlots = match.stages.at(-1)?.places.some(({ slots }) => slots.length > 0);
    return reading ? !hasStrays && problems.every(({ code }) => code !== 'syntax') : !hasSlots;
  };
  return fault?.code !== 'limit' && steps.every(isKnown);
}

export function maskLine(view: View, plan: Plan): Masked {
  const spans = plan.steps
    .flatMap((step) => secretSpans(view, step).map((span) => step.match.line.locate(span)))
    .sort((a, b) => a.start - b.start)
    .filter((span, at, all) => span.start >= (all[at - 1]?.end ?? 0));
  const text = spans.map(({ start }, at) => plan.text.slice(spans[at - 1]?.end ?? 0, start) + mask).join('');
  const move = (position: number, within: number): number => {
    let shift = 0;
    for (const { start, end } of spans) {
      if (position <= start) break;
      if (position < end) return start + shift + within;
      shift += mask.length - (end - start);
    }
    return position + shift;
  };
  return {
    text: text + plan.text.slice(spans.at(-1)?.end ?? 0),
    locate: (span) => ({ ...span, start: move(span.start, 0), end: move(span.end, mask.length) }),
  };
}

/** The line for events and middleware. After an unknown command, nothing is sure not to be secret. */
export function publicLine(view: View, plan: Plan, { text }: Masked): string {
  return isStorable(view, plan) ? text : text.replace(/^(\s*\S+\s+)\S[\s\S]*/, `$1${mask}`);
}

/** An error as it is shown. With no span of its own, its column is where its command starts. */
export function errorBlock(
  error: CommandError,
  masked: Masked,
  step: Step | undefined,
  origin?: string,
): ErrorBlock {
  const { span } = error;
  const start = (span ?? step?.match.line.locate({ start: step.start, end: step.start }))?.start ?? 0;
  return {
    type: 'error',
    ...(span ? { error: { ...error, span: masked.locate(span) }, line: masked.text } : { error }),
    ...(origin ? { origin: `${origin}:${start + 1}` } : {}),
  };
}
