import type { View } from '../session/view.js';
import { isShown } from '../tree/access.js';
import { findTarget } from '../tree/list.js';
import type { Node } from '../tree/node.js';
import type { Place, Target } from '../tree/place.js';

/** A word that could come next in a command's name. */
export interface Keyword {
  readonly word: string;
  readonly node: Node;
  /** The first command or scope that it leads to. */
  readonly target: Target;
  readonly isAlias: boolean;
}

/** The keywords that lead from some places to something that is shown. */
export function keywordsAt(
  view: View,
  places: readonly Place[],
  test?: (word: string) => boolean,
): Keyword[] {
  const found = new Map<string, Keyword>();
  const shown = (target: Target): boolean => isShown(view, target);
  for (const place of places) {
    for (const [word, node] of place.node.keywords ?? []) {
      if (found.has(word) || (test && !test(word))) continue;
      const target = findTarget(view, { ...place, node, isStart: false }, shown);
      if (!target) continue;
      const isAlias =
        node.word !== word ||
        !`${target.entry.name} `.includes(`${word} `) ||
        node.endings[0]?.by === 'alias';
      found.set(word, { word, node, target, isAlias });
    }
  }
  return [...found.values()];
}
