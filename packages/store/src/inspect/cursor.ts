import type { Input } from '../line/grammar.js';
import type { Plan } from '../line/plan.js';
import type { Step } from '../line/step.js';

/** A cursor that is sure to be in the line. By default it is at the end. */
export function cursorIn(input: Input, cursor: number | undefined): number {
  const { length } = typeof input === 'string' ? input : input.join(' ');
  if (cursor === undefined || Number.isNaN(cursor)) return length;
  return Math.max(0, Math.min(Math.trunc(cursor), length));
}

/** The step that holds the cursor, in a plan that was read with one. */
export function stepAtCursor({ steps }: Plan): Step | undefined {
  return steps.find(
    ({ binding: { operator }, match }) => !operator || (match.line.options.cursor ?? 0) <= operator.start,
  );
}
