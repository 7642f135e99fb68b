import { type BoundCandidate, compareCandidates } from './candidates.js';

const fits = ({ denial, binding }: BoundCandidate): boolean => !denial && binding.problems.length === 0;

const slotProblemCount = ({ binding }: BoundCandidate): number =>
  binding.problems.filter(({ details }) =>
    binding.uses.some(({ parameter }) => parameter.kind === 'slot' && parameter.key === details?.parameter),
  ).length;

const hasSuggestion = ({ binding }: BoundCandidate): boolean =>
  Boolean(binding.problems[0]?.details?.candidates?.length);

/** Negative if `a` came closer to fitting. One that can suggest a near choice was likely meant. */
function compareFailures(a: BoundCandidate, b: BoundCandidate): number {
  return (
    slotProblemCount(a) - slotProblemCount(b) ||
    a.binding.problems.length - b.binding.problems.length ||
    Number(hasSuggestion(b)) - Number(hasSuggestion(a))
  );
}

/** An abbreviated choice gives way to a rival that takes the words as they stand. */
function isOutdone(one: BoundCandidate, all: readonly BoundCandidate[]): boolean {
  const isRival = (other: BoundCandidate): boolean =>
    one.state.slots.length > 0 || compareCandidates(other, one) === 0;
  return (
    one.binding.isAbbreviated &&
    all.some((other) => fits(other) && !other.binding.isAbbreviated && isRival(other))
  );
}

/** Those that fit. One command that was reached in several ways is no tie. */
function winnersAmong(equals: readonly BoundCandidate[]): BoundCandidate[] {
  const fitting = equals.filter(fits);
  const isSameAsFirst = ({ target: { entry } }: BoundCandidate): boolean =>
    entry.declared.isFallback === true || entry === fitting[0]?.target.entry;
  return fitting.every(isSameAsFirst) ? fitting.slice(0, 1) : fitting;
}

/**
 * The candidate to run, or several if they truly tie. If none fits, it is the one that came closest, for which the
 * error is reported. They come in order, likeliest first.
 */
export function choose(all: readonly BoundCandidate[]): readonly BoundCandidate[] {
  const candidates = all.length > 1 ? all.filter((one) => !isOutdone(one, all)) : all;
  const [first] = candidates;
  if (!first || candidates.length === 1) return candidates;
  const equalsOf = (one: BoundCandidate): BoundCandidate[] =>
    candidates.filter((other) => compareCandidates(other, one) === 0);
  const likeliest = equalsOf(first);
  if (likeliest.some(fits)) return winnersAmong(likeliest);

  const closest = likeliest.reduce((best, other) => (compareFailures(other, best) < 0 ? other : best));
  // A command that was named by its keywords is not passed over for a shorter one that would take them as values.
  const mayYield = slotProblemCount(closest) > 0;
  const next = candidates.find((other) => fits(other) && (mayYield || other.depth > first.depth));
  return next && !closest.binding.help ? winnersAmong(equalsOf(next)) : [closest];
}
