import type { Binding, Line, Word } from '@virgule/parser';
import { slotKeys } from '../declare/shape.js';
import type { View } from '../session/view.js';
import { type Bar, barTo } from '../tree/access.js';
import type { Ending } from '../tree/node.js';
import { argumentFrameOf, endingsAt, type Place, type Target, targetOf } from '../tree/walk.js';
import type { Match, Stage } from './match.js';

/** A command that a line's first words could mean. */
export interface Option {
  readonly target: Target;
  readonly bar: Bar | undefined;
  readonly place: Place;
  readonly ending: Ending;
  /** The index of the stage at which its words end. */
  readonly depth: number;
}

/** An option, with the rest of the line read as its arguments. */
export interface Reading {
  readonly option: Option;
  readonly binding: Binding;
}

export const canRun = ({ entry }: Target): boolean =>
  entry.kind !== 'group' || entry.declared.run !== undefined;

/** Lower is better, among options whose words match alike. */
function standing({ bar, place, target, ending }: Option, hasMore: boolean): number {
  // A scope's own name comes before its default, unless words are left that only the default could take.
  const isSecond = target.entry.declared.weak || (ending.by === 'default' && !hasMore);
  const isIdle = target.entry.kind !== 'command' && hasMore && !target.entry.declared.args;
  return (
    (bar === 'outside' ? 2 ** 30 : 0) +
    place.layer * 8 +
    (isSecond ? 2 : 0) +
    (isIdle ? 4 : 0) +
    (bar ? 1 : 0)
  );
}

function compare(match: Match, a: Option, b: Option): number {
  if ((a.bar === 'outside') !== (b.bar === 'outside')) return a.bar === 'outside' ? 1 : -1;
  if (a.place.fit !== b.place.fit) return a.place.fit > b.place.fit ? -1 : 1;
  const hasMore = match.stages[a.depth]?.word !== undefined;
  return standing(a, hasMore) - standing(b, hasMore);
}

/** The commands that a match could mean, best first. A keyword beats a slot, and more words beat fewer. */
export function optionsOf(view: View, match: Match): Option[] {
  const options: Option[] = [];
  for (let depth = 0; depth < match.stages.length; depth++) {
    for (const place of (match.stages[depth] as Stage).places) {
      if (place.node.endings.length === 0) continue;
      for (const ending of endingsAt(place)) {
        const target = targetOf(place, ending.entry);
        if (canRun(target)) options.push({ target, bar: barTo(view, target), place, ending, depth });
      }
    }
  }
  return options.length > 1 ? options.sort((a, b) => compare(match, a, b)) : options;
}

export function slotsOf({ place, ending }: Option): (readonly [string, Word])[] | undefined {
  if (place.slots.length === 0) return undefined;
  return slotKeys(ending.path).map((key, at) => [key, place.slots[at] as Word]);
}

export function read(view: View, line: Line, stage: Stage, option: Option): Reading {
  const { entry, frame, stack } = option.target;
  const globals = view.globalsFor(line);
  const binding = entry.shape.signature.bind(line, {
    from: stage.from,
    earlier: stage.earlier,
    slots: slotsOf(option),
    outer: globals.length === 0 ? frame.flags : [...frame.flags, ...globals],
    context: view.contextAt(option.bar ? undefined : argumentFrameOf(option.target), stack),
  });
  return { option, binding };
}

const binds = ({ option, binding }: Reading): boolean => !option.bar && binding.problems.length === 0;

const slotFaults = ({ binding }: Reading): number =>
  binding.problems.filter(({ details }) =>
    binding.uses.some(({ parameter }) => parameter.kind === 'slot' && parameter.key === details?.parameter),
  ).length;

/** How badly a reading fails. One that can suggest a near choice was likely meant. */
function blame(reading: Reading): number {
  const { problems } = reading.binding;
  return (
    slotFaults(reading) * 2 ** 20 + problems.length * 2 - (problems[0]?.details?.candidates?.length ? 1 : 0)
  );
}

/** The reading to run or to blame, or several if they truly tie. */
export function choose(match: Match, readings: readonly Reading[]): readonly Reading[] {
  const [first] = readings;
  if (!first || readings.length === 1) return readings;
  const peersOf = (one: Reading): Reading[] =>
    readings.filter(({ option }) => compare(match, option, one.option) === 0);
  const winners = (peers: Reading[]): Reading[] => {
    const bound = peers.filter(binds);
    const isSame = ({ option: { target } }: Reading): boolean =>
      target.entry.declared.weak === true || target.entry === bound[0]?.option.target.entry;
    return bound.every(isSame) ? bound.slice(0, 1) : bound;
  };
  const peers = peersOf(first);
  if (peers.some(binds)) return winners(peers);
  const blamed = peers.reduce((best, other) => (blame(other) < blame(best) ? other : best));
  // A command that was named by its keywords is not passed over for a shorter one that would take them as values.
  const mayYield = slotFaults(blamed) > 0;
  const next = readings.find(
    (other) => binds(other) && (mayYield || other.option.depth > first.option.depth),
  );
  return next && !blamed.binding.help ? winners(peersOf(next)) : [blamed];
}
