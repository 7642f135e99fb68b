import { isShown } from '../tree/access.js';
import { findTarget } from '../tree/list.js';
import { isModeOrRoute, type Node } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import { type MatchState, peekAt, type Tree, targetOf } from '../tree/walk.js';

/** The shown modes and routes, at any depth, in which a word starts a shown command's name. Nothing is computed. */
export function scopesWith(tree: Tree, states: readonly MatchState[], word: string): Target[] {
  const found: Target[] = [];
  const shown = (target: Target): boolean => isShown(tree, target);
  const search = (state: MatchState, { keywords }: Node): void => {
    for (const [keyword, node] of keywords ?? []) {
      if (!node.keywords || node.word !== keyword) continue;
      const inner = node.keywords.get(word);
      const scope = inner && node.scope && isModeOrRoute(node.scope) && targetOf(state, node.scope);
      if (scope && shown(scope) && findTarget(tree, peekAt(state, inner), shown)) found.push(scope);
      search(state, node);
    }
  };
  for (const state of states) search(state, state.node);
  return found;
}
