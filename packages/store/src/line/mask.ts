import { aliasHoldsSecret } from '../builtins/alias.js';
import type { Span } from '../errors.js';
import { mask } from '../secrets.js';
import type { View } from '../session/view.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';

/** The stretches of a step that are secret, or may be, in its own line. */
export function secretSpans(view: View, step: Step): Span[] {
  const { binding, reading, readings, problems, match } = step;
  if (reading?.option.target.entry.declared.role === 'alias' && aliasHoldsSecret(view, binding.values)) {
    return binding.uses.flatMap(({ value }) => value ?? []);
  }
  const secrets = binding.uses.filter(({ parameter }) => parameter.type.info.secret);
  const takesOne = readings.some(({ option }) =>
    [option.target.entry.shape.signature, ...option.target.frame.flags].some(({ parameters }) =>
      parameters.some(({ type }) => type.info.secret),
    ),
  );
  // In a line that does not bind, the secret may be any of the words.
  const isUnsure = takesOne && (problems.length > 0 || binding.problems.length > 0);
  const words = [
    ...(isUnsure ? binding.uses : secrets).flatMap(({ value }) => value ?? []),
    ...(isUnsure ? binding.strays : []),
  ];
  const { text } = match.line;
  return words.filter(({ start, end }) => end > start && text.slice(start, end) !== mask);
}

/** Whether every command in the line is known, so that its secrets are too. */
export function isStorable({ steps, fault }: Plan): boolean {
  const isKnown = ({ reading, binding, problems }: Step): boolean =>
    reading !== undefined ||
    (binding.strays.length === 0 && problems.every(({ code }) => code === 'missing-argument'));
  return fault?.code !== 'limit' && steps.every(isKnown);
}

/** A line with its secrets masked, and the way to find a span in it. */
export function maskLine(view: View, plan: Plan): { text: string; locate(span: Span): Span } {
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
export function publicLine(view: View, plan: Plan): string {
  const { text } = maskLine(view, plan);
  return isStorable(plan) ? text : text.replace(/^(\s*\S+\s+)\S[\s\S]*/, `$1${mask}`);
}
