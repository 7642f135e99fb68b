import { tokenize } from '@virgule/parser';
import { type Context, failure } from '@virgule/store';
import type { Definition } from '../formats/definition.js';
import { type Filling, Placeholders } from './placeholders.js';

type Fill = (text: string) => Filling;

/** Leaves out each word, or `--flag=` word, that stands for an argument that was not given. */
function withoutAbsent(line: string, fill: Fill): string {
  let kept = line;
  for (const { start, end } of tokenize(line).tokens.toReversed()) {
    const filling = fill(line.slice(start, end).replace(/^--?[\w-]+=/, ''));
    if (typeof filling !== 'string' && filling.length === 0)
      kept = kept.slice(0, start).trimEnd() + kept.slice(end);
  }
  return kept;
}

/** Runs lines in order, up to the first that fails. Gives the last one's value. */
export async function runMacro(
  lines: NonNullable<Definition['run']>,
  fill: Fill,
  { runLine, session }: Pick<Context, 'runLine' | 'session'>,
): Promise<unknown> {
  let value: unknown;
  for (const { text, origin } of lines) {
    if (session.ended) break;
    const outcome = await runLine(withoutAbsent(Placeholders.compact(text), fill), { fill });
    if (!outcome.ok) {
      const { code, message, hint, exitCode, details } = outcome.error;
      // When macros call each other, the innermost line is the one at fault.
      const placed = details?.origin || code === 'cancelled' ? message : `${origin}: ${message}`;
      throw failure(placed, { code, hint, exitCode, details: { origin, ...details } });
    }
    value = outcome.value;
  }
  return value;
}
