import { suggest } from '@virgule/schema';
import { isShown } from '../tree/access.js';
import { findTarget } from '../tree/list.js';
import type { Node } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import { type MatchState, peekAt, type Tree, targetOf } from '../tree/walk.js';

/** A word that could come next in a command's name. */
export interface Keyword {
  readonly word: string;
  readonly node: Node;
  /** The first command or scope that it leads to. */
  readonly target: Target;
  readonly isAlias: boolean;
}

function firstShownAt(tree: Tree, state: MatchState, node: Node): Target | undefined {
  const [ending] = node.endings;
  if (!ending || node.endings.length > 1 || !node.isLeaf)
    return findTarget(tree, peekAt(state, node), (target) => isShown(tree, target));
  // Most keywords are one command, and a menu may ask about thousands of them at each key.
  const target = targetOf(state, ending.entry);
  return isShown(tree, target) ? target : undefined;
}

/** The keywords that lead from some states to something that is shown: all of them, or those among `words`. */
export function keywordsAt(tree: Tree, states: readonly MatchState[], words?: readonly string[]): Keyword[] {
  const found = new Map<string, Keyword>();
  for (const state of states) {
    const { keywords } = state.node;
    for (const word of words ?? keywords?.keys() ?? []) {
      const node = found.has(word) ? undefined : keywords?.get(word);
      const target = node && firstShownAt(tree, state, node);
      if (!node || !target) continue;
      const isAlias =
        node.word !== word || node.endings[0]?.by === 'alias' || !target.entry.name.includes(word);
      found.set(word, { word, node, target, isAlias });
    }
  }
  return [...found.values()];
}

/** Every keyword that could follow some states, shown or not. */
export function allKeywordsAt(states: readonly MatchState[]): string[] {
  const words: string[] = [];
  for (const { node } of states) for (const word of node.keywords?.keys() ?? []) words.push(word);
  return words;
}

/** The shown keywords that a word may be a slip for. Only those that are near are asked whether they are shown. */
export function nearKeywords(tree: Tree, states: readonly MatchState[], typed: string): Keyword[] {
  let words = allKeywordsAt(states);
  for (;;) {
    const near = suggest(typed, words);
    const shown = keywordsAt(tree, states, near);
    if (shown.length === near.length) return shown;
    words = words.filter((word) => !near.includes(word) || shown.some((keyword) => keyword.word === word));
  }
}
