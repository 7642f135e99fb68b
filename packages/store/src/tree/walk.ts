import type { Word } from '@virgule/parser';
import type { View } from '../session/view.js';
import { type Frame, frameOf } from './frame.js';
import type { Ending, Entry, Node } from './node.js';

/** A point that the words so far lead to. A line may be at several at once. */
export interface Place {
  readonly node: Node;
  /** The frame that the node's table belongs to. */
  readonly base: Frame;
  /** The entered scopes, and the routes passed on the way. */
  readonly stack: readonly Frame[];
  /** Of two equal matches the lower layer wins: inner scopes, then the store, the session, and the built-ins. */
  readonly layer: number;
  /** It lies outside the entered mode, where only what is marked `always` can be reached. */
  readonly isOutside: boolean;
  /** Whether no word has been read since the line or a route began. */
  readonly isStart: boolean;
  readonly slots: readonly Word[];
  /** For each word so far, how closely it matched. The greater text is the better match. */
  readonly fit: string;
}

/** A command or scope as a line reaches it. */
export interface Target {
  readonly entry: Entry;
  readonly frame: Frame;
  readonly stack: readonly Frame[];
  /** Its whole name. */
  readonly name: string;
  readonly isOutside: boolean;
}

export function targetOf({ base, stack, isOutside }: Place, entry: Entry): Target {
  const name = base.name === '' ? entry.name : `${base.name} ${entry.name}`;
  return { entry, frame: frameOf(entry, base, stack), stack, name, isOutside };
}

/** The frame whose data a target's arguments see. A scope's own data may be made from those very arguments. */
export const argumentFrameOf = ({ entry, frame }: Target): Frame | undefined =>
  entry.kind === 'command' ? frame : frame.parent;

/** The endings that count at a place. An entered scope is not a command within itself. */
export function endingsAt({ node, isStart }: Place): readonly Ending[] {
  return isStart ? node.endings.filter(({ by }) => by === 'default') : node.endings;
}

/** Adds a place, and with it the places of the members that are computed there. */
function addPlace(view: View, place: Place, into: Place[], seen?: Set<unknown>): void {
  into.push(place);
  const { scope, computed } = place.node;
  if (!computed && !scope?.declared.children) return;
  for (const entry of [...(scope?.declared.children ? [scope] : []), ...(computed ?? [])]) {
    const base = frameOf(entry, place.base, place.stack);
    // Objects that lend each other their commands would otherwise go round for ever.
    const key = base.holder === base ? view.dataOrNothing(base) : undefined;
    if ((key !== undefined && seen?.has(key)) || base.chain.length > view.nesting) continue;
    addPlace(view, { ...place, node: base.table(view).root, base }, into, (seen ?? new Set()).add(key));
  }
}

/** Where a line starts, with `stack` entered. */
export function startPlaces(view: View, stack: readonly Frame[], fit = '', firstLayer = 0): Place[] {
  const places: Place[] = [];
  const { store, frame, extras } = view.core;
  let [layer, isOutside] = [firstLayer, false];
  const add = (node: Node, base: Frame, outside: boolean): void =>
    addPlace(
      view,
      { node, base, stack, layer: layer++, isOutside: outside, isStart: true, slots: [], fit },
      places,
    );
  for (let at = stack.length - 1; at >= 0; at--) {
    const { entry, base } = stack[at] as Required<Frame>;
    add(entry.node, base, isOutside);
    isOutside ||= entry.kind === 'mode';
  }
  add(store.table.root, frame, isOutside);
  if (extras) add(extras.root, frame, false);
  add(store.builtins.root, frame, false);
  return places;
}

/** Goes from a place to a node beneath it. `slot` is the word, if it fills one. */
export function descend(view: View, from: Place, node: Node, fit: string, into: Place[], slot?: Word): void {
  const { base, layer, isOutside } = from;
  const slots = slot ? [...from.slots, slot] : from.slots;
  const place = {
    node,
    base,
    stack: from.stack,
    layer,
    isOutside,
    isStart: false,
    slots,
    fit: from.fit + fit,
  };
  const { scope } = node;
  if (scope?.kind !== 'route') {
    const isClosed =
      scope?.kind === 'mode' && scope.shape.signature.parameters.some(({ required }) => required);
    // A mode that needs arguments shows only its own door.
    if (isClosed) into.push({ ...place, node: doorOnly(node) });
    else addPlace(view, place, into);
    return;
  }
  const frame = frameOf(scope, base, from.stack);
  const stack = [...from.stack.filter((other) => other !== frame), frame];
  addPlace(view, { ...place, stack }, into);
  if (isOutside && !frame.chain.some(({ entry }) => entry?.declared.always)) return;
  const outer = startPlaces(view, from.stack, place.fit, layer + 1);
  into.push(...outer.map((start) => ({ ...start, stack })));
}

function doorOnly(node: Node): Node {
  const endings = node.endings.filter(({ by }) => by !== 'default');
  return Object.assign(Object.create(node), {
    keywords: undefined,
    slot: undefined,
    computed: undefined,
    endings,
  });
}
