import type { View } from '../session/view.js';
import { barTo, isShown } from './access.js';
import { descend, endingsAt, type Place, type Target, targetOf } from './walk.js';

/** The places one step beneath, leaving out second ways to the same scope. */
function beneath(view: View, place: Place): Place[] {
  const places: Place[] = [];
  const { keywords, slot } = place.node;
  for (const [word, node] of keywords ?? []) {
    if (node.word !== word) continue;
    // A scope is not opened until it is asked for, since that may compute its members.
    if (node.scope) places.push({ ...place, node, isStart: false });
    else descend(view, place, node, '', places);
  }
  if (slot) descend(view, place, slot, '', places);
  return places;
}

/** What ends at a place or beneath it, with a scope standing for all that is in it. */
export function* targetsFrom(view: View, place: Place, by: 'name' | 'any' = 'name'): Generator<Target> {
  const { scope } = place.node;
  if (scope && !place.isStart) {
    yield targetOf(place, scope);
    return;
  }
  for (const ending of endingsAt(place)) {
    if (ending.by === 'name' || by === 'any') yield targetOf(place, ending.entry);
  }
  for (const inner of beneath(view, place)) yield* targetsFrom(view, inner, by);
}

/** The first of the targets at or beneath a place that passes a test. */
export function findTarget(view: View, place: Place, test: (target: Target) => boolean): Target | undefined {
  for (const target of targetsFrom(view, place, 'any')) if (test(target)) return target;
  return undefined;
}

/** The shown targets beneath some places. Of several with one name, the innermost and strongest stands. */
export function listBeneath(view: View, places: readonly Place[]): Target[] {
  const byName = new Map<string, Target>();
  for (const place of places.toSorted((a, b) => a.layer - b.layer)) {
    const skipped = place.base.name.length + (place.isStart ? (place.node.scope?.name.length ?? 0) : 0);
    for (const target of targetsFrom(view, { ...place, isStart: true })) {
      const key = place.isStart ? target.name.slice(skipped).trim() : target.name;
      const known = byName.get(key);
      if ((!known || known.entry.declared.weak) && barTo(view, target) !== 'outside') byName.set(key, target);
    }
  }
  return [...byName.values()].filter((target) => isShown(view, target));
}

/** The places of a scope's own members. */
export function placesIn(view: View, { entry, frame, stack, isOutside }: Target): Place[] {
  const places: Place[] = [];
  const from = { node: entry.node, base: frame.base ?? frame, stack, layer: 0, isOutside, isStart: false };
  descend(view, { ...from, slots: [], fit: '' }, entry.node, '', places);
  return places.filter(({ isStart }) => !isStart);
}

/** Every shown target, to any depth. An object is looked into once, however many ways lead to it. */
export function listAll(view: View, places: readonly Place[]): Target[] {
  const all = listBeneath(view, places);
  const seen = new Set<unknown>();
  // The list grows as it is walked, so the shortest way to an object is the one that is kept.
  for (const target of all) {
    const { entry, frame } = target;
    if (entry.kind === 'command' || frame.chain.length > view.nesting) continue;
    if (entry.declared.children) {
      // Looking into such a mode may make a whole program.
      if (entry.kind === 'mode') continue;
      const key = (frame.holder === frame && view.dataOrNothing(frame)) || entry.declared.children;
      if (seen.has(key)) continue;
      seen.add(key);
    }
    for (const inner of listBeneath(view, placesIn(view, target))) all.push(inner);
  }
  return all;
}
