import type { Line, Signature, Word } from '@virgule/parser';
import type { Node } from '../tree/node.js';
import { frameOf } from '../tree/stack.js';
import { type MatchState, startStates } from '../tree/walk.js';
import { type Followed, followWord } from './follow-word.js';
import { type Grammar, globalFlagsFor } from './grammar.js';

/** How far a match had come before one word. */
export interface Stage {
  readonly states: readonly MatchState[];
  /** The word that was read here; nothing at the end of the command. */
  readonly word: Word | undefined;
  /** Where the line goes on after the words so far. */
  readonly from: number;
  /** The flags that stood among the words so far. */
  readonly earlierFlags: readonly Word[];
}

/** How far a line's words lead in the tree. */
export interface Match extends Pick<Followed, 'tie' | 'stop'> {
  /** The line, with any aliases of the user's expanded. */
  readonly line: Line;
  /** One for each word of the name, and then `last`. */
  readonly stages: readonly Stage[];
  /** The stage whose word led nowhere, or that had none. */
  readonly last: Stage;
  /** The limit that stopped it. */
  readonly limit?: string;
}

/** How many more aliases a line may expand. It is what ends a loop of them. */
export interface AliasBudget {
  left: number;
}

const mostAliases = 256;

export const newAliasBudget = (): AliasBudget => ({ left: mostAliases });

/** The flags of the scopes that a state is in, innermost first. */
export function scopeFlagsAt({ node, tableOwner, stack }: MatchState): readonly Signature[] {
  let inner: Node | undefined = node;
  while (inner && !inner.scope) inner = inner.parent;
  return (inner?.scope ? frameOf(inner.scope, tableOwner, stack) : tableOwner).flags;
}

/** Where the line goes on, if `word` is a flag that may stand among the command's words. */
function skipFlag(
  grammar: Grammar,
  line: Line,
  states: readonly MatchState[],
  word: Word,
): number | undefined {
  if (word.value[0] !== '-') return undefined;
  for (const signature of [...states.flatMap(scopeFlagsAt), ...globalFlagsFor(grammar, line)]) {
    const next = signature.skipFlag(line, word);
    if (next !== undefined) return next;
  }
  const isHelp = !word.shields && (word.value === '-h' || word.value === '--help');
  return isHelp && states.every(({ node }) => node.endings.length === 0) ? word.next : undefined;
}

/** The line that a word stands for, if it is one of the user's aliases. A command of that name comes first. */
function aliasFor(
  { aliases }: Grammar,
  line: Line,
  states: readonly MatchState[],
  word: Word,
): string | undefined {
  const expansion = aliases.get(word.value);
  if (expansion === undefined || word.shields || !states.some(({ isStart }) => isStart)) return undefined;
  const { cursor } = line.options;
  const isBeingTyped = cursor !== undefined && word.start <= cursor && cursor <= word.end;
  return isBeingTyped || states.some(({ node }) => node.keywords?.has(word.value)) ? undefined : expansion;
}

/** The first word of the command that starts with `head`, without the prefix. */
export function withoutPrefix({ syntax }: Grammar, line: Line, head: Word | undefined): Word | undefined {
  const { prefix } = syntax;
  if (!head || prefix === '' || head.isOperator || !line.text.startsWith(prefix, head.start)) return head;
  const rest = line.rest(head, prefix.length);
  const isPrefixAlone = rest.start === rest.end && line.options.cursor !== rest.end;
  return isPrefixAlone ? line.wordAt(rest.next) : rest;
}

/** Follows the words from `position` through the tree. Without a budget no alias is expanded. */
export function matchLine(grammar: Grammar, given: Line, position: number, budget?: AliasBudget): Match {
  const { tree, scopes } = grammar;
  const head = given.wordAt(position);
  let line = given;
  let word = withoutPrefix(grammar, line, head);
  let from = position;
  if (!head || !word) from = line.text.length;
  else if (word.start > head.start) from = word.start;

  const stages: Stage[] = [];
  let states: readonly MatchState[] = startStates(tree, scopes.stack);
  let earlierFlags: readonly Word[] = [];
  let skippedFlags: Word[] = [];
  const endAt = (lastWord: Word | undefined, why?: Pick<Match, 'tie' | 'stop' | 'limit'>): Match => {
    const last = { states, word: lastWord, from, earlierFlags };
    stages.push(last);
    return { line, stages, last, tie: why?.tie, stop: why?.stop, limit: why?.limit };
  };

  while (word && !word.isOperator) {
    if (states.every(({ node }) => node.isLeaf)) return endAt(word);
    const afterFlag = skipFlag(grammar, line, states, word);
    if (afterFlag !== undefined) {
      skippedFlags.push(word);
      word = line.wordAt(afterFlag);
      continue;
    }
    if (stages.length >= tree.nesting) return endAt(word, { limit: `nesting limit of ${tree.nesting}` });
    const expansion = budget && aliasFor(grammar, line, states, word);
    if (budget && expansion !== undefined) {
      if (budget.left === 0) return endAt(word, { limit: `limit of ${mostAliases} aliases in a line` });
      budget.left--;
      line = line.splice(word, expansion);
      word = line.wordAt(word.start);
      continue;
    }
    const followed = followWord(grammar, states, word, line.options.cursor);
    if (followed.states.length === 0) return endAt(word, followed);
    stages.push({ states, word, from, earlierFlags });
    states = followed.states;
    from = word.next;
    earlierFlags = earlierFlags.concat(skippedFlags);
    skippedFlags = [];
    word = line.wordAt(word.next);
  }
  return endAt(undefined);
}
