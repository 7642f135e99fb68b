import type { Line, Signature, Word } from '@virgule/parser';
import type { View } from '../session/view.js';
import { barTo } from '../tree/access.js';
import { frameOf } from '../tree/frame.js';
import { findTarget } from '../tree/list.js';
import type { Node } from '../tree/node.js';
import { descend, type Place, startPlaces } from '../tree/walk.js';

/** The state of a match before one word. */
export interface Stage {
  readonly places: readonly Place[];
  /** The word that was read here; nothing at the end of the command. */
  word: Word | undefined;
  /** Where the line goes on after the words so far. */
  readonly from: number;
  /** The flags that stood among the words so far. */
  readonly earlier: readonly Word[];
}

/** How far a line's words lead in the tree. The last stage's word led nowhere. */
export interface Match {
  /** The line, with any aliases of the user's expanded. */
  readonly line: Line;
  readonly stages: readonly Stage[];
  /** The keywords that the last word could equally mean. */
  readonly tie?: readonly string[];
  /** Where a dotted last word came to a stop, and the piece at which it did. */
  readonly partly?: { readonly places: readonly Place[]; readonly word: Word };
  /** The limit that stopped it. */
  readonly limit?: string;
}

/** How many more aliases a line may expand. It is what ends a loop of them. */
export interface Budget {
  expansions: number;
}

export const mostExpansions = 256;
const [exactly, nearly, bySlot] = ['3', '2', '1'];

/** The places beneath whose keyword passes a test, unless they are different commands. */
function near(view: View, places: readonly Place[], test: (keyword: string) => boolean): Place[] | string[] {
  const found: { place: Place; keyword: string; node: Node }[] = [];
  for (const place of places) {
    for (const [keyword, node] of place.node.keywords ?? []) {
      const isOpen = (): unknown =>
        findTarget(
          view,
          { ...place, node, isStart: false },
          (target) => typeof barTo(view, target) !== 'string',
        );
      if (test(keyword.toLowerCase()) && isOpen()) found.push({ place, keyword, node });
    }
  }
  const meaning = ({ node }: { node: Node }): unknown =>
    node.scope || node.keywords || node.slot || !node.endings[0] ? node : node.endings[0].entry;
  const keywords = [...new Set(found.map(({ keyword }) => keyword))];
  if (keywords.length > 1 && new Set(found.map(meaning)).size > 1) return keywords;
  const next: Place[] = [];
  for (const { place, keyword, node } of found)
    if (keyword === keywords[0]) descend(view, place, node, nearly, next);
  return next;
}

function byKeyword(view: View, places: readonly Place[], typed: string): Place[] | string[] {
  const isScope = typed[0] === '@';
  const text = isScope ? typed.slice(1) : typed;
  const next: Place[] = [];
  let hasKeywords = false;
  for (const place of places) {
    const node = place.node.keywords?.get(text);
    hasKeywords ||= place.node.keywords !== undefined;
    if (node && (!isScope || node.scope || node.keywords)) descend(view, place, node, exactly, next);
  }
  if (next.length > 0 || !hasKeywords || text === '') return next;
  const lower = text.toLowerCase();
  const folded = near(view, places, (keyword) => keyword === lower);
  if (folded.length > 0 || !view.core.store.options.abbreviations) return folded;
  return near(view, places, (keyword) => keyword.startsWith(lower));
}

const isTie = (found: Place[] | string[]): found is string[] => typeof found[0] === 'string';

/** Follows the pieces of `db.query`, all or none. */
function byDots(view: View, places: readonly Place[], word: Word, cursor = -1): Place[] | Match['partly'] {
  let [reached, start] = [places, word.start];
  for (const [index, value] of word.value.split('.', view.nesting + 1).entries()) {
    const isBeingTyped = index > 0 && start <= cursor && cursor <= start + value.length;
    const next = index < view.nesting && !isBeingTyped ? byKeyword(view, reached, value) : [];
    if (next.length === 0 || isTie(next)) {
      return index > 0
        ? { places: reached, word: { ...word, value, start, end: start + value.length } }
        : undefined;
    }
    [reached, start] = [next, start + value.length + 1];
  }
  return [...reached];
}

