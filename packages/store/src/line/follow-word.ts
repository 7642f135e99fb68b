// Follows one word of a name: as a keyword, as dotted keywords, or as the value of a slot.
import type { Word } from '@virgule/parser';
import { slotKeys } from '../declare/names.js';
import { denialFor } from '../tree/access.js';
import { findTarget } from '../tree/list.js';
import type { Node } from '../tree/node.js';
import type { Target } from '../tree/target.js';
import { advance, type MatchState, peekAt, type Tree } from '../tree/walk.js';
import type { Grammar } from './grammar.js';

/** Where a word leads. When that is nowhere, the other fields may say why. */
export interface Followed {
  readonly states: readonly MatchState[];
  /** The keywords that it could equally mean. */
  readonly tie?: readonly string[];
  /** Where a dotted word came to a stop, and the piece at which it did. */
  readonly stop?: { readonly states: readonly MatchState[]; readonly piece: Word };
}

const nowhere: Followed = { states: [] };

/** What an allow-list leaves out still counts, so that an abbreviation means the same everywhere, and is refused by name. */
function leadsToCommand(tree: Tree, state: MatchState): boolean {
  const found = findTarget(tree, state, (target) => {
    const denial = denialFor(tree, target);
    return !denial || denial.reason === 'allow-list';
  });
  return found !== undefined;
}

/** What a keyword stands for. A command's name and its alias stand for the same. */
const meaningOf = (node: Node): object => (node.isLeaf && !node.scope && node.endings[0]?.entry) || node;

/** Follows the keywords that pass a test in lower case, unless they mean different commands. */
function followNear(tree: Tree, states: readonly MatchState[], test: (keyword: string) => boolean): Followed {
  const found: { state: MatchState; keyword: string; node: Node }[] = [];
  for (const state of states) {
    for (const [keyword, node] of state.node.keywords ?? []) {
      if (test(keyword.toLowerCase()) && leadsToCommand(tree, peekAt(state, node)))
        found.push({ state, keyword, node });
    }
  }
  const keywords = [...new Set(found.map(({ keyword }) => keyword))];
  const meanings = new Set(found.map(({ node }) => meaningOf(node)));
  if (keywords.length > 1 && meanings.size > 1) return { states: [], tie: keywords };
  const chosen = found.filter(({ keyword }) => keyword === keywords[0]);
  return { states: chosen.flatMap(({ state, node }) => advance(tree, state, node, 'near')) };
}

/** Tries the word as it is, then in any case, then as an abbreviation. */
function followKeyword({ tree, syntax }: Grammar, states: readonly MatchState[], typed: string): Followed {
  const wantsScope = typed[0] === '@';
  const text = wantsScope ? typed.slice(1) : typed;
  const exact: MatchState[] = [];
  for (const state of states) {
    const node = state.node.keywords?.get(text);
    if (node && (!wantsScope || node.scope || node.keywords))
      exact.push(...advance(tree, state, node, 'exact'));
  }
  if (exact.length > 0 || text === '') return { states: exact };
  const lower = text.toLowerCase();
  const inAnyCase = followNear(tree, states, (keyword) => keyword === lower);
  if (inAnyCase.states.length > 0 || inAnyCase.tie || !syntax.abbreviations) return inAnyCase;
  return followNear(tree, states, (keyword) => keyword.startsWith(lower));
}

/** Follows the pieces of `db.query`, all or none. */
function followDotted(grammar: Grammar, from: readonly MatchState[], word: Word, cursor?: number): Followed {
  const { nesting } = grammar.tree;
  let states = from;
  let { start } = word;
  for (const [index, value] of word.value.split('.', nesting + 1).entries()) {
    const end = start + value.length;
    const isBeingTyped = index > 0 && cursor !== undefined && start <= cursor && cursor <= end;
    const next = index < nesting && !isBeingTyped ? followKeyword(grammar, states, value).states : [];
    if (next.length === 0)
      return index === 0 ? nowhere : { states: [], stop: { states, piece: { ...word, value, start, end } } };
    states = next;
    start = end + 1;
  }
  return { states };
}

function followName(grammar: Grammar, states: readonly MatchState[], word: Word, cursor?: number): Followed {
  const isQuoted = word.shields !== undefined;
  // Quotes make a value of a word that would be a keyword.
  if (isQuoted && states.some(({ node }) => node.slot || node.endings.length > 0)) return nowhere;
  const whole = followKeyword(grammar, states, word.value);
  const mayBeDotted = whole.states.length === 0 && !whole.tie && !isQuoted && word.value.includes('.');
  return mayBeDotted ? followDotted(grammar, states, word, cursor) : whole;
}

const looksLikeFlag = ({ shields, value }: Word): boolean => !shields && /^--?[a-z]/i.test(value);

/** Whether a word, such as `-inf`, is among the choices of some command that has a slot next. */
function isChoiceInSlot(tree: Tree, state: MatchState, slot: Node, { value }: Word): boolean {
  const hasChoice = ({ entry: { shape } }: Target): boolean => {
    const key = slotKeys(shape.path)[state.slots.length];
    const type = shape.signature.parameters.find((parameter) => parameter.key === key)?.type;
    return (type?.info.members ?? [type]).some((one) => one?.info.choices?.()?.includes(value));
  };
  return findTarget(tree, peekAt(state, slot), hasChoice) !== undefined;
}

/** Everywhere that a word leads from some states. */
export function followWord(
  grammar: Grammar,
  states: readonly MatchState[],
  word: Word,
  cursor?: number,
): Followed {
  const byName = followName(grammar, states, word, cursor);
  const bySlot: MatchState[] = [];
  for (const state of states) {
    const { slot } = state.node;
    if (slot && (!looksLikeFlag(word) || isChoiceInSlot(grammar.tree, state, slot, word)))
      bySlot.push(...advance(grammar.tree, state, slot, 'slot', word));
  }
  return bySlot.length === 0 ? byName : { states: [...byName.states, ...bySlot] };
}
