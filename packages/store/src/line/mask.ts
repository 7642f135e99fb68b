import type { Span } from '../api/errors.js';
import { mask } from '../base/hide-text.js';
import type { Plan } from './plan.js';
import { isStorable, secretSpans } from './secret-spans.js';

/** A line with its secrets masked. */
export interface MaskedLine {
  readonly text: string;
  /** Where a span of the unmasked line is in this one. */
  locate(span: Span): Span;
}

export function maskLine({ steps, text, argvText }: Plan): MaskedLine {
  // The global flags around it, which may be secret, are no part of the text.
  if (argvText) return { text: String(argvText.binding.values.text), locate: (span) => span };
  const spans = steps
    .flatMap((step) => secretSpans(step).map((span) => step.match.line.locate(span)))
    .sort((a, b) => a.start - b.start)
    .filter((span, at, all) => span.start >= (all[at - 1]?.end ?? 0));
  const upToEachMask = spans.map(({ start }, at) => text.slice(spans[at - 1]?.end ?? 0, start) + mask);

  /** A position inside a secret moves to `offsetInMask`. */
  const move = (position: number, offsetInMask: number): number => {
    let shift = 0;
    for (const { start, end } of spans) {
      if (position <= start) break;
      if (position < end) return start + shift + offsetInMask;
      shift += mask.length - (end - start);
    }
    return position + shift;
  };
  return {
    text: upToEachMask.join('') + text.slice(spans.at(-1)?.end ?? 0),
    locate: (span) => ({ ...span, start: move(span.start, 0), end: move(span.end, mask.length) }),
  };
}

/** The line for events and middleware. After an unknown command, all but the first word may be secret. */
export function publicLine(plan: Plan, { text }: MaskedLine): string {
  return isStorable(plan) ? text : text.replace(/^(\s*\S+\s+)\S[\s\S]*/, `$1${mask}`);
}
