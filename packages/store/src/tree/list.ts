import { denialFor, isShown } from './access.js';
import { dataOrNothing } from './stack.js';
import type { Target } from './target.js';
import { arrive, endingsAt, type MatchState, peekAt, type Tree, targetOf } from './walk.js';

/** The states one word further on, leaving out the aliases of scopes. */
function statesBeneath(tree: Tree, state: MatchState): MatchState[] {
  const { keywords = [], slot } = state.node;
  const nodes = [...keywords].filter(([word, node]) => node.word === word).map(([, node]) => node);
  // A scope is not gone into until it is asked for, since that may compute its members.
  return [...nodes, ...(slot ? [slot] : [])].flatMap((node) =>
    node.scope ? peekAt(state, node) : arrive(tree, peekAt(state, node)),
  );
}

/**
 * What ends in a state or beneath it, with a scope standing for all that is in it. `any` also counts what is reached
 * by an alias or as a default.
 */
export function* targetsFrom(tree: Tree, state: MatchState, by: 'name' | 'any'): Generator<Target> {
  const { scope } = state.node;
  if (scope && !state.isStart) {
    yield targetOf(state, scope);
    return;
  }
  for (const ending of endingsAt(state)) {
    if (ending.by === 'name' || by === 'any') yield targetOf(state, ending.entry);
  }
  for (const inner of statesBeneath(tree, state)) yield* targetsFrom(tree, inner, by);
}

/** The first of the targets in or beneath a state that passes a test. */
export function findTarget(
  tree: Tree,
  state: MatchState,
  test: (target: Target) => boolean,
): Target | undefined {
  for (const target of targetsFrom(tree, state, 'any')) if (test(target)) return target;
  return undefined;
}

/** The shown targets beneath some states. Of several that are typed alike, the one that would run stands. */
export function listBeneath(tree: Tree, states: readonly MatchState[]): Target[] {
  const byTypedName = new Map<string, Target>();
  for (const state of states.toSorted((a, b) => a.layer - b.layer)) {
    const enteredLength = state.tableOwner.name.length + (state.node.scope?.name.length ?? 0);
    for (const target of targetsFrom(tree, { ...state, isStart: true }, 'name')) {
      const typedName = state.isStart ? target.name.slice(enteredLength).trim() : target.name;
      const known = byTypedName.get(typedName);
      if (known && !known.entry.declared.isFallback) continue;
      if (denialFor(tree, target)?.reason !== 'outside-mode') byTypedName.set(typedName, target);
    }
  }
  return [...byTypedName.values()].filter((target) => isShown(tree, target));
}

/** The shown members of a scope. */
export function listMembers(tree: Tree, { entry, frame, stack, isOutside }: Target): Target[] {
  const states = arrive(tree, {
    node: entry.node,
    tableOwner: frame.tableOwner,
    stack,
    layer: 0,
    isOutside,
    isStart: false,
    slots: [],
    matches: [],
  });
  // The outer commands that may follow a route are not its members.
  const own = states.filter(({ isStart }) => !isStart);
  return listBeneath(tree, own);
}

/** Every shown target, to any depth. An object is looked into once, however many ways lead to it. */
export function listAll(tree: Tree, states: readonly MatchState[]): Target[] {
  const all = listBeneath(tree, states);
  const seen = new Set<unknown>();
  // The list grows as it is walked, so the shortest way to an object is the one that is kept.
  for (const target of all) {
    const { entry, frame } = target;
    if (entry.kind === 'command' || frame.chain.length > tree.nesting) continue;
    if (entry.declared.children) {
      // Looking into such a mode may make a whole program.
      if (entry.kind === 'mode') continue;
      const source = (frame.dataOwner === frame && dataOrNothing(tree, frame)) || entry.declared.children;
      if (seen.has(source)) continue;
      seen.add(source);
    }
    for (const member of listMembers(tree, target)) all.push(member);
  }
  return all;
}