/** The flags of the scopes that a place is in, innermost first. */
export function flagsAt({ node, base, stack }: Place): readonly Signature[] {
  let inner: Node | undefined = node;
  while (inner && !inner.scope) inner = inner.parent;
  return (inner?.scope ? frameOf(inner.scope, base, stack) : base).flags;
}

/** Where the line goes on, if `word` is a flag that may stand among the command's words. */
function skipFlag(view: View, line: Line, places: readonly Place[], word: Word): number | undefined {
  for (const signature of [...places.flatMap(flagsAt), ...view.globalsFor(line)]) {
    const next = signature.skipFlag(line, word);
    if (next !== undefined) return next;
  }
  const isHelp = !word.shields && (word.value === '-h' || word.value === '--help');
  return isHelp && places.every(({ node }) => node.endings.length === 0) ? word.next : undefined;
}

function aliasFor(view: View, line: Line, places: readonly Place[], word: Word): string | undefined {
  const { cursor } = line.options;
  const expansion = view.aliases?.get(word.value);
  if (expansion === undefined || word.shields || !places.some(({ isStart }) => isStart)) return undefined;
  const isBeingTyped = cursor !== undefined && word.start <= cursor && cursor <= word.end;
  return isBeingTyped || places.some(({ node }) => node.keywords?.has(word.value)) ? undefined : expansion;
}

/** Follows a line's words through the tree, starting with `first`. Without a budget no alias is expanded. */
export function match(
  view: View,
  given: Line,
  first: Word | undefined,
  from: number,
  budget: Budget | undefined,
): Match {
  let [line, word] = [given, first];
  let stage: Stage = { places: startPlaces(view, view.stack), word: undefined, from, earlier: [] };
  const stages = [stage];
  const earlier: Word[] = [];
  while (word && !word.isOperator) {
    const { places } = stage;
    if (places.every(({ node }) => !node.keywords && !node.slot)) {
      stage.word = word;
      break;
    }
    const afterFlag = word.value[0] === '-' ? skipFlag(view, line, places, word) : undefined;
    if (afterFlag !== undefined) {
      earlier.push(word);
      word = line.wordAt(afterFlag);
      continue;
    }
    stage.word = word;
    if (stages.length > view.nesting) return { line, stages, limit: `nesting limit of ${view.nesting}` };
    const expansion = budget && aliasFor(view, line, places, word);
    if (budget && expansion !== undefined) {
      if (budget.expansions-- <= 0)
        return { line, stages, limit: `limit of ${mostExpansions} aliases in a line` };
      line = line.splice(word, expansion);
      word = line.wordAt(word.start);
      stage.word = undefined;
      continue;
    }
    // Quotes make a value of a word that would be a keyword.
    const isValue = word.shields && places.some(({ node }) => node.slot || node.endings.length > 0);
    const found = isValue ? [] : byKeyword(view, places, word.value);
    const dotted =
      found.length === 0 &&
      !word.shields &&
      word.value.includes('.') &&
      byDots(view, places, word, line.options.cursor);
    const next = Array.isArray(dotted) ? dotted : isTie(found) ? [] : found;
    if (word.shields || !/^--?[a-z]/i.test(word.value)) {
      for (const place of places)
        if (place.node.slot) descend(view, place, place.node.slot, bySlot, next, word);
    }
    if (next.length === 0) {
      const partly = dotted && !Array.isArray(dotted) ? dotted : undefined;
      return { line, stages, tie: isTie(found) ? found : undefined, partly };
    }
    stage = { places: next, word: undefined, from: word.next, earlier: earlier.slice() };
    stages.push(stage);
    word = line.wordAt(word.next);
  }
  return { line, stages };
}
