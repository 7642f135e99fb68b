import type { Binding, Word } from '@virgule/parser';
import { slotKeys } from '../declare/names.js';
import { type Denial, denialFor } from '../tree/access.js';
import type { Ending } from '../tree/node.js';
import { contextAt } from '../tree/stack.js';
import { argumentFrameOf, canRun, type Target } from '../tree/target.js';
import { endingsAt, type MatchState, type Tree, targetOf, type WordMatch } from '../tree/walk.js';
import { type Grammar, globalFlagsFor } from './grammar.js';
import type { Match, Stage } from './match.js';

/** A command that a line's first words could mean. */
export interface CommandCandidate {
  readonly target: Target;
  readonly denial: Denial | undefined;
  readonly state: MatchState;
  readonly ending: Ending;
  /** The stage at which its name ends. Its word is the first argument. */
  readonly stage: Stage;
  /** The index of that stage: how many words the name takes. */
  readonly depth: number;
}

/** A candidate, with the rest of the line read as its arguments. */
export interface BoundCandidate extends CommandCandidate {
  readonly binding: Binding;
}

const closeness: Record<WordMatch, number> = { exact: 3, near: 2, slot: 1 };

/** Negative if `a` is the better. The first word that differs decides; failing that, more words beat fewer. */
export function compareMatches(a: MatchState, b: MatchState): number {
  for (const [index, own] of a.matches.entries()) {
    const other = b.matches[index];
    if (other && other !== own) return closeness[other] - closeness[own];
  }
  return b.matches.length - a.matches.length;
}

const isOutsideMode = ({ denial }: CommandCandidate): boolean => denial?.reason === 'outside-mode';

const isDenied = ({ denial }: CommandCandidate): boolean => denial !== undefined;

const isScopeWithSpareWords = ({ target: { entry }, stage }: CommandCandidate): boolean =>
  entry.kind !== 'command' && !entry.declared.args && stage.word !== undefined;

/** A scope's own name comes before its default, unless words are left that only the default could take. */
const givesWay = ({ target, ending, stage }: CommandCandidate): boolean =>
  target.entry.declared.isFallback === true || (ending.by === 'default' && stage.word === undefined);

/** Negative if `a` is the likelier, and 0 if only their arguments can tell them apart. */
export function compareCandidates(a: CommandCandidate, b: CommandCandidate): number {
  const lastIf = (test: (candidate: CommandCandidate) => boolean): number =>
    Number(test(a)) - Number(test(b));
  return (
    lastIf(isOutsideMode) ||
    compareMatches(a.state, b.state) ||
    a.state.layer - b.state.layer ||
    lastIf(isScopeWithSpareWords) ||
    lastIf(givesWay) ||
    lastIf(isDenied)
  );
}

/** The commands that a match could mean, likeliest first. */
export function candidatesOf(tree: Tree, { stages }: Match): CommandCandidate[] {
  const candidates: CommandCandidate[] = [];
  for (const [depth, stage] of stages.entries()) {
    for (const state of stage.states) {
      for (const ending of endingsAt(state)) {
        const target = targetOf(state, ending.entry);
        if (canRun(target))
          candidates.push({ target, denial: denialFor(tree, target), state, ending, stage, depth });
      }
    }
  }
  return candidates.length > 1 ? candidates.sort(compareCandidates) : candidates;
}

/** The word in each slot of its name, by the argument's key. */
export function slotsOf({ state, ending }: CommandCandidate): (readonly [string, Word])[] | undefined {
  if (state.slots.length === 0) return undefined;
  return slotKeys(ending.path).map((key, at) => [key, state.slots[at] as Word]);
}

/** Reads the rest of the line as a candidate's arguments. Throws what an author's `data` function does. */
export function bindCandidate(
  grammar: Grammar,
  { line }: Match,
  candidate: CommandCandidate,
): BoundCandidate {
  const { target, denial, state, ending, stage, depth } = candidate;
  const binding = target.entry.shape.signature.bind(line, {
    from: stage.from,
    earlier: stage.earlierFlags,
    slots: slotsOf(candidate),
    outer: [...target.frame.flags, ...globalFlagsFor(grammar, line)],
    context: contextAt(grammar.tree, denial ? undefined : argumentFrameOf(target), target.stack),
    env: grammar.env,
    abbreviations: grammar.syntax.abbreviations,
  });
  return { target, denial, state, ending, stage, depth, binding };
}
