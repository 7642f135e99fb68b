import type { LineProblem } from '@virgule/parser';
import { quoted } from '@virgule/schema';
import type { BoundCandidate } from './candidates.js';
import { listed } from './name-errors.js';

/** Commands that share a slot each have choices for its word. Unless the word is near one, a problem names them all. */
export function withSharedChoices(problem: LineProblem, candidates: readonly BoundCandidate[]): LineProblem {
  const { code, span, details } = problem;
  if (code !== 'invalid-value' || !details?.choices || details.candidates?.length) return problem;
  const word = candidates.flatMap(({ state }) => state.slots).find(({ start }) => start === span.start);
  const alike = candidates
    .filter(({ denial, target }) => !denial && !target.entry.declared.hidden)
    .flatMap(({ binding }) => binding.problems.filter((other) => other.span.start === span.start));
  if (!word || alike.length < 2) return problem;
  const choices = [...new Set(alike.flatMap((other) => other.details?.choices ?? []))];
  if (choices.length <= details.choices.length) return problem;
  return {
    ...problem,
    message: `${quoted(word.value)} is not one of the choices.`,
    hint: `Choices: ${listed(choices)}.`,
    details: { ...details, choices },
  };
}
