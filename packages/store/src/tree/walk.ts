import type { Word } from '@virgule/parser';
import { joinNames } from '../declare/names.js';
import type { Environment } from './environment.js';
import type { Frame } from './frame.js';
import type { Ending, Entry, Node } from './node.js';
import { dataOrNothing, frameOf, type Stack } from './stack.js';
import type { Table } from './table.js';
import type { Target } from './target.js';

/** All the commands that one session has. */
export interface Tree extends Environment {
  readonly rootFrame: Frame;
  readonly storeTable: Table;
  /** The session's own commands, which are within reach in every scope, as the built-in ones are. */
  readonly sessionTable: Table | undefined;
  readonly builtInTable: Table;
  /** Whether any command that has been seen takes a secret. */
  readonly hasSecrets: boolean;
  /** How many words a name may have, and how deep scopes may be. */
  readonly nesting: number;
}

/** How a word led to a node: as its keyword, as that in another case or cut short, or as the value of its slot. */
export type WordMatch = 'exact' | 'near' | 'slot';

/** A point in the tree that the words so far lead to. A line may be at several at once. */
export interface MatchState {
  readonly node: Node;
  /** The frame that the node's table belongs to. */
  readonly tableOwner: Frame;
  readonly stack: Stack;
  /** Of two equal matches the lower layer wins: inner scopes, then the store, the session, and the built-ins. */
  readonly layer: number;
  /** It lies outside the entered mode, where only what is marked `always` can be reached. */
  readonly isOutside: boolean;
  /** Whether no word has been read since the line or a route began. */
  readonly isStart: boolean;
  /** The words that have filled slots. */
  readonly slots: readonly Word[];
  /** How each word so far matched. */
  readonly matches: readonly WordMatch[];
}

/** What is added to the layer of a `fallback` collection's children. It is more than all other layers. */
const fallbackDistance = 1_000_000;

const none: readonly never[] = [];

export function targetOf({ tableOwner, stack, isOutside }: MatchState, entry: Entry): Target {
  const name = joinNames(tableOwner.name, entry.name);
  return { entry, frame: frameOf(entry, tableOwner, stack), stack, name, isOutside };
}

/** The endings that count in a state. An entered scope is not a command within itself. */
export function endingsAt({ node, isStart }: MatchState): readonly Ending[] {
  return isStart ? node.endings.filter(({ by }) => by === 'default') : node.endings;
}

/** The state at a node, without going into any scope that is there. */
export const peekAt = (from: MatchState, node: Node): MatchState => ({ ...from, node, isStart: false });

/** A state, and with it the states of the members that are computed there. */
function withComputed(tree: Tree, state: MatchState, seenData?: Set<unknown>): MatchState[] {
  const { scope, computed = none } = state.node;
  const states = [state];
  for (const entry of scope?.declared.children ? [scope, ...computed] : computed) {
    const frame = frameOf(entry, state.tableOwner, state.stack);
    // Objects that lend each other their commands would otherwise go round for ever.
    const data = frame.dataOwner === frame ? dataOrNothing(tree, frame) : undefined;
    if ((data !== undefined && seenData?.has(data)) || frame.chain.length > tree.nesting) continue;
    const layer = state.layer + (entry.declared.fallback ? fallbackDistance : 0);
    const inside = { ...state, layer, node: frame.computedTable(tree).root, tableOwner: frame };
    states.push(...withComputed(tree, inside, (seenData ?? new Set()).add(data)));
  }
  return states;
}

/** Where a line starts: in each scope of the stack from the innermost out, and then at the top of each table. */
export function startStates(tree: Tree, stack: Stack): MatchState[] {
  const states: MatchState[] = [];
  let layer = 0;
  const start = (node: Node, tableOwner: Frame, isOutside: boolean): void => {
    const state = { node, tableOwner, stack, layer, isOutside, isStart: true, slots: none, matches: none };
    states.push(...withComputed(tree, state));
    layer++;
  };
  let isInMode = false;
  for (const { entry, tableOwner } of stack.toReversed()) {
    start(entry.node, tableOwner, isInMode);
    isInMode ||= entry.kind === 'mode';
  }
  start(tree.storeTable.root, tree.rootFrame, isInMode);
  if (tree.sessionTable) start(tree.sessionTable.root, tree.rootFrame, false);
  start(tree.builtInTable.root, tree.rootFrame, false);
  return states;
}

/** After a route's name come its own commands, or any that could have started the line. */
function throughRoute(tree: Tree, state: MatchState, route: Entry): MatchState[] {
  const frame = frameOf(route, state.tableOwner, state.stack);
  const stack = [...state.stack.filter((other) => other !== frame), frame];
  const own = withComputed(tree, { ...state, stack });
  if (state.isOutside && !frame.chain.some(({ entry }) => entry.declared.always)) return own;
  const outer = startStates(tree, state.stack).map((start) => ({
    ...start,
    stack,
    layer: state.layer + 1 + start.layer,
    matches: state.matches,
  }));
  return [...own, ...outer];
}

/** The states that follow from arriving at a node, once any scope that is there has been gone into. */
export function arrive(tree: Tree, state: MatchState): MatchState[] {
  const { node } = state;
  const { scope } = node;
  if (scope?.kind === 'route') return throughRoute(tree, state, scope);
  // A mode that needs arguments cannot be reached by prefix.
  if (scope?.kind === 'mode' && scope.shape.signature.parameters.some(({ required }) => required))
    return [{ ...state, node: node.withoutMembers() }];
  return withComputed(tree, state);
}

/** Goes on by one word, to a node beneath. `slotWord` is the word, if it fills a slot. */
export function advance(
  tree: Tree,
  from: MatchState,
  node: Node,
  how: WordMatch,
  slotWord?: Word,
): MatchState[] {
  const { tableOwner, stack, layer, isOutside } = from;
  const slots = slotWord ? [...from.slots, slotWord] : from.slots;
  const matches = [...from.matches, how];
  return arrive(tree, { node, tableOwner, stack, layer, isOutside, isStart: false, slots, matches });
}
