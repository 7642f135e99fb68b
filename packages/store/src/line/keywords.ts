import { suggest } from '@virgule/schema';
import type { View } from '../session/view.js';
import { isShown } from '../tree/access.js';
import { findTarget } from '../tree/list.js';
import type { Node } from '../tree/node.js';
import { type Place, type Target, targetOf } from '../tree/walk.js';

/** A word that could come next in a command's name. */
export interface Keyword {
  readonly word: string;
  readonly node: Node;
  /** The first command or scope that it leads to. */
  readonly target: Target;
  readonly isAlias: boolean;
}

function keywordAt(view: View, place: Place, word: string, node: Node): Keyword | undefined {
  const first = node.endings[0];
  const only =
    first && node.endings.length === 1 && !node.keywords && !node.slot
      ? targetOf(place, first.entry)
      : undefined;
  const target = only
    ? isShown(view, only) && only
    : findTarget(view, { ...place, node, isStart: false }, (one) => isShown(view, one));
  if (!target) return undefined;
  return {
    word,
    node,
    target,
    isAlias: node.word !== word || first?.by === 'alias' || !target.entry.name.includes(word),
  };
}

/** The keywords that lead from some places to something that is shown: all of them, or those among `words`. */
export function keywordsAt(view: View, places: readonly Place[], words?: readonly string[]): Keyword[] {
  const found = new Map<string, Keyword>();
  for (const place of places) {
    const add = (node: Node | undefined, word: string): void => {
      const keyword = node && !found.has(word) ? keywordAt(view, place, word, node) : undefined;
      if (keyword) found.set(word, keyword);
    };
    if (words) for (const word of words) add(place.node.keywords?.get(word), word);
    else place.node.keywords?.forEach(add);
  }
  return [...found.values()];
}

/** The shown keywords that a word may be a slip for. Only those that are near are asked whether they are shown. */
export function nearKeywords(view: View, places: readonly Place[], typed: string): Keyword[] {
  let words = ([] as string[]).concat(...places.map(({ node }) => [...(node.keywords?.keys() ?? [])]));
  for (;;) {
    const near = suggest(typed, words);
    const shown = keywordsAt(view, places, near);
    if (shown.length === near.length) return shown;
    words = words.filter((word) => !near.includes(word) || shown.some((keyword) => keyword.word === word));
  }
}
